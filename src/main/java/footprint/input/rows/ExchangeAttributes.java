package footprint.input.rows;

import footprint.basics.method.Ratings;
import footprint.basics.unit.Unit;
import org.jspecify.annotations.Nullable;

/** How a row counts. The ratings are of its figure, and the fit is that of its dataset. The service life is 0 but for capital goods, and a cut-off gives its reason. */
public record ExchangeAttributes(
        Unit unit,
        @Nullable Stage stage,
        InputRow.@Nullable BurdenClass burdenClass,
        String output,
        InputRow.@Nullable Per per,
        int year,
        String period,
        InputRow.@Nullable Fate fate,
        String compartment,
        String location,
        Ratings ratings,
        Ratings fit,
        double serviceLife,
        String cutOff,
        String module) {
    public ExchangeAttributes in(Unit other) {
        return new ExchangeAttributes(
                other,
                stage,
                burdenClass,
                output,
                per,
                year,
                period,
                fate,
                compartment,
                location,
                ratings,
                fit,
                serviceLife,
                cutOff,
                module);
    }

    ExchangeAttributes inModule(String name, Stage own) {
        return new ExchangeAttributes(
                unit,
                own,
                burdenClass,
                output,
                per,
                year,
                period,
                fate,
                compartment,
                location,
                ratings,
                fit,
                serviceLife,
                cutOff,
                name);
    }
}
