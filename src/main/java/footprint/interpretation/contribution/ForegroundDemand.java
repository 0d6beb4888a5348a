package footprint.interpretation.contribution;

import footprint.impact.solve.Result;
import footprint.impact.solve.StageImpact;
import footprint.impact.solve.Trace;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The foreground system behind a result: every exchange of company data, and how much of each node the result needs.
 */
public record ForegroundDemand(List<Use> uses, Map<Node, Double> levels) {
    /** The amount is in the target's unit, per reference amount. */
    public record Use(Node consumer, Exchange exchange, double amount) {}

    private record Held(Node node, StageBucket bucket) {}

    /** A rule for a whole group can give several products equal exchanges. */
    private record Taken(Node consumer, Exchange exchange) {}

    private record Route(Taken taken, StageBucket from, StageBucket to) {}

    /**
     * Traces a result as far as the datasets. The demands on one bucket of a node add up, such as its sales and its
     * stock change. Its other buckets are about the same units, so only one bucket counts.
     */
    public static ForegroundDemand of(Result result) {
        var byBucket = new LinkedHashMap<Held, Double>();
        var byRoute = new LinkedHashMap<Route, Use>();
        levelsIn(result).forEach((impact, level) -> {
            byBucket.merge(new Held(impact.node(), impact.bucket()), level, Double::sum);
            for (StageImpact.Link link :
                    impact.node().kind() == Node.Kind.DATASET ? List.<StageImpact.Link>of() : impact.links()) {
                byRoute.merge(
                        new Route(
                                new Taken(impact.node(), link.exchange()),
                                link.supplier().bucket(),
                                impact.bucket()),
                        new Use(
                                impact.node(),
                                link.exchange(),
                                level * link.exchange().amount()),
                        (one, other) -> new Use(one.consumer, one.exchange, one.amount + other.amount));
            }
        });
        return new ForegroundDemand(
                List.copyOf(
                        oneBucket(byRoute, Route::taken, Route::to, Use::amount).values()),
                oneBucket(byBucket, Held::node, Held::bucket, Double::doubleValue));
    }

    private static Map<StageImpact, Double> levelsIn(Result result) {
        var levels = new LinkedHashMap<StageImpact, Double>();
        var trace = new Trace(
                node -> node.kind() != Node.Kind.DATASET,
                step -> levels.merge(step.supplier(), step.amount(), Double::sum));
        for (StageImpact impact : result.stageImpacts()) {
            levels.merge(impact, result.product().referenceAmount(), Double::sum);
            trace.demand(impact, result.product().referenceAmount());
        }
        trace.run();
        return levels;
    }

    /** Takes the largest amount. One up to the gate comes first, since the later stages follow sales and not what was made. */
    private static <P, K, V> Map<K, V> oneBucket(
            Map<P, V> parts, Function<P, K> whole, Function<P, StageBucket> bucket, ToDoubleFunction<V> amount) {
        Comparator<Map.Entry<P, V>> order = Comparator.comparing(
                        (Map.Entry<P, V> part) -> bucket.apply(part.getKey()).compareTo(StageBucket.SUPPLIED) <= 0)
                .thenComparingDouble(part -> Math.abs(amount.applyAsDouble(part.getValue())));
        var chosen = new LinkedHashMap<K, Map.Entry<P, V>>();
        parts.entrySet().forEach(part -> chosen.merge(whole.apply(part.getKey()), part, BinaryOperator.maxBy(order)));
        var values = new LinkedHashMap<K, V>();
        chosen.forEach((key, part) -> values.put(key, part.getValue()));
        return values;
    }
}
