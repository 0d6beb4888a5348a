package footprint.output.files;

import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.input.rows.InputRow;
import footprint.input.rows.StandardId;
import footprint.interpretation.Profile;
import java.nio.file.Path;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;

/** results.csv: each product's total for its reference amount. */
public final class ResultsFile {
    private static final String NAME = "results.csv";

    private ResultsFile() {}

    /** For a run of an earlier version: the one unit that it says a product's result is for, such as "1 kg". Empty for any other amount. */
    public static Optional<String> per(Path folder, String product) {
        return KeptCopies.read(
                        folder,
                        NAME,
                        row -> Csv.text(row, "product").equals(product)
                                        && row.get("amount").equals(Csv.number(1))
                                ? Optional.of("1 " + row.get("unit"))
                                : Optional.<String>empty())
                .flatMap(found -> found.stream().findFirst());
    }

    static ProductFile<Profile> of(Method method, Function<InputRow.Product, String> labels) {
        Columns<Profile> columns = Columns.<Profile>none()
                .text("product", row -> product(row).id())
                .text("name", row -> product(row).name())
                .text("rules", row -> product(row).standard().label())
                .number("amount", row -> product(row).shownAmount())
                .text("unit", row -> product(row).shownUnit().symbol())
                .label("status", row -> row.result().status())
                .scores(method, row -> row.result().total())
                .number("dqr", row -> row.quality().study().overall())
                .text("note", row -> row.result().note())
                .text("climate_parts", ResultsFile::climateParts)
                .text("label", row -> product(row).standard().equals(StandardId.PEF) ? "" : labels.apply(product(row)))
                .label("basis", row -> row.result().studied().basis())
                .number("reference_flow", row -> row.result().studied().referenceFlow())
                .text("sold_unit", row -> product(row).measure().unit().symbol())
                .number(
                        "single_score_per_unit_sold",
                        row -> method.singleScore(row.result().perUnitSold()))
                .number(
                        "climate_change_per_unit_sold",
                        row -> row.result().perUnitSold().get(Indicator.CLIMATE_CHANGE))
                .number(
                        "single_score_per_kg_sold",
                        row -> method.singleScore(row.result().perKilogramSold()))
                .number(
                        "climate_change_per_kg_sold",
                        row -> row.result().perKilogramSold().get(Indicator.CLIMATE_CHANGE));
        return new ProductFile<>(NAME, columns, (profile, rows) -> rows.accept(profile));
    }

    private static InputRow.Product product(Profile profile) {
        return profile.result().product();
    }

    private static String climateParts(Profile profile) {
        var parts = new StringJoiner(" ");
        profile.result().total().climatePartsToReport().forEach(part -> parts.add(part.column()));
        return parts.toString();
    }
}
