package footprint.output.files;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.interpretation.uncertainty.Sensitivity;
import footprint.inventory.system.StudiedProduct;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** allocation-sensitivity.csv: the results under other allocation keys. A change of 0.1 is 10% more than with the chosen key. */
final class SensitivityFile {
    private SensitivityFile() {}

    static ProductFile<Sensitivity> of(Method method, Function<StudiedProduct, List<Sensitivity>> sensitivities) {
        Columns<Sensitivity> columns = Columns.<Sensitivity>none()
                .text("product", row -> row.chosen().product().id())
                .label("method", Sensitivity::rule)
                .number("single_score_change", row -> change(row, method::singleScore))
                .number("climate_change_change", row -> change(row, scores -> scores.get(Indicator.CLIMATE_CHANGE)))
                .scores(method, row -> row.other().total())
                .text("note", row -> row.other().note());
        return new ProductFile<>(
                "allocation-sensitivity.csv",
                columns,
                (profile, rows) ->
                        sensitivities.apply(profile.result().studied()).forEach(rows));
    }

    private static double change(Sensitivity row, ToDoubleFunction<Impacts> score) {
        return score.applyAsDouble(row.other().total())
                        / score.applyAsDouble(row.chosen().total())
                - 1;
    }
}
