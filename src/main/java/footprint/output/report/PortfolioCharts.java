package footprint.output.report;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.organisation.PortfolioTotal;
import footprint.impact.solve.Result;
import footprint.inventory.sites.Sales;
import footprint.output.files.PortfolioFile;
import footprint.output.files.RunFile;
import footprint.output.history.History;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The data of the charts on the report's first page. Each pair of figures is climate change and then the single score.
 *
 * @param earlier the kept runs before this one, oldest first
 */
public record PortfolioCharts(
        PortfolioTotal total, List<ProductSummary> products, Sales sales, List<History.Kept> earlier, Method method) {
    private static final int MOST_BARS = 10;
    private static final int MOST_RUNS = 30;

    private record Bar(String name, double climate, double score) {}

    String script() {
        Result result = total.result();
        return "footprint.overview = %s;\n"
                .formatted(Json.of(Map.of(
                        "bySales", total.bySales(),
                        "total", result.total(),
                        "score", method.singleScore(result.total()),
                        "stages",
                                result.stages().entrySet().stream()
                                        .map(stage -> List.of(
                                                Words.label(stage.getKey()),
                                                stage.getValue().get(Indicator.CLIMATE_CHANGE),
                                                method.singleScore(stage.getValue())))
                                        .toList(),
                        "products",
                                largest(products.stream()
                                        .filter(product -> product.status() != Result.Status.WITHHELD)
                                        .map(this::barOf)
                                        .toList()),
                        "purchases", largest(barsOf(total.purchases())),
                        "suppliers", largest(barsOf(total.suppliers())),
                        "runs", runs())));
    }

    private Bar barOf(ProductSummary product) {
        double units =
                total.bySales() ? sales.sum(Words.key(product.id()), Sales.Quantities::sold) : product.referenceFlow();
        return new Bar(product.id(), units * product.climate(), units * product.score());
    }

    private List<Bar> barsOf(Map<String, Impacts> parts) {
        return parts.entrySet().stream()
                .map(part -> new Bar(
                        part.getKey(),
                        part.getValue().get(Indicator.CLIMATE_CHANGE),
                        method.singleScore(part.getValue())))
                .toList();
    }

    /** Those that are largest by either score. */
    private static List<List<Object>> largest(List<Bar> all) {
        return Stream.<ToDoubleFunction<Bar>>of(Bar::climate, Bar::score)
                .flatMap(score -> all.stream()
                        .filter(bar -> Math.abs(score.applyAsDouble(bar)) > 0)
                        .sorted(Comparator.comparingDouble(bar -> -Math.abs(score.applyAsDouble(bar))))
                        .limit(MOST_BARS))
                .distinct()
                .map(bar -> List.<Object>of(bar.name, bar.climate, bar.score, Words.key(bar.name)))
                .toList();
    }

    /** Each has its name, its total and its number of withheld products. A total on another basis cannot be compared, and is left out. */
    private List<List<Object>> runs() {
        Stream<List<Object>> before = earlier.stream()
                .skip(Math.max(0, earlier.size() - MOST_RUNS))
                .flatMap(run ->
                        PortfolioFile.read(run.folder()).filter(kept -> kept.bySales() == total.bySales()).stream()
                                .map(kept -> List.<Object>of(
                                        "Run %d\n%s"
                                                .formatted(
                                                        run.number(),
                                                        LocalDate.ofInstant(run.finished(), ZoneOffset.UTC)),
                                        kept.climate(),
                                        kept.score(),
                                        NumberUtils.toLong(
                                                RunFile.read(run.folder()).get("products_withheld")))));
        Impacts now = total.result().total();
        return Stream.concat(
                        before,
                        Stream.of(List.<Object>of(
                                "This run",
                                now.get(Indicator.CLIMATE_CHANGE),
                                method.singleScore(now),
                                products.stream()
                                        .filter(product -> product.status() == Result.Status.WITHHELD)
                                        .count())))
                .toList();
    }
}
