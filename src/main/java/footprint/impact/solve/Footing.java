package footprint.impact.solve;

import footprint.basics.method.Ratings;
import footprint.input.rows.Entry;
import footprint.input.rows.Stage;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out what a product finally rests on: datasets and direct emissions. What products share is followed once. */
public final class Footing {
    /** Bounds the memory that remembered suppliers take, at about 12 bytes a leaf. */
    private static final long MOST_REMEMBERED = 20_000_000;

    private final Map<Account, Spread> remembered = new ConcurrentHashMap<>();
    private final Map<Leaf, Leaf> leaves = new ConcurrentHashMap<>();
    private final java.util.concurrent.atomic.AtomicLong size = new java.util.concurrent.atomic.AtomicLong();

    /**
     * A dataset, a flow or a material, as far as it is used in one way.
     *
     * @param emitter the node that holds the row of a direct emission
     * @param opened whether it counts only for what it has of itself
     * @param fit the row's re-rating of a dataset
     * @param hash kept, since a product may look up thousands of leaves
     */
    public record Leaf(Account account, @Nullable Node emitter, boolean opened, Ratings fit, int hash) {
        Leaf(Account account, @Nullable Node emitter, boolean opened, Ratings fit) {
            this(account, emitter, opened, fit, Objects.hash(account, emitter));
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Leaf that
                    && account == that.account
                    && emitter == that.emitter
                    && opened == that.opened
                    && fit.equals(that.fit);
        }

        public Node node() {
            return account.node();
        }

        /** Per unit; null for a material, whose terms are leaves of their own. */
        public double @Nullable [] scores() {
            return opened ? account.own() : account.scores();
        }
    }

    /** So much of a leaf, in one stage. */
    public record Part(Stage stage, Leaf leaf, double amount) {}

    private record Spread(Leaf[] leaves, double[] amounts) {}

    public List<Part> of(Result result) {
        var byStage = new EnumMap<Stage, Map<Leaf, double[]>>(Stage.class);
        for (Account account : result.accounts()) {
            Map<Leaf, double[]> sums = byStage.computeIfAbsent(account.slot().stage(), stage -> new LinkedHashMap<>());
            double scale = result.product().referenceAmount();
            if (account.node().kind() == Node.Kind.BLEND) {
                new Trace(Footing::opens, step -> note(sums, step))
                        .demand(account, scale)
                        .run();
                continue;
            }
            if (account.isShared()) {
                add(sums, scale, spread(account));
                continue;
            }
            for (Account.Take take : account.takes) {
                boolean opened = opens(take.supplier().node());
                note(sums, new Trace.Step(account, scale, take.line(), take.supplier(), opened));
                if (opened) {
                    add(sums, scale * take.line().amount(), spread(take.supplier()));
                }
            }
        }
        var parts = new ArrayList<Part>();
        byStage.forEach((stage, sums) -> sums.forEach((leaf, amount) -> parts.add(new Part(stage, leaf, amount[0]))));
        return parts;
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
            Entry row = step.line().origin();
            Ratings fit = kind != Node.Kind.DATASET
                    ? Ratings.UNKNOWN
                    : row instanceof Entry.Booked booked
                            ? booked.terms().fit()
                            : row instanceof Entry.Stated stated
                                    ? stated.at().terms().fit()
                                    : row instanceof Entry.Source source ? source.fit() : Ratings.UNKNOWN;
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

    private Spread spread(Account account) {
        Spread spread = remembered.get(account);
        if (spread == null) {
            var sums = new LinkedHashMap<Leaf, double[]>();
            new Trace(Footing::opens, step -> note(sums, step))
                    .demand(account, 1)
                    .run();
            spread = new Spread(
                    sums.keySet().stream()
                            .map(leaf -> leaves.computeIfAbsent(leaf, Function.identity()))
                            .toArray(Leaf[]::new),
                    sums.values().stream().mapToDouble(sum -> sum[0]).toArray());
            if (size.addAndGet(sums.size() + 1L) < MOST_REMEMBERED) {
                remembered.put(account, spread);
            }
        }
        return spread;
    }
}
