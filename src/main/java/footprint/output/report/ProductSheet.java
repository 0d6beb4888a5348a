package footprint.output.report;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.interpretation.Profile;
import footprint.interpretation.contribution.SupplyChain;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A sheet of results.xlsx that has rows for each product.
 *
 * @param rows writes those of one product
 */
record ProductSheet(String name, XlsxWriter.Layout layout, Rows rows) {
    private static final String SINGLE_SCORE = "Single score (Pt)";

    static final List<ProductSheet> ALL = Stream.of(
                    Stream.of(ResultLevel.values())
                            .map(level -> whole(Words.label(level), level, result -> true, Result::total)),
                    Stream.of(ResultLevel.values())
                            .map(level -> whole(
                                    Words.label(level) + ", no use",
                                    level,
                                    result -> true,
                                    result -> result.total().minus(useOf(result)))),
                    Stream.of(
                            whole(
                                    "use stage",
                                    ResultLevel.CHARACTERISED,
                                    result -> !useOf(result).isZero(),
                                    ProductSheet::useOf),
                            sold(
                                    "per unit sold",
                                    result -> result.product().measure().unit().symbol(),
                                    Result::perUnitSold),
                            sold(
                                    "per kg sold",
                                    result -> result.studied().kilograms() > 0 ? "kg" : "",
                                    Result::perKilogramSold),
                            parts(
                                    "by stage",
                                    List.of("Stage"),
                                    result -> result.stages().entrySet().stream()
                                            .map(stage ->
                                                    Map.entry(List.of(Words.label(stage.getKey())), stage.getValue()))),
                            parts(
                                    "by ingredient",
                                    List.of("Stage", "Ingredient or other input"),
                                    result -> SupplyChain.inputsOf(result).stream()
                                            .sorted(Comparator.comparing(SupplyChain.Input::stage)
                                                    .thenComparingDouble(input ->
                                                            -input.scores().get(Indicator.CLIMATE_CHANGE)))
                                            .map(input -> Map.entry(
                                                    List.of(Words.label(input.stage()), input.name()),
                                                    input.scores())))))
            .flatMap(Function.identity())
            .toList();

    interface Rows {
        void write(Profile profile, Method method, SheetXml cells);
    }

    XlsxWriter.Stretch render(List<Profile> profiles, Method method) {
        var cells = new SheetXml();
        profiles.forEach(profile -> rows.write(profile, method, cells));
        return XlsxWriter.Stretch.of(cells.rows(), cells.toBytes(), false);
    }

    private static Impacts useOf(Result result) {
        return result.stages().getOrDefault(Stage.USE, Impacts.ZERO);
    }

    private static ProductSheet whole(
            String name, ResultLevel level, Predicate<Result> lists, Function<Result, Impacts> scores) {
        return new ProductSheet(
                name,
                level.layout(List.of("Product", "Name", "Rules", "Amount", "Unit", "Status", "Note"), List.of("Per")),
                (profile, method, cells) -> {
                    Result result = profile.result();
                    InputRow.Product product = result.product();
                    if (lists.test(result)) {
                        cells.row(() -> {
                            List.of(
                                            product.id(),
                                            product.name(),
                                            product.standard().label())
                                    .forEach(cells::text);
                            cells.number(product.shownAmount());
                            List.of(product.shownUnit().symbol(), Words.label(result.status()), result.note())
                                    .forEach(cells::text);
                            level.write(scores.apply(result), method, cells);
                            cells.text(result.studied().per());
                        });
                    }
                });
    }

    /** A product whose unit is "" has no row. */
    private static ProductSheet sold(String name, Function<Result, String> unit, Function<Result, Impacts> scores) {
        return new ProductSheet(
                name,
                ResultLevel.CHARACTERISED.layout(List.of("Product", "Per", "Status", SINGLE_SCORE), List.of()),
                (profile, method, cells) -> {
                    Result result = profile.result();
                    if (!unit.apply(result).isEmpty()) {
                        cells.row(() -> {
                            List.of(
                                            result.product().id(),
                                            "1 " + unit.apply(result) + " sold",
                                            Words.label(result.status()))
                                    .forEach(cells::text);
                            Impacts figures = scores.apply(result);
                            cells.number(method.singleScore(figures));
                            ResultLevel.CHARACTERISED.write(figures, method, cells);
                        });
                    }
                });
    }

    /** A product has dozens of such rows, so only those with full detail are listed. */
    private static ProductSheet parts(
            String name, List<String> titles, Function<Result, Stream<Map.Entry<List<String>, Impacts>>> parts) {
        List<String> before = Stream.of(
                        List.of("Product", "Per"),
                        titles,
                        List.of("Share of climate change", "Share of the single score", SINGLE_SCORE))
                .flatMap(List::stream)
                .toList();
        return new ProductSheet(name, ResultLevel.CHARACTERISED.layout(before, List.of()), (profile, method, cells) -> {
            Result result = profile.result();
            Stream.of(result)
                    .filter(any -> profile.detailed())
                    .flatMap(parts)
                    .forEach(part -> cells.row(() -> {
                        Stream.concat(
                                        Stream.of(
                                                result.product().id(),
                                                result.studied().per()),
                                        part.getKey().stream())
                                .forEach(cells::text);
                        cells.share(part.getValue().get(Indicator.CLIMATE_CHANGE)
                                / Math.abs(result.total().get(Indicator.CLIMATE_CHANGE)));
                        cells.share(method.singleScore(part.getValue()) / Math.abs(method.singleScore(result.total())));
                        cells.number(method.singleScore(part.getValue()));
                        ResultLevel.CHARACTERISED.write(part.getValue(), method, cells);
                    }));
        });
    }
}
