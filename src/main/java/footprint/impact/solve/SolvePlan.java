package footprint.impact.solve;

import static java.util.Objects.requireNonNull;

import footprint.input.rows.StandardId;
import footprint.inventory.system.Amounts;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import footprint.inventory.system.StrongComponents;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The order in which to solve a product system under one standard: suppliers before consumers, with each loop as one step.
 * It does not depend on the amounts, so one plan serves any number of solutions.
 */
public final class SolvePlan {
    /** Leaves nothing out. */
    static final Cut UNCUT = (consumer, exchange, from) -> false;

    private static final Comparator<Position> BY_NAME =
            Comparator.comparing(Position::node, Node.ORDER).thenComparing(Position::bucket);

    final ProductSystem system;
    final StandardId standard;
    final Cut cut;

    /** Each step is one bucket, or the buckets of a loop. */
    final List<List<Position>> steps;

    /** Says which of a supplier's buckets to leave out of a consumer's scores. */
    public interface Cut {
        boolean leavesOut(Node consumer, Exchange exchange, StageBucket from);
    }

    /** One bucket of one node. */
    record Position(Node node, StageBucket bucket) {}

    /** A position in the graph that is sorted. Its height is the length of its longest chain of suppliers. */
    private static final class Vertex {
        final Position position;
        final List<Vertex> suppliers = new ArrayList<>(0);
        int height;

        Vertex(Position position) {
            this.position = position;
        }
    }

    private SolvePlan(ProductSystem system, StandardId standard, Cut cut, List<List<Position>> steps) {
        this.system = system;
        this.standard = standard;
        this.cut = cut;
        this.steps = steps;
    }

    public static SolvePlan of(ProductSystem system, StandardId standard, Cut cut) {
        var all = new ArrayList<Vertex>();
        Map<Node, @Nullable Vertex[]> byNode = new IdentityHashMap<>();
        for (Node node : system.shared()) {
            var buckets = new Vertex[StageBucket.ALL.size()];
            for (StageBucket bucket : StageBucket.ALL) {
                if (node.holds(bucket)) {
                    buckets[bucket.ordinal()] = new Vertex(new Position(node, bucket));
                    all.add(buckets[bucket.ordinal()]);
                }
            }
            byNode.put(node, buckets);
        }
        for (Node node : system.shared()) {
            @Nullable Vertex[] consumers = requireNonNull(byNode.get(node));
            for (Exchange exchange : node.exchanges()) {
                if (!exchange.holdsFor(standard)) {
                    continue;
                }
                @Nullable Vertex[] suppliers = requireNonNull(byNode.get(exchange.target()));
                for (StageRouting.Move move : exchange.routing().moves()) {
                    Vertex consumer = consumers[move.to().ordinal()];
                    Vertex supplier = suppliers[move.from().ordinal()];
                    if (consumer != null && supplier != null && !cut.leavesOut(node, exchange, move.from())) {
                        consumer.suppliers.add(supplier);
                    }
                }
            }
        }
        return new SolvePlan(system, standard, cut, order(all));
    }

    /**
     * Sorts the steps by height and then by name, so that the rounding of a product's sums does not depend on what
     * else is in the system.
     */
    private static List<List<Position>> order(List<Vertex> all) {
        // A leaf is in no loop and has the height 0, so the search can do without the many edges to leaves.
        List<Set<Vertex>> found = StrongComponents.of(
                all, vertex -> vertex.suppliers.stream().filter(supplier -> !supplier.suppliers.isEmpty()));
        for (Set<Vertex> step : found) {
            int height = 0;
            for (Vertex member : step) {
                for (Vertex supplier : member.suppliers) {
                    height = Math.max(height, 1 + supplier.height);
                }
            }
            for (Vertex member : step) {
                member.height = height;
            }
        }
        Comparator<Vertex> order = Comparator.comparingInt((Vertex vertex) -> vertex.height)
                .thenComparing(vertex -> vertex.position, BY_NAME);
        return found.stream()
                .map(step -> step.stream().sorted(order).toList())
                .sorted(Comparator.comparing(step -> step.get(0), order))
                .map(step -> step.stream().map(vertex -> vertex.position).toList())
                .toList();
    }

    /** Solves with the default A. */
    public Solution solve(Amounts amounts) {
        return Solver.solve(this, amounts, false, 0);
    }
}
