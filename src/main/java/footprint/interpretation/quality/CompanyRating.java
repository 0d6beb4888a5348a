package footprint.interpretation.quality;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Method;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Remark;
import footprint.basics.problem.Words;
import footprint.impact.solve.Account;
import footprint.impact.solve.Solution;
import footprint.input.rows.Entry;
import footprint.interpretation.contribution.Ranking;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
import footprint.standards.api.RuleSet;
import footprint.standards.api.Statement;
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
        Node node, Ratings ratings, @Nullable Entry worst, RuleSet.CompanyLimits limits) {
    private record Row(Entry.Booked row, boolean direct, double points) {}

    /** Empty for a node that holds no rows of amounts. */
    static Optional<CompanyRating> of(Node node, Solution solution, Method method, RuleSet.CompanyLimits limits) {
        var points = new LinkedHashMap<List<Object>, Row>();
        for (Account account : node.kind() == Node.Kind.DATASET ? List.<Account>of() : solution.accountsOf(node)) {
            for (Account.Take take :
                    account.slot().compareTo(Slot.SUPPLIED) <= 0 ? account.takes() : List.<Account.Take>of()) {
                if (take.line().origin() instanceof Entry.Booked row
                        && (!(row instanceof Statement statement) || statement.isAmount())) {
                    boolean direct = take.supplier().node().kind() == Node.Kind.FLOW;
                    points.merge(
                            List.of(row.idCell(), direct),
                            new Row(
                                    row,
                                    direct,
                                    take.line().amount()
                                            * method.singleScore(take.supplier().scores())),
                            (one, other) -> new Row(row, direct, one.points + other.points));
                }
            }
        }
        double total = points.values().stream()
                .mapToDouble(row -> Math.abs(row.points))
                .sum();
        if (total == 0) {
            return Optional.empty();
        }
        Map<Boolean, List<Row>> split = points.values().stream().collect(Collectors.partitioningBy(Row::direct));
        List<Row> relevant = Stream.concat(
                        Ranking.PLAIN
                                .top(requireNonNull(split.get(false)), row -> Math.abs(row.points), total)
                                .stream(),
                        Ranking.PLAIN.absolute(requireNonNull(split.get(true)), Row::points).stream())
                .map(Ranking.Ranked::thing)
                .toList();
        double weights =
                relevant.stream().mapToDouble(row -> Math.abs(row.points)).sum();
        Ratings ratings = relevant.isEmpty() ? Ratings.UNKNOWN : Ratings.ZERO;
        for (Row row : relevant) {
            ratings = ratings.plus(Math.abs(row.points) / weights, ratingsOf(row.row, node));
        }
        return Optional.of(new CompanyRating(
                node,
                ratings,
                relevant.stream()
                        .map(Row::row)
                        .filter(row -> isBeyond(limits, ratingsOf(row, node)))
                        .findFirst()
                        .or(() -> relevant.stream()
                                .map(Row::row)
                                .filter(row -> Double.isNaN(ratingsOf(row, node).overall()))
                                .findFirst())
                        .orElse(null),
                limits));
    }

    /** A row's own, or else its activity's. */
    private static Ratings ratingsOf(Entry.Booked row, Node node) {
        return row.terms().ratings().orElse(node.pedigree().ratings());
    }

    private static boolean isBeyond(RuleSet.CompanyLimits limits, Ratings row) {
        return IntStream.range(0, row.all().length)
                .anyMatch(i -> row.all()[i] > limits.row().all()[i]);
    }

    Remark remark() {
        String rule = limits.rule();
        if (worst instanceof Entry.Booked row && isBeyond(limits, ratingsOf(row, node))) {
            return new Remark(
                    rule,
                    Remark.Verdict.FAIL,
                    "A most relevant row of '%s' is rated worse than allowed (ter, ger, tir and p: %s): %s. Collect better data."
                            .formatted(
                                    node.name(),
                                    Arrays.stream(limits.row().all())
                                            .mapToObj(Words::figure)
                                            .collect(Collectors.joining(", ")),
                                    row.idCell()));
        }
        if (Double.isNaN(ratings.overall()) && worst == null) {
            return new Remark(
                    rule,
                    Remark.Verdict.NOT_CHECKED,
                    "The data of '%s' cannot be rated while their single score is unknown.".formatted(node.name()));
        }
        if (worst != null && Double.isNaN(ratings.overall())) {
            return new Remark(
                    rule,
                    Remark.Verdict.NOT_CHECKED,
                    "The data of '%s' are not rated. Give ter, ger, tir and p, first at %s."
                            .formatted(node.name(), worst.idCell()));
        }
        return Remark.of(
                rule,
                Ratings.atMost(ratings.overall(), limits.overall()),
                "Every company-specific dataset is rated within the limits.",
                "The data of '%s' have a DQR of %s. Accepted: up to %s."
                        .formatted(node.name(), Words.rating(ratings.overall()), Words.figure(limits.overall())));
    }
}
