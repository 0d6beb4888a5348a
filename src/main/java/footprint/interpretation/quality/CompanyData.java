package footprint.interpretation.quality;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Method;
import footprint.basics.method.Pedigree;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Remark;
import footprint.impact.solve.Account;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solution;
import footprint.input.rows.Entry;
import footprint.inventory.system.Network;
import footprint.inventory.system.Node;
import footprint.standards.api.RuleSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The ratings of the company-specific datasets, and for each node the worst verdict on any that it draws on. */
public final class CompanyData {

    private final Solution solution;
    private final Method method;
    private final boolean rated;
    private final RuleSet.CompanyLimits limits;
    private final Remark unrated;
    private final Map<Node, CompanyRating> ratings = new LinkedHashMap<>();
    private final Map<Node, Remark> worst = new HashMap<>();

    public CompanyData(Network network, Solution solution, Method method, RuleSet.CompanyLimits limits) {
        this.limits = limits;
        unrated = new Remark(
                limits.rule(),
                Remark.Verdict.NOT_CHECKED,
                "No row of company data is rated. Give ter, ger, tir and p for the most relevant ones.");
        this.solution = solution;
        this.method = method;
        rated = Stream.concat(
                        network.shared().stream(), network.products().stream().map(Network.Listed::node))
                .parallel()
                .anyMatch(node ->
                        node.kind() != Node.Kind.DATASET && !node.pedigree().equals(Pedigree.UNKNOWN)
                                || node.kindsOfLine().stream()
                                        .anyMatch(line -> line.origin() instanceof Entry.Booked row
                                                && !row.terms().ratings().isUnknown()));
        if (rated) {
            network.shared().stream()
                    .filter(Node::isUsed)
                    .sorted(Node.ORDER)
                    .forEach(node -> CompanyRating.of(node, solution, method, limits)
                            .ifPresent(rating -> ratings.put(node, rating)));
            network.firstReached(ratings.values().stream()
                            .sorted(Comparator.comparing(CompanyRating::remark, Remark.WORST_FIRST))
                            .map(CompanyRating::node)
                            .toList())
                    .forEach((node, reached) ->
                            worst.put(node, requireNonNull(ratings.get(reached)).remark()));
        }
    }

    public boolean isRated() {
        return rated;
    }

    /** Those of activities, and of items that others draw on. */
    public Collection<CompanyRating> shared() {
        return ratings.values();
    }

    public Optional<CompanyRating> of(Node node) {
        return !rated
                ? Optional.empty()
                : Optional.ofNullable(ratings.get(node)).or(() -> CompanyRating.of(node, solution, method, limits));
    }

    public Ratings ratingsOf(Node node) {
        return of(node).map(CompanyRating::ratings).orElse(Ratings.UNKNOWN);
    }

    public Optional<Remark> worstBehind(Result result) {
        var seen = new HashSet<Node>();
        return !rated
                ? Optional.of(unrated)
                : result.accounts().stream()
                        .flatMap(account -> behind(account, seen))
                        .min(Remark.WORST_FIRST);
    }

    private Stream<Remark> behind(Account account, Set<Node> seen) {
        Node node = account.node();
        if (account.isShared()) {
            return Stream.ofNullable(worst.get(node));
        }
        return Stream.concat(
                seen.add(node) && node.kind() != Node.Kind.BLEND
                        ? of(node).map(CompanyRating::remark).stream()
                        : Stream.empty(),
                account.takes().stream().flatMap(take -> behind(take.supplier(), seen)));
    }
}
