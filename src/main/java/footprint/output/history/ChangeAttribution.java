package footprint.output.history;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solution;
import footprint.impact.solve.Solutions;
import footprint.impact.solve.Trace;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.ProductSystemBuilder;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Splits the change in a result between its causes by the midpoint rule: a change in one factor counts at the mean of the other
 * factor. If 2 kg at 3 kg CO2 eq/kg becomes 4 kg at 5, the amount explains (4 - 2) x 4 = 8 and the supplier (5 - 3) x 3 = 6, of
 * 20 - 6 = 14. The parts add up exactly, in any order.
 *
 * <p>To follow a change up the supply chain, the mean amounts are built into a product system of their own, which is solved
 * like any other, loops included.
 */
final class ChangeAttribution {
    private static final long MOST_REMEMBERED = 20_000_000;

    private final Solution before;
    private final Solution after;
    private final Causes causes;

    /** For each stage bucket of a shared node whose result has moved, its node in the system of mean amounts. */
    private final Map<Node, Map<StageBucket, Node>> means = new IdentityHashMap<>();

    private final Map<Node, Node> counterparts = new IdentityHashMap<>();
    private final Map<Node, List<NodeDifference.Change>> sources = new IdentityHashMap<>();
    private final Map<Node, Map<Node, Double>> reached = new ConcurrentHashMap<>();
    private final AtomicLong remembered = new AtomicLong();
    private @Nullable Solution solved;

    private ChangeAttribution(Solution before, Solution after, Causes causes) {
        this.before = before;
        this.after = after;
        this.causes = causes;
    }

    static ChangeAttribution of(Solution before, Solution after, Causes causes) {
        var attribution = new ChangeAttribution(before, after, causes);
        attribution.solveMeans(before.system(), after.system());
        return attribution;
    }

    private void solveMeans(ProductSystem old, ProductSystem now) {
        Map<String, Node> byKey = old.shared().stream()
                .collect(Collectors.toMap(NodeDifference::keyOf, Function.identity(), (one, other) -> one));
        var builder = new ProductSystemBuilder();
        var all = new ArrayList<Node>();
        for (Node node : now.shared()) {
            Node was = byKey.get(NodeDifference.keyOf(node));
            if (was == null) {
                continue;
            }
            counterparts.put(node, was);
            for (StageBucket bucket : StageBucket.ALL) {
                if ((node.holds(bucket) || was.holds(bucket))
                        && !NodeDifference.isSame(
                                before.scoresOf(was, bucket).times(1 / NodeDifference.size(was)),
                                after.scoresOf(node, bucket).times(1 / NodeDifference.size(node)))) {
                    Node mean = builder.node(
                            Node.Kind.ITEM, NodeDifference.keyOf(node) + " " + bucket, node.source(), node.measure());
                    builder.score(mean, Impacts.ZERO, null);
                    means.computeIfAbsent(node, key -> new EnumMap<>(StageBucket.class))
                            .put(bucket, mean);
                    all.add(mean);
                }
            }
        }
        means.forEach((node, buckets) -> connect(builder, node, buckets));
        ProductSystem system = builder.build(List.of(), all, List.of());
        builder.finish();
        solved = Solutions.of(system).leading();
    }

    private void connect(ProductSystemBuilder builder, Node node, Map<StageBucket, Node> buckets) {
        NodeDifference difference = NodeDifference.of(
                new NodeDifference.Side(requireNonNull(counterparts.get(node)), before),
                new NodeDifference.Side(node, after),
                causes);
        difference.changes().stream()
                .filter(change -> buckets.containsKey(change.bucket()))
                .forEach(change -> sources.computeIfAbsent(buckets.get(change.bucket()), key -> new ArrayList<>())
                        .add(change));
        for (NodeDifference.Matched matched : difference.matches()) {
            for (StageRouting.Move move : matched.routing().moves()) {
                Node consumer = buckets.get(move.to());
                Node supplier = means.getOrDefault(matched.after(), Map.of()).get(move.from());
                if (consumer != null && supplier != null) {
                    builder.add(consumer, new Exchange(supplier, matched.amount(), StageRouting.SUPPLIED, null));
                }
            }
        }
    }

