package footprint.impact.solve;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Scores;
import footprint.input.rows.InputRow;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The solved shared nodes. It is only read, so products can be calculated on any thread. */
public final class Solution {
    private final Map<Node, @Nullable StageImpact[]> shared = new IdentityHashMap<>();
    private final Solver.Cut cut;
    private final InputRow.Rules standard;
    private final UnaryOperator<Exchange> swap;

    Solution(List<Node> nodes, InputRow.Rules standard, UnaryOperator<Exchange> swap, Solver.Cut cut) {
        this.standard = standard;
        this.cut = cut;
        this.swap = swap;
        nodes.forEach(node -> shared.put(node, open(node)));
        shared.forEach(this::connect);
    }

    private static @Nullable StageImpact[] open(Node node) {
        var stageImpacts = new StageImpact[StageBucket.ALL.size()];
        for (StageBucket bucket : StageBucket.ALL) {
            if (node.holds(bucket)) {
                stageImpacts[bucket.ordinal()] = new StageImpact(node, bucket);
            }
        }
        return stageImpacts;
    }

    private void connect(Node node, @Nullable StageImpact[] stageImpacts) {
        for (Exchange stated : node.exchanges()) {
            if (!stated.holdsFor(standard)) {
                continue;
            }
            Exchange exchange = swap.apply(stated);
            @Nullable StageImpact[] suppliers = requireNonNull(shared.get(exchange.target()));
            for (StageRouting.Move move : exchange.routing().moves()) {
                StageImpact supplier = suppliers[move.from().ordinal()];
                StageImpact consumer = stageImpacts[move.to().ordinal()];
                if (supplier == null || consumer == null) {
                    continue;
                }
                if (cut.leavesOut(node, exchange, supplier)) {
                    consumer.cut = consumer.cut.isEmpty() ? new ArrayList<>() : consumer.cut;
                    consumer.cut.add(new StageImpact.Link(exchange, supplier));
                } else {
                    consumer.links.add(new StageImpact.Link(exchange, supplier));
                }
            }
        }
    }

    /** Callers must not change them. */
    public double[] scoresOf(Node node, StageBucket bucket) {
        return stageImpactsOf(node).stream()
                .filter(impact -> impact.bucket() == bucket)
                .findFirst()
                .map(StageImpact::scores)
                .orElseGet(Scores::zero);
    }

    /** With the amounts that they have in this variant. */
    public List<Exchange> exchangesOf(Node node) {
        return node.exchanges().stream()
                .filter(exchange -> exchange.holdsFor(standard))
                .map(swap)
                .toList();
    }

    /** A product that nothing else draws on is worked out here, as a short sum. */
    public List<StageImpact> stageImpactsOf(Node node) {
        @Nullable StageImpact[] stageImpacts = shared.get(node);
        boolean solved = stageImpacts != null;
        if (stageImpacts == null) {
            stageImpacts = open(node);
            connect(node, stageImpacts);
        }
        var held = new ArrayList<StageImpact>();
        for (StageImpact impact : stageImpacts) {
            if (impact != null) {
                if (!solved) {
                    impact.links.forEach(impact::add);
                }
                held.add(impact);
            }
        }
        return held;
    }

    public Result calculate(ProductSystem.StudiedProduct studied) {
        return Result.of(
                studied,
                stageImpactsOf(studied.node()).stream()
                        .filter(impact -> studied.node().has(impact.bucket().stage()))
                        .toList(),
                this);
    }

    /** What one unit of a line's target brings to a buyer: its burdens up to the gate, and any delivery. */
    public double[] broughtPerUnit(Exchange exchange) {
        double[] sum = Scores.zero();
        for (StageImpact impact : stageImpactsOf(exchange.target())) {
            exchange.routing().moves().stream()
                    .filter(move -> move.from() == impact.bucket() && move.to().compareTo(StageBucket.SUPPLIED) <= 0)
                    .forEach(move -> Scores.add(sum, 1, impact.scores));
        }
        return sum;
    }

    public DataFlags flagsOf(Node node) {
        return stageImpactsOf(node).stream().map(impact -> impact.flags).reduce(DataFlags.NONE, DataFlags::and);
    }
}
