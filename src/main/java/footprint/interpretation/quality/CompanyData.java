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
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

    /**
     * The company data behind a result.
     *
     * @param own the ratings of what no other product shares, such as its own bill of materials
     * @param worst the worst finding on any company data; null if it has none
     */
    public record Behind(List<CompanyRating> own, @Nullable Finding worst) {}

    public Behind behind(Result result) {
        if (!rated) {
            return new Behind(List.of(), unrated);
        }
        var unshared = new LinkedHashSet<Node>();
        var findings = new ArrayList<Finding>();
        result.stageImpacts().forEach(impact -> collect(impact, unshared, findings));
        List<CompanyRating> all =
                unshared.stream().flatMap(node -> of(node).stream()).toList();
        all.forEach(rating -> findings.add(rating.finding()));
        return new Behind(
                all.stream()
                        .filter(rating -> !ratings.containsKey(rating.node()))
                        .toList(),
                findings.stream().min(Finding.WORST_FIRST).orElse(null));
    }

    private void collect(StageImpact impact, Set<Node> unshared, List<Finding> findings) {
        if (impact.isShared()) {
            Optional.ofNullable(worst.get(impact.node())).ifPresent(findings::add);
            return;
        }
        if (impact.node().kind() != Node.Kind.BLEND) {
            unshared.add(impact.node());
        }
        impact.links().forEach(link -> collect(link.supplier(), unshared, findings));
    }
}
