package footprint.interpretation.montecarlo;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.basics.process.Distribution;
import footprint.input.rows.ContentHash;
import footprint.interpretation.uncertainty.Intervals;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gives a sampled item the error of its estimate. Each respondent's weight is moved by a normal draw, and the weights of its
 * stratum still add up. That has the variance of the stratified ratio estimate in every category, and keeps the categories tied to each other.
 */
final class SamplingErrors {
    private static final double NORMAL_LIMIT = Distribution.normal(1).quantile(0, 0.975);

    private SamplingErrors() {}

    /** Few answers make an interval wider than a normal one, by Student's t. This is that ratio, so that the draws give the published interval. */
    static double widening(List<Intervals.Interval> ofItem) {
        return Stream.of(Indicator.COUNT, Indicator.CLIMATE_CHANGE.ordinal())
                .flatMap(score -> ofItem.stream().filter(interval -> interval.score() == score))
                .map(Intervals.Interval::estimate)
                .mapToDouble(estimate -> estimate.margin() / estimate.standardError() / NORMAL_LIMIT)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(1);
    }

    /** The terms of one of the item's buckets. A stratum in which one site has answered, or all have, has none. */
    static List<Equation.Term> of(Survey survey, StageBucket bucket, long variant, double widening) {
        var source = new Figure.Source(
                "sample of " + survey.item().id(),
                survey.parts().stream()
                        .flatMap(part -> part.stratum().sites().stream())
                        .map(site -> site.row().idCell())
                        .min(Comparator.naturalOrder())
                        .orElse(survey.item().source()));
        var terms = new ArrayList<Equation.Term>();
        for (Survey.Part part : survey.parts()) {
            int answers = part.respondents().size();
            double size = answers < 2
                    ? 0
                    : widening
                            * answers
                            * Math.sqrt((1
                                            - (double) answers
                                                    / part.stratum().sites().size())
                                    / answers
                                    / (answers - 1));
            double output = part.respondents().stream()
                    .mapToDouble(Survey.Respondent::output)
                    .sum();
            var stratum = new SparseVector.Builder();
            part.respondents().forEach(respondent -> add(respondent, bucket, variant, 1, stratum));
            SparseVector whole = stratum.build();
            for (Survey.Respondent respondent : size == 0 ? List.<Survey.Respondent>of() : part.respondents()) {
                var moved = new SparseVector.Builder().add(-size * respondent.output() / output, whole);
                add(respondent, bucket, variant, size, moved);
                terms.add(new Equation.Term(
                        new Figure.SamplingError(
                                source,
                                ContentHash.HASHER.hashCharsToLong(Words.key(
                                                survey.item().id()) + "\n"
                                        + Words.key(respondent.site().row().activity()))),
                        moved.build()));
            }
        }
        return terms;
    }

    private static void add(
            Survey.Respondent respondent, StageBucket bucket, long variant, double times, SparseVector.Builder sum) {
        Exchange exchange = respondent.exchange();
        exchange.routing().moves().stream()
                .filter(move -> move.to() == bucket && exchange.target().holds(move.from()))
                .forEach(move ->
                        sum.add(Position.of(exchange.target(), move.from(), variant), times * exchange.amount()));
    }
}
