package footprint.output.report;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** How a sheet of the workbook gives its figures (PEF method, 5). */
enum ResultLevel {
    CHARACTERISED,
    NORMALISED,
    WEIGHTED;

    private static final int HEADER_POINTS = 62;

    private List<Indicator> indicators() {
        return this == CHARACTERISED ? Indicator.ALL : Indicator.CATEGORIES;
    }

    void write(Impacts scores, Method method, SheetXml cells) {
        if (this == WEIGHTED) {
            cells.number(method.singleScore(scores));
        }
        for (Indicator indicator : indicators()) {
            cells.number(
                    switch (this) {
                        case CHARACTERISED -> scores.get(indicator);
                        case NORMALISED -> method.normalised(scores, indicator);
                        case WEIGHTED -> method.weighted(scores, indicator);
                    });
        }
    }

    /** With these titles before and after those of its figures. */
    XlsxWriter.Layout layout(List<String> before, List<String> after) {
        Stream<String> figures = indicators().stream()
                .map(indicator -> "%s (%s)"
                        .formatted(
                                indicator.title(),
                                switch (this) {
                                    case CHARACTERISED -> indicator.unit();
                                    case NORMALISED -> "person-years";
                                    case WEIGHTED -> "Pt";
                                }));
        List<String> titles = Stream.of(
                        before.stream(),
                        this == WEIGHTED ? Stream.of("Single score (Pt)") : Stream.<String>empty(),
                        figures,
                        after.stream())
                .flatMap(Function.identity())
                .toList();
        return new XlsxWriter.Layout(
                titles, titles.stream().map(ResultLevel::lettersOf).toList(), HEADER_POINTS);
    }

    private static int lettersOf(String title) {
        return switch (title) {
            case "Product", "Name" -> 26;
            case "Ingredient or other input" -> 44;
            case "Amount", "Unit" -> 10;
            default -> 17;
        };
    }
}
