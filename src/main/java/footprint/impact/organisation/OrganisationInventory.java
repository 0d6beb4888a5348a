package footprint.impact.organisation;

import footprint.basics.method.Impacts;
import footprint.impact.solve.FinalDemand;
import footprint.impact.solve.Solution;
import footprint.impact.solve.StageImpact;
import footprint.impact.solve.Trace;
import footprint.inventory.sites.OwnOperations;
import footprint.inventory.sites.Sales;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StudiedProduct;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The organisation's control total, with which the products' results are reconciled. It takes every product as
 * produced and every own activity as run, whatever the recipes need. The system is solved once more without the links
 * to those, so that each physical flow counts once and no product's result is used.
 */
final class OrganisationInventory {

    private final Map<Node, Double> reported = new IdentityHashMap<>();
    private final Map<Node, double[]> needed = new IdentityHashMap<>();
    private final Impacts.Sum total = new Impacts.Sum();

    private OrganisationInventory() {}

    /** The demands are sales, stock and what belongs to no product. */
    static OrganisationInventory of(
            ProductSystem system, Solution solution, OwnOperations operations, List<FinalDemand.Term> demands) {
        var inventory = new OrganisationInventory();
        system.products()
                .forEach(studied -> inventory.reported.put(
                        studied.item(), operations.sales().sum(studied.key(), Sales.Quantities::produced)));
        operations.production().forEach(made -> inventory.reported.put(made.node(), made.amount()));
        Map<Node, List<FinalDemand.Term>> byNode = demands.stream()
                .collect(Collectors.groupingBy(FinalDemand.Term::node, LinkedHashMap::new, Collectors.toList()));
        inventory.sum(
                solution.without((consumer, exchange, from) -> inventory.isReported(exchange.target(), from)),
                Stream.of(
                                system.products().stream().map(StudiedProduct::item),
                                operations.production().stream().map(OwnOperations.Production::node),
                                byNode.keySet().stream())
                        .flatMap(Function.identity())
                        .distinct()
                        .toList(),
                byNode);
        return inventory;
    }

    private void sum(Solution cut, List<Node> nodes, Map<Node, List<FinalDemand.Term>> demands) {
        var trace = new Trace(node -> node.kind() != Node.Kind.DATASET, step -> need(step.supplier(), step.amount()));
        for (Node node : nodes) {
            for (StageImpact impact : cut.stageImpactsOf(node)) {
                double asked = demands.getOrDefault(node, List.of()).stream()
                        .filter(term ->
                                term.routing().moves().stream().anyMatch(move -> move.from() == impact.bucket()))
                        .mapToDouble(FinalDemand.Term::amount)
                        .sum();
                need(impact, asked);
                double level = isReported(node, impact.bucket()) ? reported(node) : asked;
                if (level != 0) {
                    total.add(level, impact.scores());
                    trace.demand(impact, level);
                }
            }
        }
        trace.run();
    }

    /**
     * Whether a bucket counts by its reported quantity. Burdens up to the gate do, as does an activity's total for
     * distribution. The other later stages follow sales.
     */
    private boolean isReported(Node node, StageBucket bucket) {
        return (bucket == StageBucket.RAW_MATERIALS
                        || bucket == StageBucket.MANUFACTURING
                        || bucket == StageBucket.DISTRIBUTION && node.kind() == Node.Kind.TOTALS)
                && reported.containsKey(node);
    }

    private void need(StageImpact impact, double amount) {
        if (isReported(impact.node(), impact.bucket())) {
            needed.computeIfAbsent(impact.node(), node -> new double[StageBucket.ALL.size()])[
                    impact.bucket().ordinal()] += amount;
        }
    }

    /** The control total, with the default A throughout. */
    Impacts total() {
        return total.total();
    }

    double reported(Node node) {
        return reported.getOrDefault(node, 0.0);
    }

    /** How many units of a node's bucket the recipes, sales and stock changes need. */
    double needed(Node node, StageBucket bucket) {
        return needed.getOrDefault(node, new double[StageBucket.ALL.size()])[bucket.ordinal()];
    }

    /**
     * How many units of a node are needed up to the gate. Raw materials and manufacturing are always needed alike, so
     * either will do.
     */
    double needed(Node node) {
        return needed(
                node, node.holds(StageBucket.RAW_MATERIALS) ? StageBucket.RAW_MATERIALS : StageBucket.MANUFACTURING);
    }
}
