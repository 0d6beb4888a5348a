package footprint.interpretation.quality;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Requirement;
import footprint.basics.method.Method;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Words;
import footprint.impact.solve.Solution;
import footprint.impact.solve.StageImpact;
import footprint.input.rows.InputRow;
import footprint.interpretation.contribution.Ranking;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.standards.api.RuleRow;
import footprint.standards.api.Standard;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rating of a company-specific dataset, from its most relevant rows (PEF method, 4.6.5.2).
 *
 * @param worst the first of those rows that is unrated or beyond the limits, if any
 */
public record CompanyRating(
        Node node, Ratings ratings, @Nullable InputRow worst, Standard.CompanyLimits limits) {
    private record WeightedRow(InputRow.WithAttributes row, boolean direct, double points) {}

    /**
     * Rates a node by the mean of its most relevant rows, weighted by single score. Empty if it has no rows with an
     * impact.
     */
    static Optional<CompanyRating> of(Node node, Solution solution, Method method, Standard.CompanyLimits limits) {
        var points = new LinkedHashMap<List<Object>, WeightedRow>();
        for (StageImpact impact :
                node.kind() == Node.Kind.DATASET ? List.<StageImpact>of() : solution.stageImpactsOf(node)) {
            for (StageImpact.Link link : impact.bucket().compareTo(StageBucket.SUPPLIED) <= 0
                    ? impact.links()
                    : List.<StageImpact.Link>of()) {
                if (link.exchange().origin() instanceof InputRow.WithAttributes row
                        && (!(row instanceof RuleRow ruleRow) || ruleRow.isAmount())) {
                    boolean direct = link.supplier().node().kind() == Node.Kind.FLOW;
                    points.merge(
                            List.of(row.idCell(), direct),
                            new WeightedRow(
                                    row,
                                    direct,
                                    link.exchange().amount()
                                            * method.singleScore(link.supplier().scores())),
                            (one, other) -> new WeightedRow(row, direct, one.points + other.points));
                }
            }
        }
        double total = points.values().stream()
                .mapToDouble(row -> Math.abs(row.points))
                .sum();
        if (total == 0) {
            return Optional.empty();
        }
        Map<Boolean, List<WeightedRow>> split =
                points.values().stream().collect(Collectors.partitioningBy(WeightedRow::direct));
        List<WeightedRow> relevant = Stream.concat(
                        Ranking.PLAIN
                                .top(requireNonNull(split.get(false)), row -> Math.abs(row.points), total)
                                .stream(),
                        Ranking.PLAIN.absolute(requireNonNull(split.get(true)), WeightedRow::points).stream())
                .map(Ranking.Ranked::thing)
                .toList();
        double weights =
                relevant.stream().mapToDouble(row -> Math.abs(row.points)).sum();
        Ratings ratings = relevant.isEmpty() ? Ratings.UNKNOWN : Ratings.ZERO;
        for (WeightedRow row : relevant) {
            ratings = ratings.plus(Math.abs(row.points) / weights, ratingsOf(row.row, node));
        }
        return Optional.of(new CompanyRating(
                node,
                ratings,
                relevant.stream()
                        .map(WeightedRow::row)
                        .filter(row -> isBeyond(limits, ratingsOf(row, node)))
                        .findFirst()
                        .or(() -> relevant.stream()
                                .map(WeightedRow::row)
                                .filter(row -> Double.isNaN(ratingsOf(row, node).overall()))
                                .findFirst())
                        .orElse(null),
                limits));
    }

    /** A row's own ratings, or else its activity's. */
    private static Ratings ratingsOf(InputRow.WithAttributes row, Node node) {
        return row.attributes().ratings().orElse(node.quality().ratings());
    }

    private static boolean isBeyond(Standard.CompanyLimits limits, Ratings row) {
        return IntStream.range(0, row.all().length)
                .anyMatch(i -> row.all()[i] > limits.row().all()[i]);
    }

    public Finding finding() {
        Requirement requirement = limits.requirement();
        if (worst instanceof InputRow.WithAttributes row && isBeyond(limits, ratingsOf(row, node))) {
            return new Finding(
                    requirement,
                    Finding.Verdict.FAIL,
                    "A most relevant row of '%s' is rated worse than allowed (ter, ger, tir and p: %s): %s. Collect better data."
                            .formatted(
                                    node.name(),
                                    Arrays.stream(limits.row().all())
                                            .mapToObj(Words::figure)
                                            .collect(Collectors.joining(", ")),
                                    row.idCell()));
        }
        if (Double.isNaN(ratings.overall()) && worst == null) {
            return new Finding(
                    requirement,
                    Finding.Verdict.NOT_CHECKED,
                    "The data of '%s' cannot be rated while their single score is unknown.".formatted(node.name()));
        }
        if (worst != null && Double.isNaN(ratings.overall())) {
            return new Finding(
                    requirement,
                    Finding.Verdict.NOT_CHECKED,
                    "The data of '%s' are not rated. Give ter, ger, tir and p, first at %s."
                            .formatted(node.name(), worst.idCell()));
        }
        return Finding.of(
                requirement,
                Ratings.atMost(ratings.overall(), limits.overall()),
                "Every company-specific dataset is rated within the limits.",
                "The data of '%s' have a DQR of %s. Accepted: up to %s."
                        .formatted(node.name(), Words.rating(ratings.overall()), Words.figure(limits.overall())));
    }
}
