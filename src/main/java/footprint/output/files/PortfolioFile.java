package footprint.output.files;

import footprint.basics.method.Impacts;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.organisation.PortfolioTotal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** portfolio.csv: a year's sales of all products, split by stage, by purchase and by supplier. Later runs read its total for their trend. */
public final class PortfolioFile {
    private static final String NAME = "portfolio.csv";
    private static final String BY_SALES = "sales";

    private record Row(String view, String name, Impacts scores) {}

    /** The total of one run. */
    public record Total(boolean bySales, double climate, double score) {}

    private PortfolioFile() {}

    public static void write(Path folder, PortfolioTotal total, Method method) throws IOException {
        Stream<Row> rows = Stream.of(
                        Stream.of(new Row("total", "", total.result().total())),
                        total.result().stages().entrySet().stream()
                                .map(stage -> new Row("stage", Words.label(stage.getKey()), stage.getValue())),
                        total.purchases().entrySet().stream()
                                .map(bought -> new Row("purchase", bought.getKey(), bought.getValue())),
                        total.suppliers().entrySet().stream()
                                .map(supplier -> new Row("supplier", supplier.getKey(), supplier.getValue())))
                .flatMap(Function.identity());
        Columns.<Row>none()
                .text("view", Row::view)
                .text("name", Row::name)
                .scores(method, Row::scores)
                .text("weighted_by", row -> total.bySales() ? BY_SALES : "one of each")
                .write(folder.resolve(NAME), rows);
        KeptCopies.copy(folder.resolve(NAME));
    }

    /** Empty for a run that wrote no report, or one of an earlier version. */
    public static Optional<Total> read(Path run) {
        return KeptCopies.read(
                        run,
                        NAME,
                        row -> row.get("view").equals("total")
                                ? Optional.of(new Total(
                                        row.get("weighted_by").equals(BY_SALES),
                                        Csv.number(row, "climate_change"),
                                        Csv.number(row, "single_score")))
                                : Optional.<Total>empty())
                .flatMap(rows -> rows.stream().findFirst());
    }
}
