package footprint.impact.solve;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Inventory;
import footprint.basics.method.LocatedFlow;
import footprint.inventory.system.Node;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sums the life cycle inventory, the elementary flows, of datasets and products. */
public final class FlowTotals {
    /** Limits the cache of suppliers' inventories, which takes 12 bytes a flow. */
    private static final long MOST_REMEMBERED = 20_000_000;

    /**
     * Limits the table of datasets' inventories, which takes 8 bytes a cell. A larger background is traced one dataset
     * at a time.
     */
    private static final long MOST_CELLS = 50_000_000;

    private final List<LocatedFlow> flows;
    private final @Nullable InventoryTable table;
    private final Map<LocatedFlow, Integer> places = new IdentityHashMap<>();
    private final Map<StageImpact, Optional<Sparse>> own = new ConcurrentHashMap<>();
    private final Map<StageImpact, Optional<Sparse>> whole = new ConcurrentHashMap<>();
    private final AtomicLong remembered = new AtomicLong();

    private record Sparse(int[] places, double[] amounts) {
        static Sparse of(double[] dense) {
            int[] places =
                    IntStream.range(0, dense.length).filter(i -> dense[i] != 0).toArray();
            return new Sparse(
                    places, IntStream.of(places).mapToDouble(i -> dense[i]).toArray());
        }

        void addTo(double[] sum, double times) {
            for (int i = 0; i < places.length; i++) {
                sum[places[i]] += times * amounts[i];
            }
        }
    }

    public FlowTotals(List<Node> nodes) {
        flows = nodes.stream()
                .map(Node::inventory)
                .filter(Objects::nonNull)
                .flatMap(inventory -> inventory.flows().stream())
                .distinct()
                .sorted(LocatedFlow.ORDER)
                .toList();
        flows.forEach(flow -> places.put(flow, places.size()));
        long datasets =
                nodes.stream().filter(node -> node.kind() == Node.Kind.DATASET).count();
        table = datasets * flows.size() > MOST_CELLS
                ? null
                : new InventoryTable(impact -> own(impact).map(known -> {
                    double[] dense = new double[flows.size()];
                    known.addTo(dense, 1);
                    return dense;
                }));
    }

    /** Every flow that the products use. The arrays of amounts that this class returns are in the same order. */
    public List<LocatedFlow> flows() {
        return flows;
    }

    /** Whether a leaf's inventory is known. It is not if any dataset behind it gives only impact results. */
    public boolean isKnown(ProcessContributions.Leaf leaf) {
        return sparse(leaf).isPresent();
    }

    /** The sum over the parts that have an inventory. */
    public double[] of(List<ProcessContributions.Part> parts) {
        double[] sum = new double[flows.size()];
        parts.forEach(part -> sparse(part.leaf()).ifPresent(known -> known.addTo(sum, part.amount())));
        return sum;
    }

    /** A result's whole inventory; empty if any dataset behind it gives only impact results. */
    public Optional<double[]> of(Result result) {
        double[] sum = new double[flows.size()];
        return result.stageImpacts().stream()
                        .allMatch(impact -> add(impact, result.product().referenceAmount(), sum))
                ? Optional.of(sum)
                : Optional.empty();
    }

    private boolean add(StageImpact impact, double times, double[] sum) {
        if (impact.node().kind() == Node.Kind.DELIVERED) {
            // Rules give a hundred links to a few roles, so each supplier's flows are added once.
            return impact.takes().entrySet().stream()
                    .allMatch(item -> (item.getKey().isShared()
                                    ? Map.of(item.getKey(), 1.0)
                                    : item.getKey().takes())
                            .entrySet().stream()
                                    .allMatch(supplier -> add(
                                            supplier.getKey(), times * item.getValue() * supplier.getValue(), sum)));
        }
        if (!impact.isShared()) {
            return impact.links.stream()
                    .allMatch(
                            link -> add(link.supplier(), times * link.exchange().amount(), sum));
        }
        Optional<Sparse> known = whole(impact);
        known.ifPresent(flows -> flows.addTo(sum, times));
        return known.isPresent();
    }

    private Optional<Sparse> sparse(ProcessContributions.Leaf leaf) {
        return leaf.opened() ? own(leaf.impact()) : whole(leaf.impact());
    }

    private Optional<Sparse> own(StageImpact impact) {
        return own.computeIfAbsent(impact, key -> {
            Inventory inventory = impact.node().inventory();
            if (impact.own() == null) {
                return Optional.of(Sparse.of(new double[0]));
            }
            return Optional.ofNullable(inventory)
                    .map(known -> new Sparse(
                            known.flows().stream()
                                    .mapToInt(flow -> requireNonNull(places.get(flow)))
                                    .toArray(),
                            known.amounts()));
        });
    }

    private Optional<Sparse> whole(StageImpact impact) {
        Optional<Sparse> known = impact.links.isEmpty() ? own(impact) : whole.get(impact);
        if (known == null) {
            known = follow(impact);
            if (remembered.addAndGet(known.map(flows -> flows.places.length).orElse(1)) < MOST_REMEMBERED) {
                whole.put(impact, known);
            }
        }
        return known;
    }

    private Optional<Sparse> follow(StageImpact impact) {
        if (table != null && impact.node().kind() == Node.Kind.DATASET) {
            return table.of(impact).map(Sparse::of);
        }
        var opened = new LinkedHashMap<StageImpact, Double>(Map.of(impact, 1.0));
        var closed = new LinkedHashMap<StageImpact, Double>();
        new Trace(
                        node -> table == null || node.kind() != Node.Kind.DATASET,
                        step -> (step.opened() ? opened : closed).merge(step.supplier(), step.amount(), Double::sum))
                .demand(impact, 1)
                .run();
        double[] sum = new double[flows.size()];
        return addAll(opened, this::own, sum) && addAll(closed, this::whole, sum)
                ? Optional.of(Sparse.of(sum))
                : Optional.empty();
    }

    private static boolean addAll(
            Map<StageImpact, Double> levels, Function<StageImpact, Optional<Sparse>> flowsOf, double[] sum) {
        for (var drawn : levels.entrySet()) {
            Sparse known = flowsOf.apply(drawn.getKey()).orElse(null);
            if (known == null) {
                return false;
            }
            known.addTo(sum, drawn.getValue());
        }
        return true;
    }
}
