package footprint.output.files;

import footprint.basics.method.Method;
import footprint.input.rows.InputRow;
import footprint.input.rows.StandardId;
import footprint.interpretation.Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;

/** results.csv: each product's total for its reference amount. */
public final class ResultsFile {
    private static final String NAME = "results.csv";

    private ResultsFile() {}

    /** The one unit that a run says a product's result is for, such as "1 kg"; empty for any other amount. */
    public static Optional<String> per(Path folder, String product) throws IOException {
        var found = new ArrayList<String>(1);
        if (Files.exists(folder.resolve(NAME))) {
            Csv.read(folder.resolve(NAME), row -> {
                if (Stream.of("product", "amount", "unit").allMatch(row::isSet)
                        && Csv.text(row, "product").equals(product)
                        && row.get("amount").equals(Csv.number(1))) {
                    found.add("1 " + row.get("unit"));
                }
            });
        }
        return found.stream().findFirst();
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
                .text("label", row -> product(row).standard().equals(StandardId.PEF) ? "" : labels.apply(product(row)));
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
