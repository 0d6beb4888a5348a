package footprint.interpretation.uncertainty;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.inventory.shares.FellowSites;
import footprint.inventory.system.Confirmation;
import footprint.inventory.system.Survey;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;

/** Warns of respondents whose footprint stands far from the others', where no single answer has been named for it. They still count. */
public record Outliers(Survey survey, Problems problems) {
    /** Farms differ by a factor of two or three. */
    private static final double FAR = 10;

    public void warn(Intervals scores) {
        List<FellowSites> fellows = FellowSites.of(survey.parts());
        for (int i = 0; i < fellows.size(); i++) {
            warn(survey.parts().get(i), fellows.get(i), scores);
        }
    }

    private void warn(Survey.Part part, FellowSites fellows, Intervals scores) {
        // With two sites, one's slip would make the other look wrong too.
        if (fellows.sites().size() == 2
                && survey.parts().stream().anyMatch(any -> !any.doubts().isEmpty())) {
            return;
        }
        var named = new HashSet<>(part.doubts().keySet());
        for (int score : new int[] {Indicator.COUNT, Indicator.CLIMATE_CHANGE.ordinal()}) {
            double[] sorted = fellows.sites().stream()
                    .mapToDouble(site -> scores.score(site, score))
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            for (Survey.Respondent site : part.respondents()) {
                double times = FellowSites.timesTheMedian(sorted, scores.score(site, score));
                if (!(times > FAR || times < 1 / FAR)) {
                    continue;
                }
                InputRow row = cause(site, fellows, times).row();
                Confirmation confirmation = Confirmation.ofAmount(row);
                if (!confirmation.isGivenBy(site) && named.add(site.id())) {
                    problems.warn(
                            "outlier",
                            row.cell("amount"),
                            Survey.asStated(row),
                            "Per unit of '%s', the %s of '%s' is %s. This figure is the likeliest cause. It still counts.%s"
                                    .formatted(
                                            survey.item().id(),
                                            score == Indicator.COUNT ? "single score" : "climate change",
                                            site.id(),
                                            Double.isInfinite(times)
                                                    ? "not 0, as the others' are"
                                                    : Words.rounded(times) + " times the median of the sites",
                                            confirmation.advice()));
                }
            }
        }
    }

    /** The input or emission that deviates most in the same direction, or else the output. */
    private static Survey.Answer cause(Survey.Respondent site, FellowSites fellows, double times) {
        return fellows.deviationsOf(site).stream()
                .filter(off -> off.answer().row() instanceof ExchangeRow
                        && off.times() > 1 == times > 1
                        && off.factor() > FAR / 2)
                .max(Comparator.comparingDouble(FellowSites.Deviation::factor))
                .map(off -> fellows.culprit(site, off).answer())
                .orElse(site.made());
    }
}
