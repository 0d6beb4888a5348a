package footprint.input.format.ilcd;

import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Settles what depends on the other datasets of a database: which of them an exchange names, and whether a flow only passes through. */
final class Links {
    private static final double SAME = 1e-9;

    /** The reference flow of each dataset, by its id. */
    private final Map<String, String> references = new HashMap<>();

    /** The flows that some dataset makes or treats, and does not merely pass on. */
    private final Set<String> provided = new HashSet<>();

    private Links(List<ProcessDataset> datasets) {
        for (ProcessDataset dataset : datasets) {
            DatasetExchange reference = dataset.reference();
            if (reference != null) {
                references.put(dataset.id(), reference.flow().id());
                if (!passesOn(dataset, reference)) {
                    provided.add(reference.flow().id());
                }
            }
        }
    }

    static List<ProcessDataset> settle(List<ProcessDataset> datasets) {
        return datasets.stream().map(new Links(datasets)::settle).toList();
    }

    private ProcessDataset settle(ProcessDataset dataset) {
        List<DatasetExchange> exchanges = withoutCargo(dataset.exchanges());
        DatasetExchange reference = dataset.reference();
        if (reference != null && passesOn(dataset, reference)) {
            DatasetFlow flow = reference.flow();
            if (!provided.contains(flow.id())) {
                DatasetExchange cargo = reference;
                exchanges.removeIf(exchange -> cancels(exchange, cargo));
            }
            // Under the flow's own id it would provide itself, and pass for the flow's maker elsewhere.
            reference = new DatasetExchange(
                    DatasetFlow.of(
                            ProcessConversion.idOf(dataset.id(), flow.id()), flow.name(), flow.type(), flow.unit()),
                    reference.input(),
                    reference.amount());
        }
        return new ProcessDataset(
                dataset.source(),
                dataset.id(),
                dataset.description(),
                dataset.type(),
                reference,
                exchanges.stream().map(this::withProvider).toList(),
                dataset.results(),
                dataset.quality(),
                dataset.declarations(),
                dataset.defects());
    }

    /** Whether just as much of its reference flow goes the other way, so that it makes or treats none on balance. */
    private static boolean passesOn(ProcessDataset dataset, DatasetExchange reference) {
        double opposite = dataset.exchanges().stream()
                .filter(exchange -> exchange.flow().equals(reference.flow()) && exchange.input() != reference.input())
                .mapToDouble(exchange -> exchange.amount() * exchange.allocated())
                .sum();
        return mayBeCargo(reference) && Ilcd.agree(opposite, reference.amount(), SAME);
    }

    /** Leaves out each flow that goes in and comes out in the same amount. */
    private static List<DatasetExchange> withoutCargo(List<DatasetExchange> exchanges) {
        var kept = new ArrayList<DatasetExchange>(exchanges.size());
        var unpaired = new HashMap<DatasetExchange, Integer>();
        var cargo = new BitSet();
        for (int i = 0; i < exchanges.size(); i++) {
            DatasetExchange exchange = exchanges.get(i);
            if (mayBeCargo(exchange) && exchange.provider().isEmpty()) {
                Integer partner = unpaired.remove(new DatasetExchange(
                        exchange.flow(), !exchange.input(), exchange.amount() * exchange.allocated()));
                if (partner == null) {
                    unpaired.put(
                            new DatasetExchange(
                                    exchange.flow(), exchange.input(), exchange.amount() * exchange.allocated()),
                            i);
                } else {
                    cargo.set(partner);
                    cargo.set(i);
                }
            }
        }
        IntStream.range(0, exchanges.size())
                .filter(i -> !cargo.get(i))
                .mapToObj(exchanges::get)
                .forEach(kept::add);
        return kept;
    }

    private static boolean mayBeCargo(DatasetExchange exchange) {
        return exchange.flow().type() != FlowType.ELEMENTARY
                && !exchange.flow().id().isEmpty()
                && exchange.amount() > 0;
    }

    private static boolean cancels(DatasetExchange exchange, DatasetExchange reference) {
        return exchange.flow().equals(reference.flow())
                && exchange.input() != reference.input()
                && exchange.provider().isEmpty()
                && Ilcd.agree(exchange.amount(), reference.amount(), SAME);
    }

    /** A process that is named for a flow other than its reference provides it only through that co-product's dataset. A trip alone provides no cargo. */
    private DatasetExchange withProvider(DatasetExchange exchange) {
        String made = references.get(exchange.provider());
        if (made == null || (made.equals(exchange.flow().id()) && provided.contains(made))) {
            return exchange;
        }
        return exchange.withProvider(
                ProcessConversion.idOf(exchange.provider(), exchange.flow().id()));
    }
}
