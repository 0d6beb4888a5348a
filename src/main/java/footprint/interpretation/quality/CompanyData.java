package footprint.interpretation.quality;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Method;
import footprint.basics.method.Ratings;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solution;
import footprint.impact.solve.StageImpact;
import footprint.input.rows.InputRow;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.standards.api.Standard;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The quality ratings of the company-specific datasets, and for each node the worst finding on any that it uses. */
public final class CompanyData {

    private final Solution solution;
    private final Method method;
    private final boolean rated;
    private final Standard.CompanyLimits limits;
    private final Finding unrated;
    private final Map<Node, CompanyRating> ratings = new LinkedHashMap<>();
    private final Map<Node, Finding> worst = new HashMap<>();

    private CompanyData(Solution solution, Method method, Standard.CompanyLimits limits, boolean rated) {
        this.solution = solution;
        this.method = method;
        this.limits = limits;
        this.rated = rated;
        unrated = new Finding(
                limits.requirement(),
                Finding.Verdict.NOT_CHECKED,
                "No row of company data is rated. Give ter, ger, tir and p for the most relevant ones.");
    }

    public static CompanyData of(
            ProductSystem system, Solution solution, Method method, Standard.CompanyLimits limits) {
        var company = new CompanyData(
                solution, method, limits, system.nodes().parallel().anyMatch(CompanyData::hasRating));
        if (company.rated) {
            company.rateShared(system);
        }
        return company;
    }

    private static boolean hasRating(Node node) {
        return node.kind() != Node.Kind.DATASET && !node.quality().equals(DatasetQuality.UNKNOWN)
                || node.kindsOfExchange().stream()
                        .anyMatch(exchange -> exchange.origin() instanceof InputRow.WithAttributes row
                                && !row.attributes().ratings().isUnknown());
    }

    private void rateShared(ProductSystem system) {
        system.shared().stream()
                .filter(system.use()::isUsed)
                .sorted(Node.ORDER)
                .forEach(node -> CompanyRating.of(node, solution, method, limits)
                        .ifPresent(rating -> ratings.put(node, rating)));
        system.firstReached(ratings.values().stream()
                        .sorted(Comparator.comparing(CompanyRating::finding, Finding.WORST_FIRST))
                        .map(CompanyRating::node)
                        .toList())
                .forEach((node, reached) ->
                        worst.put(node, requireNonNull(ratings.get(reached)).finding()));
    }

    public boolean isRated() {
        return rated;
    }

    /** The ratings of activities, and of items that other nodes use. */
    public Collection<CompanyRating> shared() {
        return Collections.unmodifiableCollection(ratings.values());
    }

    public Optional<CompanyRating> of(Node node) {
        return !rated
                ? Optional.empty()
                : Optional.ofNullable(ratings.get(node)).or(() -> CompanyRating.of(node, solution, method, limits));
    }

    public Ratings ratingsOf(Node node) {
        return of(node).map(CompanyRating::ratings).orElse(Ratings.UNKNOWN);
    }

    public Optional<Finding> worstBehind(Result result) {
        var seen = new HashSet<Node>();
        return !rated
                ? Optional.of(unrated)
                : result.stageImpacts().stream()
                        .flatMap(impact -> behind(impact, seen))
                        .min(Finding.WORST_FIRST);
    }

    private Stream<Finding> behind(StageImpact impact, Set<Node> seen) {
        Node node = impact.node();
        if (impact.isShared()) {
            return Stream.ofNullable(worst.get(node));
        }
        return Stream.concat(
                seen.add(node) && node.kind() != Node.Kind.BLEND
                        ? of(node).map(CompanyRating::finding).stream()
                        : Stream.empty(),
                impact.links().stream().flatMap(link -> behind(link.supplier(), seen)));
    }
}