    /** Adds to the effects each cause of the change in one base unit of the product, multiplied by {@code times}. */
    void explain(Result old, Result now, double times, Map<Cause, Impacts> effects) {
        double[] weights = new double[StageBucket.ALL.size()];
        StageBucket.ALL.stream()
                .filter(bucket -> old.studied().node().has(bucket.stage())
                        && now.studied().node().has(bucket.stage()))
                .forEach(bucket -> weights[bucket.ordinal()] = times);
        var levels = new LinkedHashMap<Node, Double>();
        descend(root(old, before), root(now, after), weights, levels, effects);
        levels.forEach((mean, level) -> requireNonNull(sources.get(mean))
                .forEach(change -> add(effects, change.cause(), level, change.scores())));
        // A product that became an intermediate, or ceased to be one, has other stages.
        for (Result side : List.of(old, now)) {
            side.stageImpacts().stream()
                    .filter(impact -> weights[impact.bucket().ordinal()] == 0)
                    .forEach(impact -> add(
                            effects,
                            Causes.ofKind(now.studied().node().source()),
                            (side == old ? -times : times) / NodeDifference.size(impact.node()),
                            impact.scores()));
        }
    }

    /**
     * A product with losses starts with an exchange that draws on its own making. One without losses is given the same
     * exchange, so that the two can be compared.
     */
    private static NodeDifference.Side root(Result result, Solution solution) {
        Node node = result.studied().node();
        return node.kind() == Node.Kind.DELIVERED
                ? new NodeDifference.Side(node, solution)
                : new NodeDifference.Side(
                        node, solution, List.of(new Exchange(node, 1, StageRouting.OWN_MAKER, result.product())));
    }

    private void descend(
            NodeDifference.Side old,
            NodeDifference.Side now,
            double[] weights,
            Map<Node, Double> levels,
            Map<Cause, Impacts> effects) {
        NodeDifference difference = NodeDifference.of(old, now, causes);
        difference.changes().stream()
                .filter(change -> weights[change.bucket().ordinal()] != 0)
                .forEach(change ->
                        add(effects, change.cause(), weights[change.bucket().ordinal()], change.scores()));
        // A product with losses takes its own item several times, which is compared once for all of them.
        var unshared = new LinkedHashMap<List<Node>, double[]>();
        for (NodeDifference.Matched matched : difference.matches()) {
            boolean isShared = counterparts.get(matched.after()) == matched.before();
            if (isShared && !means.containsKey(matched.after())) {
                continue;
            }
            double[] below = isShared
                    ? new double[weights.length]
                    : unshared.computeIfAbsent(
                            List.of(matched.before(), matched.after()), pair -> new double[weights.length]);
            matched.routing()
                    .moves()
                    .forEach(move ->
                            below[move.from().ordinal()] += weights[move.to().ordinal()] * matched.amount());
            if (!isShared) {
                continue;
            }
            means.getOrDefault(matched.after(), Map.of()).forEach((bucket, mean) -> {
                if (below[bucket.ordinal()] != 0) {
                    sourcesOf(mean)
                            .forEach((source, level) ->
                                    levels.merge(source, level * below[bucket.ordinal()], Double::sum));
                }
            });
        }
        unshared.forEach((pair, below) -> descend(
                new NodeDifference.Side(pair.get(0), before),
                new NodeDifference.Side(pair.get(1), after),
                below,
                levels,
                effects));
    }

    /** The upstream nodes in which a change arises, with how much of each one unit of this node needs. */
    private Map<Node, Double> sourcesOf(Node mean) {
        Map<Node, Double> known = reached.get(mean);
        if (known != null) {
            return known;
        }
        var levels = new LinkedHashMap<>(Map.of(mean, 1.0));
        new Trace(node -> true, step -> {
                    if (sources.containsKey(step.supplier().node())) {
                        levels.merge(step.supplier().node(), step.amount(), Double::sum);
                    }
                })
                .demand(requireNonNull(solved).stageImpactsOf(mean).get(0), 1)
                .run();
        levels.keySet().removeIf(node -> !sources.containsKey(node));
        if (remembered.addAndGet(5L * levels.size()) < MOST_REMEMBERED) {
            reached.put(mean, levels);
        }
        return levels;
    }

    private static void add(Map<Cause, Impacts> effects, Cause cause, double amount, Impacts perUnit) {
        effects.put(cause, effects.getOrDefault(cause, Impacts.ZERO).plus(amount, perUnit));
    }
}
