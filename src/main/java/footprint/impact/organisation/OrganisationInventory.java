package footprint.impact.organisation;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Scores;
import footprint.basics.problem.Words;
import footprint.impact.solve.FinalDemand;
import footprint.impact.solve.Solution;
import footprint.impact.solve.Solutions;
import footprint.impact.solve.StageImpact;
import footprint.impact.solve.Trace;
import footprint.inventory.sites.OwnOperations;
import footprint.inventory.sites.Sales;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The organisation as its ledger reports it: every product as produced and every own activity as run, whatever the recipes need.
 * The network is solved once more, with the lines to those cut, so that each physical flow counts once and no product's result is used.
 */
final class OrganisationInventory {
    static final StageRouting AT_GATE = StageRouting.keeping(StageBucket.RAW_MATERIALS, StageBucket.MANUFACTURING);

    private final Map<Node, Double> reported = new IdentityHashMap<>();
    private final Map<Node, double[]> needed = new IdentityHashMap<>();
    private final double[] total = Scores.zero();

    /** The demands are sales, stock and what belongs to no product. */
    OrganisationInventory(
            ProductSystem system, Solutions solutions, OwnOperations operations, List<FinalDemand.Term> demands) {
        system.products()
                .forEach(studied -> reported.put(
                        studied.item(),
                        operations.sales().sum(Words.key(studied.product().id()), Sales.Quantities::produced)));
        operations.production().forEach(made -> reported.put(made.node(), made.amount()));
        Solution cut = solutions.cut(solutions.leading(), (consumer, exchange, supplier) -> isReported(supplier));
        var trace = new Trace(node -> node.kind() != Node.Kind.DATASET, step -> {
            if (isReported(step.supplier())) {
                need(step.supplier(), step.amount());
            }
        });
        Map<Node, List<FinalDemand.Term>> byNode = demands.stream()
                .collect(Collectors.groupingBy(FinalDemand.Term::node, LinkedHashMap::new, Collectors.toList()));
        Stream.of(
                        system.products().stream().map(ProductSystem.StudiedProduct::item),
                        operations.production().stream().map(OwnOperations.Production::node),
                        byNode.keySet().stream())
                .flatMap(Function.identity())
                .distinct()
                .forEach(node -> {
                    for (StageImpact impact : cut.stageImpactsOf(node)) {
                        double asked = byNode.getOrDefault(node, List.of()).stream()
                                .filter(term -> term.routing().moves().stream()
                                        .anyMatch(move -> move.from() == impact.bucket()))
                                .mapToDouble(FinalDemand.Term::amount)
                                .sum();
                        if (isReported(impact)) {
                            need(impact, asked);
                        }
                        double level = isReported(impact) ? requireNonNull(reported.get(node)) : asked;
                        if (level != 0) {
                            Scores.add(total, level, impact.scores());
                            trace.demand(impact, level);
                        }
                    }
                });
        trace.run();
    }

    /** Up to the gate, lines follow production; after it they follow sales, but for an activity's stated totals of distribution. */
    private boolean isReported(StageImpact impact) {
        StageBucket bucket = impact.bucket();
        return (bucket == StageBucket.RAW_MATERIALS
                        || bucket == StageBucket.MANUFACTURING
                        || bucket == StageBucket.DISTRIBUTION && impact.node().kind() == Node.Kind.TOTALS)
                && reported.containsKey(impact.node());
    }

    private void need(StageImpact impact, double amount) {
        needed.computeIfAbsent(impact.node(), node -> new double[StageBucket.ALL.size()])[
                impact.bucket().ordinal()] += amount;
    }

    /** With the default A throughout. */
    double[] total() {
        return total;
    }

    double reported(Node node) {
        return reported.getOrDefault(node, 0.0);
    }

    /** What recipes, sales and stock take of a node's slot. */
    double needed(Node node, StageBucket bucket) {
        return needed.getOrDefault(node, new double[StageBucket.ALL.size()])[bucket.ordinal()];
    }

    /** The same up to the gate, where both slots are always taken alike. */
    double needed(Node node) {
        return needed(
                node, node.holds(StageBucket.RAW_MATERIALS) ? StageBucket.RAW_MATERIALS : StageBucket.MANUFACTURING);
    }
}
