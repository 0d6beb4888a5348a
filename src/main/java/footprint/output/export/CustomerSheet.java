package footprint.output.export;

import footprint.basics.finding.Finding;
import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.StudyRow;
import footprint.input.rows.StudyRow.Field;
import footprint.interpretation.Profile;
import footprint.output.page.Pages;
import footprint.output.report.BarChart;
import footprint.output.report.Grid;
import footprint.output.report.Headline;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** One page on a product for a customer. It has totals and stages, and no process, supplier or amount of a recipe. */
public record CustomerSheet(
        String title,
        String owner,
        String description,
        String scope,
        List<String> cautions,
        List<Headline> headlines,
        BarChart stages,
        Grid results,
        List<String> facts) {
    /** Longer texts would push the sheet onto a second page. */
    private static final int LONGEST = 160;

    private static CustomerSheet of(Exported exported) {
        Profile profile = exported.published();
        Result result = profile.result();
        Method method = exported.assessor().method();
        double rating = profile.quality().study().overall();
        long unmet = profile.findings().stream()
                .filter(finding -> finding.verdict() == Finding.Verdict.FAIL)
                .map(Finding::requirement)
                .distinct()
                .count();
        String contact = Stream.of(Field.EMAIL, Field.WEBSITE)
                .map(exported::fact)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        return new CustomerSheet(
                StringUtils.abbreviate(result.product().title(), LONGEST / 2),
                StringUtils.abbreviate(exported.fact(Field.OWNER), LONGEST / 2),
                StringUtils.abbreviate(exported.fact(Field.DESCRIPTION), LONGEST),
                exported.about().boundary()
                        + exported.about().losses()
                        + (exported.atGate() ? " Delivery, use and end of life are not included." : ""),
                exported.cautions(),
                Headline.allOf(result, method),
                BarChart.ofClimateByStage(result),
                resultsOf(result, method),
                Stream.of(
                                "%s Factors: %s."
                                        .formatted(
                                                exported.assessor().label(result.product()),
                                                method.edition().name()),
                                Stream.of(
                                                labelled("Year of the data", exported.fact(Field.REFERENCE_YEAR)),
                                                labelled("Published", exported.fact(Field.PUBLISHED)),
                                                labelled(
                                                        "Requirements of the method that its study does not meet",
                                                        unmet == 0 ? "" : String.valueOf(unmet)),
                                                labelled("Valid until", exported.fact(Field.VALID_UNTIL)),
                                                labelled(
                                                        "Data quality, from 1 (best) to 5",
                                                        Double.isNaN(rating) ? "not rated" : Words.rating(rating)),
                                                labelled(
                                                        "Verifier",
                                                        StudyRow.isVerified(exported::fact)
                                                                ? exported.fact(Field.VERIFIER)
                                                                : ""),
                                                labelled("Contact", contact))
                                        .collect(Collectors.joining()),
                                "Products can be compared only under common product category rules (PEF method, 1.5).")
                        .toList());
    }

    private static String labelled(String label, String text) {
        return text.isEmpty()
                ? ""
                : "%s: %s. ".formatted(label, StringUtils.abbreviate(StringUtils.stripEnd(text, "."), LONGEST / 2));
    }

    private static Grid resultsOf(Result result, Method method) {
        Impacts total = result.total();
        return Grid.of(
                "Impact category|#Per %s|Unit|#Share of the single score"
                        .formatted(result.studied().per()),
                Indicator.ALL.stream().map(indicator -> {
                    boolean isCategory = Indicator.CATEGORIES.contains(indicator);
                    double share = method.weighted(total, indicator) / Math.abs(method.singleScore(total));
                    return List.of(
                            (isCategory ? "" : "\u2003") + indicator.title(),
                            Double.isNaN(total.get(indicator)) ? "unknown" : Grid.figure(total.get(indicator)),
                            indicator.unit(),
                            isCategory && Double.isFinite(share) ? Words.percent(share) : "");
                }));
    }

    /** A page for each, as HTML. */
    public static String pagesOf(List<Exported> all) throws IOException {
        return Pages.fill(
                "sheet", Map.of("sheets", all.stream().map(CustomerSheet::of).toList()));
    }
}
