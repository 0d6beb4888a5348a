package footprint.inventory.system;

import footprint.input.rows.Stage;
import footprint.input.rows.StandardId;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Records which buckets of which nodes reach some result, under each standard in use. Checks use it to find unused
 * rows, and to keep quiet about unused datasets.
 */
public final class UseMarks {
    /** The bits of the buckets that count of a node that belongs to no product, such as an input that is cut off. */
    public static final int UP_TO_GATE =
            StageBucket.RAW_MATERIALS.bit() | StageBucket.MANUFACTURING.bit() | StageBucket.SUPPLIED.bit();

    private final List<Marks> byStandard;

    /** The bits of the buckets that count under one standard, for the nodes from the one with this number on. */
    private record Marks(StandardId standard, int first, char[] buckets) {

        void markRoots(Collection<Node> roots) {
            for (Node root : roots) {
                buckets[root.number] |= (char) UP_TO_GATE;
                if (root.kind() == Node.Kind.TOTALS) {
                    mark(root, StageBucket.DISTRIBUTION);
                } else if (root.kind() == Node.Kind.OVERHEADS) {
                    mark(root, StageBucket.MATERIAL_END);
                }
            }
            spread(new ArrayDeque<>(roots));
        }

        void markProducts(List<StudiedProduct> products) {
            var open = new ArrayDeque<Node>();
            for (StudiedProduct studied : products) {
                for (StageBucket bucket : StageBucket.ALL) {
                    if (studied.node().has(bucket.stage()) || bucket.stage() == Stage.BESIDE) {
                        mark(studied.node(), bucket);
                    }
                }
                open.add(studied.node());
            }
            spread(open);
        }

        private void spread(Deque<Node> open) {
            for (Node node = open.poll(); node != null; node = open.poll()) {
                for (int i = 0; i < node.exchanges.size(); i++) {
                    Node target = node.exchanges.targetAt(i);
                    Exchange exchange = target.number < first || isWhollyMarked(target) ? null : node.exchanges.get(i);
                    if (exchange != null && exchange.holdsFor(standard) && markTarget(node, exchange)) {
                        open.add(exchange.target());
                    }
                }
            }
        }

        /** Returns whether any mark is new. */
        private boolean markTarget(Node consumer, Exchange exchange) {
            boolean changed = false;
            for (StageRouting.Move move : exchange.routing().moves()) {
                changed |= brings(consumer, exchange, move) && mark(exchange.target(), move.from());
            }
            return changed;
        }

        /**
         * Returns whether the mark is new. An intermediate's own use and end of life are never marked, but its
         * materials' end of life is, since it passes on to final products.
         */
        private boolean mark(Node node, StageBucket bucket) {
            if (isMarked(node, bucket) || !mayCount(node, bucket)) {
                return false;
            }
            buckets[node.number - first] |= (char) bucket.bit();
            return true;
        }

        private boolean brings(Node consumer, Exchange exchange, StageRouting.Move move) {
            return isMarked(consumer, move.to())
                    && (move.from() == StageBucket.SUPPLIED || exchange.target().holds(move.from()));
        }

        private static boolean mayCount(Node node, StageBucket bucket) {
            return node.has(bucket.stage()) || bucket.compareTo(StageBucket.END_OF_LIFE) > 0;
        }

        private boolean isMarked(Node node, StageBucket bucket) {
            return (buckets[node.number - first] & bucket.bit()) != 0;
        }

        private boolean isWhollyMarked(Node node) {
            return (offered(node) & ~buckets[node.number - first]) == 0;
        }
    }

    private UseMarks(List<Marks> byStandard) {
        this.byStandard = byStandard;
    }

    /**
     * Marks all that the products and the roots use. The roots belong to no product, and count under the leading
     * standard.
     */
    static UseMarks of(int nodes, List<StudiedProduct> products, StandardId leading, Collection<Node> roots) {
        var marks = new TreeMap<StandardId, Marks>();
        Function<StandardId, Marks> under =
                standard -> marks.computeIfAbsent(standard, key -> new Marks(key, 0, new char[nodes]));
        under.apply(leading).markRoots(roots);
        products.stream()
                .collect(Collectors.groupingBy(studied -> studied.product().standard()))
                .forEach((standard, own) -> under.apply(standard).markProducts(own));
        return new UseMarks(List.copyOf(marks.values()));
    }

    /** Marks only a leaf product's own nodes, which are so many from its item on. It knows of no others. */
    static UseMarks ofLeaf(StudiedProduct leaf, int nodes) {
        var marks = new Marks(leaf.product().standard(), leaf.item().number, new char[nodes]);
        marks.markProducts(List.of(leaf));
        return new UseMarks(List.of(marks));
    }
    /** The bits of the target's buckets that count through one of a node's exchanges. */
    public int bucketsBrought(Node consumer, Exchange exchange) {
        int buckets = 0;
        for (Marks marks : byStandard) {
            for (StageRouting.Move move : exchange.holdsFor(marks.standard)
                    ? exchange.routing().movesFrom(exchange.target())
                    : List.<StageRouting.Move>of()) {
                buckets |= marks.brings(consumer, exchange, move) && Marks.mayCount(exchange.target(), move.from())
                        ? move.from().bit()
                        : 0;
            }
        }
        return buckets;
    }

    public boolean isUsed(Node node) {
        return isUsedUnder(node, Exchange.EVERY);
    }

    /** Whether it counts under any of the standards with these bits. */
    public boolean isUsedUnder(Node node, int standards) {
        return bucketsUnder(node, standards) != 0;
    }

    /** Whether one of a node's exchanges reaches a result. */
    public boolean counts(Node consumer, Exchange exchange) {
        return (bucketsUnder(consumer, exchange.standards())
                        & exchange.routing().brings(offered(exchange.target())))
                != 0;
    }

    /** The bits of a node's buckets that count under any of the standards with these bits. */
    public int bucketsUnder(Node node, int standards) {
        int buckets = 0;
        for (Marks marks : byStandard) {
            if ((standards & marks.standard.bit()) != 0) {
                buckets |= marks.buckets[node.number - marks.first];
            }
        }
        return buckets;
    }

    /**
     * The buckets that a consumer can take from a node. SUPPLIED is always one, so that a node with no burden still
     * counts as used.
     */
    private static int offered(Node node) {
        return node.buckets | StageBucket.SUPPLIED.bit();
    }
}
