package footprint.impact.solve;

import footprint.basics.method.Flow;
import footprint.basics.method.Inventory;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.inventory.InventoryModel;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.system.Node;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The elementary flows behind one unit of a dataset or product, summed over its whole supply chain, in their sources' own names and units.
 *
 * @param reached the datasets that it draws on
 * @param resultsOnly those of them that give no inventory, and so are missing from the flows
 */
public record LifeCycleInventory(List<Row> rows, Set<Node> reached, List<Node> resultsOnly) {

    /** The EF flow is a UUID, or "" for a flow that is not mapped. */
    public record Row(String flow, String compartment, boolean input, String unit, double amount, String efFlow) {}

    private record Key(String flow, String compartment, boolean input, String unit, String id, String efFlow) {
        static final Comparator<Key> ORDER = Comparator.comparing(Key::flow)
                .thenComparing(Key::compartment)
                .thenComparing(Key::input)
                .thenComparing(Key::unit)
                .thenComparing(Key::id)
                .thenComparing(Key::efFlow);
    }

    /** The roots are the buckets of the one unit. */
    public static LifeCycleInventory of(List<StageImpact> roots, InventoryModel model) {
        Map<Node, Double> levels = levelsOf(roots.stream());
        var sums = new TreeMap<Key, Double>(Key.ORDER);
        levels.forEach((node, level) -> add(node, level, model, sums));
        return new LifeCycleInventory(
                sums.entrySet().stream()
                        .filter(sum -> sum.getValue() != 0)
                        .map(sum -> new Row(
                                sum.getKey().flow,
                                sum.getKey().compartment,
                                sum.getKey().input,
                                sum.getKey().unit,
                                sum.getValue(),
                                sum.getKey().efFlow))
                        .toList(),
                Set.copyOf(levels.keySet()),
                levels.keySet().stream()
                        .filter(node -> node.inventory() == null)
                        .sorted(Node.ORDER)
                        .toList());
    }

    /** How much of each node with burdens of its own is needed for one unit of every root. */
    public static Map<Node, Double> levelsOf(Stream<StageImpact> roots) {
        var levels = new LinkedHashMap<Node, Double>();
        BiConsumer<StageImpact, Double> need = (impact, amount) -> {
            if (impact.own() != null) {
                levels.merge(impact.node(), amount, Double::sum);
            }
        };
        var trace = new Trace(node -> true, step -> need.accept(step.supplier(), step.amount()));
        roots.forEachOrdered(root -> {
            need.accept(root, 1.0);
            trace.demand(root, 1);
        });
        trace.run();
        return levels;
    }

    private static void add(Node node, double level, InventoryModel model, Map<Key, Double> sums) {
        Inventory inventory = node.inventory();
        BackgroundDataset dataset = model.datasets().get(node);
        ProcessDataset process = dataset == null ? null : dataset.process();
        if (inventory == null) {
            return;
        }
        if (process == null) {
            double[] amounts = inventory.amounts();
            for (int i = 0; i < amounts.length; i++) {
                Flow flow = inventory.flows().get(i).flow();
                sums.merge(
                        new Key(flow.name(), flow.compartment(), flow.input(), flow.unit(), flow.uuid(), flow.uuid()),
                        level * amounts[i],
                        Double::sum);
            }
            return;
        }
        double scale = level * process.perUnit();
        for (DatasetExchange exchange : process.exchanges()) {
            DatasetFlow flow = exchange.flow();
            Optional<Flow> mapped = flow.type() == FlowType.ELEMENTARY || flow.type() == FlowType.UNKNOWN
                    ? model.background().efFlowOf(flow)
                    : Optional.empty();
            if (flow.type() == FlowType.ELEMENTARY || mapped.isPresent()) {
                sums.merge(
                        new Key(
                                flow.name(),
                                flow.compartment(),
                                exchange.input(),
                                flow.unit(),
                                flow.id(),
                                mapped.map(Flow::uuid).orElse("")),
                        scale * exchange.amount() * exchange.allocated(),
                        Double::sum);
            }
        }
    }
}
