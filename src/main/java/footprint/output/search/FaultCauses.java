package footprint.output.search;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.impact.solve.Solutions;
import footprint.inventory.InventoryModel;
import footprint.inventory.background.Defect;
import footprint.inventory.system.Node;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says why a dataset has an error, or why it has a gap. Its flags say only where the cause lies, and a whole database may lie at one place. */
final class FaultCauses {
    private final Map<Node, List<Defect>> own;
    private final Map<Node, Defect> nearest = new HashMap<>();
    private final Map<Cell, Problem> others = new HashMap<>();

    /** The consumers are those of each supplier. */
    FaultCauses(Problem.Severity severity, InventoryModel model, Solutions solutions, Map<Node, List<Node>> consumers) {
        List<Defect> defects = model.defects().stream()
                .filter(defect -> defect.problem().severity() == severity)
                .toList();
        own = defects.stream().collect(Collectors.groupingBy(Defect::dataset));
        var open = new ArrayDeque<Node>();
        for (Defect defect : defects) {
            if (nearest.putIfAbsent(defect.dataset(), defect) == null) {
                open.add(defect.dataset());
            }
        }
        for (Node supplier = open.poll(); supplier != null; supplier = open.poll()) {
            for (Node consumer : consumers.getOrDefault(supplier, List.of())) {
                if (nearest.putIfAbsent(consumer, requireNonNull(nearest.get(supplier))) == null) {
                    open.add(consumer);
                }
            }
        }
        Stream.concat(solutions.problems().stream(), model.diagnostics().problems().stream())
                .forEach(problem -> others.putIfAbsent(problem.cell(), problem));
    }

    /** Its own defects; else that of its nearest supplier with one; else the problem at the flagged place, such as a loop. */
    String of(Node dataset, Cell flagged) {
        List<Defect> defects = own.getOrDefault(dataset, List.of());
        if (!defects.isEmpty()) {
            return defects.stream()
                    .map(defect -> defect.problem().message())
                    .distinct()
                    .collect(Collectors.joining(" "));
        }
        Defect inherited = nearest.get(dataset);
        if (inherited != null) {
            return "In its supply chain, '%s': %s"
                    .formatted(inherited.name(), inherited.problem().message());
        }
        Problem problem = others.get(flagged);
        return problem == null ? "See %s.".formatted(flagged) : "At %s: %s".formatted(flagged, problem.message());
    }
}
