package footprint.impact.solve;

import static java.util.Objects.requireNonNull;

import footprint.input.rows.StandardId;
import footprint.inventory.system.Amounts;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The order in which to solve a product system under one standard: suppliers before consumers, with each loop as one step.
 * It does not depend on the amounts, so one plan serves any number of solutions.
 */
public final class SolvePlan {
    /** Leaves nothing out. */
    public static final Cut UNCUT = (consumer, exchange, from) -> false;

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

    record Position(Node node, StageBucket bucket) {}

    private SolvePlan(ProductSystem system, StandardId standard, Cut cut, List<List<Position>> steps) {
        this.system = system;
        this.standard = standard;
        this.cut = cut;
        this.steps = steps;
    }

    public static SolvePlan of(ProductSystem system, StandardId standard, Cut cut) {
        var suppliers = new LinkedHashMap<Position, List<Position>>();
        for (Node node : system.shared()) {
            StageBucket.ALL.stream()
                    .filter(node::holds)
                    .forEach(bucket -> suppliers.put(new Position(node, bucket), new ArrayList<>(0)));
            for (Exchange exchange : node.exchanges()) {
                for (StageRouting.Move move : exchange.routing().moves()) {
                    if (exchange.holdsFor(standard)
                            && node.holds(move.to())
                            && exchange.target().holds(move.from())
                            && !cut.leavesOut(node, exchange, move.from())) {
                        requireNonNull(suppliers.get(new Position(node, move.to())))
                                .add(new Position(exchange.target(), move.from()));
                    }
                }
            }
        }
        return new SolvePlan(system, standard, cut, order(suppliers));
    }

    /** By height above the leaves and then by name, so that a product's sums do not depend on what else is in the system. */
    private static List<List<Position>> order(Map<Position, List<Position>> suppliers) {
        Function<Position, List<Position>> suppliersOf = position -> requireNonNull(suppliers.get(position));
        // A leaf is in no loop and has the height 0, so the search can do without the many edges to leaves.
        List<Set<Position>> found = StrongComponents.of(
                suppliers.keySet(),
                position -> suppliersOf.apply(position).stream()
                        .filter(supplier -> !suppliersOf.apply(supplier).isEmpty()));
        var heights = new HashMap<Position, Integer>();
        for (Set<Position> step : found) {
            int height = step.stream()
                    .flatMap(position -> suppliersOf.apply(position).stream())
                    .mapToInt(supplier -> 1 + heights.getOrDefault(supplier, 0))
                    .max()
                    .orElse(0);
            step.forEach(position -> heights.put(position, height));
        }
        return found.stream()
                .map(step -> step.stream().sorted(BY_NAME).toList())
                .sorted(Comparator.comparing((List<Position> step) -> requireNonNull(heights.get(step.get(0))))
                        .thenComparing(step -> step.get(0), BY_NAME))
                .toList();
    }

    /** Solves with the default A. */
    public Solution solve(Amounts amounts) {
        return Solver.solve(this, amounts, false, 0);
    }
}
