package footprint.solve;

import static java.util.Objects.requireNonNull;

import footprint.method.Inventory;
import footprint.method.Located;
import footprint.network.Node;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The elementary flows behind datasets and products. */
public final class FlowTotals {
    private final List<Located> flows;
    private final Map<Located, Integer> places = new IdentityHashMap<>();
    private final Map<List<Object>, Optional<Sparse>> ofLeaves = new ConcurrentHashMap<>();

    private record Sparse(int[] places, double[] amounts) {}

    public FlowTotals(List<Node> nodes) {
        flows = nodes.stream()
                .map(Node::inventory)
                .filter(Objects::nonNull)
                .flatMap(inventory -> inventory.flows().stream())
                .distinct()
                .sorted(Located.ORDER)
                .toList();
        flows.forEach(flow -> places.put(flow, places.size()));
    }

    /** Every flow of what the products draw on, in the order of the amounts given below. */
    public List<Located> flows() {
        return flows;
    }

    /** Whether it rests on flows alone, and on no dataset that gives only its results. */
    public boolean isKnown(Footing.Leaf leaf) {
        return sparse(leaf).isPresent();
    }

    /** The sum over the parts that have an inventory. */
    public double[] of(List<Footing.Part> parts) {
        double[] sum = new double[flows.size()];
        for (Footing.Part part : parts) {
            Sparse known = sparse(part.leaf()).orElse(null);
            for (int i = 0; known != null && i < known.places.length; i++) {
                sum[known.places[i]] += part.amount() * known.amounts[i];
            }
        }
        return sum;
    }

    private Optional<Sparse> sparse(Footing.Leaf leaf) {
        return ofLeaves.computeIfAbsent(List.of(leaf.account(), leaf.opened()), key -> {
            var amounts = new LinkedHashMap<Account, Double>(Map.of(leaf.account(), 1.0));
            if (!leaf.opened()) {
                new Trace(node -> true, step -> amounts.merge(step.supplier(), step.amount(), Double::sum))
                        .demand(leaf.account(), 1)
                        .run();
            }
            var sums = new TreeMap<Integer, Double>();
            for (var drawn : amounts.entrySet()) {
                Inventory inventory = drawn.getKey().node().inventory();
                if (drawn.getKey().own() != null && inventory == null) {
                    return Optional.empty();
                }
                for (int i = 0;
                        inventory != null && drawn.getKey().own() != null && i < inventory.amounts().length;
                        i++) {
                    sums.merge(
                            requireNonNull(places.get(inventory.flows().get(i))),
                            drawn.getValue() * inventory.amounts()[i],
                            Double::sum);
                }
            }
            return Optional.of(new Sparse(
                    sums.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    sums.values().stream().mapToDouble(Double::doubleValue).toArray()));
        });
    }
}
