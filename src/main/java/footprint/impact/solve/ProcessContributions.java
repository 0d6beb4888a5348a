package footprint.impact.solve;

import footprint.basics.method.Impacts;
import footprint.basics.method.Ratings;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Breaks a result down into its leaves: the datasets, direct emissions and materials at the ends of the foreground
 * system. The leaves of a shared supplier are traced once and cached.
 */
public final class ProcessContributions {
    /** Limits the cache of suppliers' leaves, which takes about 12 bytes a leaf. */
    private static final long MOST_REMEMBERED = 20_000_000;

    private final Map<StageImpact, Spread> remembered = new ConcurrentHashMap<>();
    private final Map<Leaf, Leaf> leaves = new ConcurrentHashMap<>();
    private final AtomicLong size = new AtomicLong();

    /**
     * A dataset, flow or material. Uses with another emitter or another rating are separate leaves.
     *
     * @param emitter the activity's node, for a direct emission
     * @param opened whether its suppliers are leaves too, so that only its own impacts count here
     * @param fit the row's re-rating of a dataset
     * @param hash kept, since a product may look up thousands of leaves
     */
    public record Leaf(StageImpact impact, @Nullable Node emitter, boolean opened, Ratings fit, int hash) {
        Leaf(StageImpact impact, @Nullable Node emitter, boolean opened, Ratings fit) {
            this(impact, emitter, opened, fit, Objects.hash(impact, emitter));
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Leaf that
                    && impact == that.impact
                    && emitter == that.emitter
                    && opened == that.opened
                    && fit.equals(that.fit);
        }

        public Node node() {
            return impact.node();
        }

        /** Its impacts per unit; null for a material, whose terms are leaves of their own. */
        public @Nullable Impacts scores() {
            return opened ? impact.own() : impact.scores();
        }
    }

    /** The amount of a leaf that a result uses in one stage. */
    public record Part(Stage stage, Leaf leaf, double amount) {}

    private record Spread(Leaf[] leaves, double[] amounts) {}

    public List<Part> of(Result result) {
        var byStage = new EnumMap<Stage, Map<Leaf, double[]>>(Stage.class);
        for (StageImpact impact : result.stageImpacts()) {
            Map<Leaf, double[]> sums = byStage.computeIfAbsent(impact.bucket().stage(), stage -> new LinkedHashMap<>());
            double scale = result.product().referenceAmount();
            if (impact.node().kind() == Node.Kind.BLEND) {
                new Trace(ProcessContributions::opens, step -> note(sums, step))
                        .demand(impact, scale)
                        .run();
                continue;
            }
            addLeaves(impact, scale, sums);
        }
        var parts = new ArrayList<Part>();
        byStage.forEach((stage, sums) -> sums.forEach((leaf, amount) -> parts.add(new Part(stage, leaf, amount[0]))));
        return parts;
    }

    private void addLeaves(StageImpact impact, double level, Map<Leaf, double[]> sums) {
        if (impact.isShared()) {
            add(sums, level, spread(impact));
        } else if (impact.node().kind() == Node.Kind.DELIVERED) {
            impact.takes().forEach((item, amount) -> addLeaves(item, level * amount, sums));
        } else {
            for (StageImpact.Link link : impact.links) {
                boolean opened = opens(link.supplier().node());
                note(sums, new Trace.Step(impact, level, link.exchange(), link.supplier(), opened));
                if (opened) {
                    addLeaves(link.supplier(), level * link.exchange().amount(), sums);
                }
            }
        }
    }

    private static boolean opens(Node node) {
        return node.kind() != Node.Kind.DATASET && node.kind() != Node.Kind.FLOW;
    }

    private static void add(Map<Leaf, double[]> sums, double times, Spread spread) {
        for (int i = 0; i < spread.leaves.length; i++) {
            double[] sum = sums.get(spread.leaves[i]);
            if (sum == null) {
                sums.put(spread.leaves[i], new double[] {times * spread.amounts[i]});
            } else {
                sum[0] += times * spread.amounts[i];
            }
        }
    }

    private static void note(Map<Leaf, double[]> sums, Trace.Step step) {
        Node.Kind kind = step.supplier().node().kind();
        if (!opens(step.supplier().node()) || kind == Node.Kind.MATERIAL) {
            Ratings fit =
                    kind == Node.Kind.DATASET ? fitStatedIn(step.exchange().origin()) : Ratings.UNKNOWN;
            sums.computeIfAbsent(
                                    new Leaf(
                                            step.supplier(),
                                            kind == Node.Kind.FLOW
                                                    ? step.consumer().node()
                                                    : null,
                                            step.opened(),
                                            fit),
                                    leaf -> new double[1])[0] +=
                    step.amount();
        }
    }

    private Spread spread(StageImpact impact) {
        Spread spread = remembered.get(impact);
        if (spread == null) {
            var sums = new LinkedHashMap<Leaf, double[]>();
            new Trace(ProcessContributions::opens, step -> note(sums, step))
                    .demand(impact, 1)
                    .run();
            spread = new Spread(
                    sums.keySet().stream()
                            .map(leaf -> leaves.computeIfAbsent(leaf, Function.identity()))
                            .toArray(Leaf[]::new),
                    sums.values().stream().mapToDouble(sum -> sum[0]).toArray());
            if (size.addAndGet(sums.size() + 1L) < MOST_REMEMBERED) {
                remembered.put(impact, spread);
            }
        }
        return spread;
    }

    /** How well a row says that its dataset fits. */
    public static Ratings fitStatedIn(@Nullable InputRow row) {
        if (row instanceof InputRow.WithAttributes exchangeRow) {
            return exchangeRow.attributes().fit();
        }
        if (row instanceof InputRow.OfRuleTable ruleRow) {
            return ruleRow.context().attributes().fit();
        }
        if (row instanceof InputRow.Output waste) {
            return waste.fit();
        }
        return row instanceof InputRow.Supply supply ? supply.fit() : Ratings.UNKNOWN;
    }
}
