package footprint.output.history;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Scores;
import footprint.basics.problem.Problems;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solution;
import footprint.impact.solve.Solutions;
import footprint.impact.solve.Trace;
import footprint.inventory.system.Booking;
import footprint.inventory.system.Line;
import footprint.inventory.system.Network;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Splits changes between two solutions by the midpoint rule: a change in one factor counts at the mean of the other's two values.
 * That is exact and has no order. The means form a network of their own, which is solved like any other, loops included.
 */
final class Midpoint {
    private static final long MOST_REMEMBERED = 20_000_000;

    private final Solution before;
    private final Solution after;
    private final Causes causes;

    /** For each slot of a shared node that has moved, a node of the network of means. */
    private final Map<Node, Map<Slot, Node>> means = new IdentityHashMap<>();

    private final Map<Node, Node> counterparts = new IdentityHashMap<>();
    private final Map<Node, List<Delta.Change>> sources = new IdentityHashMap<>();
    private final Map<Node, Map<Node, Double>> reached = new ConcurrentHashMap<>();
    private final java.util.concurrent.atomic.AtomicLong remembered = new java.util.concurrent.atomic.AtomicLong();
    private final Solution solved;

    Midpoint(Network old, Solution before, Network now, Solution after, Causes causes) {
        this.before = before;
        this.after = after;
        this.causes = causes;
        Map<String, Node> byKey =
                old.shared().stream().collect(Collectors.toMap(Delta::keyOf, Function.identity(), (one, other) -> one));
        var all = new ArrayList<Node>();
        for (Node node : now.shared()) {
            Node was = byKey.get(Delta.keyOf(node));
            for (Slot slot : was == null ? List.<Slot>of() : Slot.ALL) {
                counterparts.put(node, was);
                if ((node.holds(slot) || requireNonNull(was).holds(slot))
                        && !Delta.isSame(
                                Scores.times(1 / Delta.size(requireNonNull(was)), before.scoresOf(was, slot)),
                                Scores.times(1 / Delta.size(node), after.scoresOf(node, slot)))) {
                    var mean = new Node(Node.Kind.ITEM, Delta.keyOf(node) + " " + slot, node.source(), node.measure());
                    mean.score(Scores.zero(), null);
                    means.computeIfAbsent(node, key -> new EnumMap<>(Slot.class))
                            .put(slot, mean);
                    all.add(mean);
                }
            }
        }
        means.forEach(this::connect);
        solved = Solutions.of(Network.of(List.of(), all, List.of(), Map.of()), new Problems())
                .standard();
    }

    private void connect(Node node, Map<Slot, Node> slots) {
        Delta delta = Delta.of(
                new Delta.Side(requireNonNull(counterparts.get(node)), before), new Delta.Side(node, after), causes);
        delta.changes().stream()
                .filter(change -> slots.containsKey(change.slot()))
                .forEach(change -> sources.computeIfAbsent(slots.get(change.slot()), key -> new ArrayList<>())
                        .add(change));
        for (Delta.Kept line : delta.kept()) {
            for (Booking.Move move : line.booking().moves()) {
                Node consumer = slots.get(move.to());
                Node supplier = means.getOrDefault(line.after(), Map.of()).get(move.from());
                if (consumer != null && supplier != null) {
                    consumer.add(new Line(supplier, line.amount(), Booking.SUPPLIED, null));
                }
            }
        }
    }

    /** Adds the causes behind the change of a product's base unit, so many times. */
    void explain(Result old, Result now, double times, Map<Cause, double[]> effects) {
        double[] weights = new double[Slot.ALL.size()];
        Slot.ALL.stream()
                .filter(slot -> old.listed().node().has(slot.stage())
                        && now.listed().node().has(slot.stage()))
                .forEach(slot -> weights[slot.ordinal()] = times);
        var levels = new LinkedHashMap<Node, Double>();
        descend(root(old, before), root(now, after), weights, levels, effects);
        levels.forEach((mean, level) -> requireNonNull(sources.get(mean))
                .forEach(change -> Scores.add(
                        effects.computeIfAbsent(change.cause(), key -> Scores.zero()), level, change.scores())));
        // A product that became an intermediate, or ceased to be one, has other stages.
        for (Result side : List.of(old, now)) {
            side.accounts().stream()
                    .filter(account -> weights[account.slot().ordinal()] == 0)
                    .forEach(account -> Scores.add(
                            effects.computeIfAbsent(
                                    Causes.ofKind(now.listed().node().source()), key -> Scores.zero()),
                            (side == old ? -times : times) / Delta.size(account.node()),
                            account.scores()));
        }
    }

    /** A product with no losses is given the one line that a product with losses starts with, so that the two can be compared. */
    private static Delta.Side root(Result result, Solution solution) {
        Node node = result.listed().node();
        return node.kind() == Node.Kind.DELIVERED
                ? new Delta.Side(node, solution)
                : new Delta.Side(node, solution, List.of(new Line(node, 1, Booking.OWN_MAKER, result.product())));
    }

    private void descend(
            Delta.Side old, Delta.Side now, double[] weights, Map<Node, Double> levels, Map<Cause, double[]> effects) {
        Delta delta = Delta.of(old, now, causes);
        delta.changes().stream()
                .filter(change -> weights[change.slot().ordinal()] != 0)
                .forEach(change -> Scores.add(
                        effects.computeIfAbsent(change.cause(), key -> Scores.zero()),
                        weights[change.slot().ordinal()],
                        change.scores()));
        for (Delta.Kept line : delta.kept()) {
            double[] below = new double[weights.length];
            line.booking()
                    .moves()
                    .forEach(move ->
                            below[move.from().ordinal()] += weights[move.to().ordinal()] * line.amount());
            if (counterparts.get(line.after()) != line.before()) {
                descend(
                        new Delta.Side(line.before(), before),
                        new Delta.Side(line.after(), after),
                        below,
                        levels,
                        effects);
                continue;
            }
            means.getOrDefault(line.after(), Map.of()).forEach((slot, mean) -> {
                if (below[slot.ordinal()] != 0) {
                    sourcesOf(mean)
                            .forEach((source, level) ->
                                    levels.merge(source, level * below[slot.ordinal()], Double::sum));
                }
            });
        }
    }

    /** How much of each node with a change of its own one unit of this one needs. */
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
                .demand(solved.accountsOf(mean).get(0), 1)
                .run();
        levels.keySet().removeIf(node -> !sources.containsKey(node));
        if (remembered.addAndGet(5L * levels.size()) < MOST_REMEMBERED) {
            reached.put(mean, levels);
        }
        return levels;
    }
}
