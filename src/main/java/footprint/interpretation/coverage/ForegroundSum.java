package footprint.interpretation.coverage;

import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StrongComponents;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Adds up a tally over a product's own supply chain. The nodes that products share are added up once, loops included. */
final class ForegroundSum {
    private static final int MOST_ROUNDS = 100;
    private static final Tally NOTHING = new Tally(false);
    private static final Set<Node.Kind> FOREGROUND =
            Set.of(Node.Kind.ITEM, Node.Kind.RECIPE, Node.Kind.OUTPUT, Node.Kind.TOTALS);

    private final Map<Node, Tally> shared;
    private final Step step;

    /** Fills in one node's tally, given those of its suppliers. */
    interface Step {
        void fill(Node node, Tally tally, Function<Node, Tally> suppliers);
    }

    ForegroundSum(List<Set<Node>> suppliersFirst, Step step) {
        shared = new IdentityHashMap<>();
        this.step = step;
        for (Set<Node> loop : suppliersFirst) {
            List<Node> members = loop.stream().sorted(Node.ORDER).toList();
            boolean settled = false;
            for (int round = 0; round < MOST_ROUNDS && !settled; round++) {
                settled = true;
                for (Node node : members) {
                    Tally tally = of(node, true).trimmed();
                    Tally before = shared.put(node, tally);
                    settled &= before != null && tally.isCloseTo(before);
                }
            }
        }
    }

    private ForegroundSum(ForegroundSum sums, Step step) {
        shared = sums.shared;
        this.step = step;
    }

    /** The same sums of the shared nodes, with another step for the others. */
    ForegroundSum with(Step other) {
        return new ForegroundSum(this, other);
    }

    static boolean isForeground(Node node) {
        return FOREGROUND.contains(node.kind());
    }

    static List<Set<Node>> order(ProductSystem system) {
        return StrongComponents.of(
                system.shared().stream().filter(ForegroundSum::isForeground).toList(),
                node -> node.exchanges().stream().map(Exchange::target).filter(ForegroundSum::isForeground));
    }

    /** For a shared node; empty for one that is not added up yet, as in a loop's first round. */
    Tally ofSupplier(Node node) {
        return shared.getOrDefault(node, NOTHING);
    }

    Tally of(Node node, boolean named) {
        var tally = new Tally(named);
        step.fill(node, tally, this::ofSupplier);
        return tally;
    }
}
