package footprint.interpretation.contribution;

import footprint.impact.solve.Result;
import footprint.impact.solve.StageImpact;
import footprint.impact.solve.Trace;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The foreground system behind a result: every exchange of company data, and how much of each node the result needs.
 */
public record ForegroundDemand(List<Use> uses, Map<Node, Double> levels) {
    /** The amount is in the target's unit, per reference amount. */
    public record Use(Node consumer, Exchange exchange, double amount) {}

    /**
     * Traces a result as far as the datasets. A node is reached once for each of its buckets, usually with the same
     * amount, so the largest is taken rather than their sum.
     */
    public static ForegroundDemand of(Result result) {
        var byImpact = new LinkedHashMap<StageImpact, Double>();
        // A product's own nodes are summed up anew for each demand on them, such as its sales and its stock change.
        var own = new HashMap<Map.Entry<Node, StageBucket>, StageImpact>();
        UnaryOperator<StageImpact> first = impact -> impact.isShared()
                ? impact
                : own.computeIfAbsent(Map.entry(impact.node(), impact.bucket()), key -> impact);
        var trace = new Trace(
                node -> node.kind() != Node.Kind.DATASET,
                step -> byImpact.merge(first.apply(step.supplier()), step.amount(), Double::sum));

        for (StageImpact impact : result.stageImpacts()) {
            byImpact.merge(impact, result.product().referenceAmount(), Double::sum);
            trace.demand(impact, result.product().referenceAmount());
        }
        trace.run();
        var levels = new LinkedHashMap<Node, Double>();
        var uses = new LinkedHashMap<Exchange, Use>();
        byImpact.forEach((impact, level) -> {
            levels.merge(impact.node(), level, (one, other) -> Math.abs(one) >= Math.abs(other) ? one : other);
            for (StageImpact.Link link :
                    impact.node().kind() == Node.Kind.DATASET ? List.<StageImpact.Link>of() : impact.links()) {
                uses.merge(
                        link.exchange(),
                        new Use(
                                impact.node(),
                                link.exchange(),
                                level * link.exchange().amount()),
                        (one, other) -> Math.abs(one.amount) >= Math.abs(other.amount) ? one : other);
            }
        });
        return new ForegroundDemand(List.copyOf(uses.values()), levels);
    }
}
