package footprint.input.format;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The files of one database that could not be read. Any of them may be the provider that an exchange should have found. */
public final class DamagedParts {
    private final Set<String> names = new TreeSet<>();

    public void add(Cell part) {
        names.add(part.sheet().isEmpty() ? part.file() : part.sheet());
    }

    public boolean isEmpty() {
        return names.isEmpty();
    }

    /** Makes each dataset incomplete that relies on finding a provider by its flow. */
    public List<ProcessDataset> flag(List<ProcessDataset> datasets) {
        return isEmpty() ? datasets : datasets.stream().map(this::flag).toList();
    }

    private ProcessDataset flag(ProcessDataset dataset) {
        List<String> flows = dataset.exchanges().stream()
                .filter(DamagedParts::looksForProvider)
                .map(exchange -> exchange.flow().name())
                .distinct()
                .sorted()
                .toList();
        return flows.isEmpty()
                ? dataset
                : dataset.withDefect(Problem.warning(
                        "doubtful-provider",
                        dataset.source(),
                        dataset.id(),
                        "It names no provider for %s, and the right one may be in a file that cannot be read: %s. Copy that file again, or remove it."
                                .formatted(Words.some(flows), Words.some(names))));
    }

    private static boolean looksForProvider(DatasetExchange exchange) {
        FlowType type = exchange.flow().type();
        return exchange.provider().isEmpty()
                && exchange.amount() != 0
                && (type == FlowType.WASTE || type == FlowType.PRODUCT && exchange.input());
    }
}
