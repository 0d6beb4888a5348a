package footprint.inventory.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Works out which buckets of each node can hold anything, so that the solver spends nothing on the others. */
final class BucketsHeld {
    private static final int AFTER_CUSTOMER = StageBucket.USE.bit() | StageBucket.END_OF_LIFE.bit();

    private BucketsHeld() {}

    /** Sets the buckets of these nodes. The set must include all their suppliers, and may have loops. */
    static void settle(Set<Node> nodes) {
        var consumers = new HashMap<Node, List<Node>>();
        nodes.forEach(node -> node.exchanges()
                .forEach(exchange -> consumers
                        .computeIfAbsent(exchange.target(), target -> new ArrayList<>(2))
                        .add(node)));
        spread(nodes, consumers);
        // A loop with no burdens needs a bucket all the same, so that the solver finds out if it consumes more than it
        // makes.
        Set<Node> empty = inEmptyLoops(nodes, consumers);
        empty.forEach(node -> node.buckets = StageBucket.RAW_MATERIALS.bit());
        spread(
                empty.stream()
                        .flatMap(node -> consumers.getOrDefault(node, List.of()).stream())
                        .toList(),
                consumers);
    }

    /** Adds the buckets that a node's suppliers fill, and returns whether any is new. */
    static boolean update(Node node) {
        int buckets = node.buckets | ownBuckets(node);
        for (int i = 0; i < node.exchanges.size(); i++) {
            buckets |= node.exchanges.routingAt(i).brings(node.exchanges.targetAt(i).buckets);
        }
        if (node.endsAtCustomer) {
            buckets &= ~AFTER_CUSTOMER;
        }
        boolean changed = buckets != node.buckets;
        node.buckets = buckets;
        return changed;
    }

    /**
     * The buckets that a node fills itself. Flags reach a result only through a bucket, so a flagged node has one even
     * with no burden.
     */
    private static int ownBuckets(Node node) {
        if (node.flags() == DataFlags.NONE) {
            return node.scores() == null ? 0 : StageBucket.SUPPLIED.bit();
        }
        boolean isBackground = node.kind() == Node.Kind.DATASET || node.kind() == Node.Kind.FLOW;
        return StageBucket.SUPPLIED.bit() | (isBackground ? 0 : StageBucket.RAW_MATERIALS.bit());
    }

    private static void spread(Collection<Node> nodes, Map<Node, List<Node>> consumers) {
        for (var waiting = new LinkedHashSet<>(nodes); !waiting.isEmpty(); ) {
            Node node = waiting.iterator().next();
            waiting.remove(node);
            if (update(node)) {
                waiting.addAll(consumers.getOrDefault(node, List.of()));
            }
        }
    }

    private static Set<Node> inEmptyLoops(Set<Node> nodes, Map<Node, List<Node>> consumers) {
        Set<Node> empty =
                nodes.stream().filter(node -> node.buckets == 0).collect(Collectors.toCollection(HashSet::new));
        var open = new ArrayDeque<>(empty);
        for (Node node = open.poll(); node != null; node = open.poll()) {
            if (node.exchanges().stream().noneMatch(exchange -> empty.contains(exchange.target()))
                    && empty.remove(node)) {
                open.addAll(consumers.getOrDefault(node, List.of()));
            }
        }
        return empty;
    }
}
