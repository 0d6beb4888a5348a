package footprint.output.search;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.impact.solve.Solutions;
import footprint.impact.solve.StageImpact;
import footprint.inventory.InventoryModel;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.background.Defect;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a user needs to know to choose a dataset.
 *
 * @param scores of one unit, with its supply chain; unknown if it is unusable
 * @param why what makes it unusable or incomplete, or ""
 */
public record CatalogueEntry(BackgroundDataset dataset, Impacts scores, State state, String why) {
    /** From best to worst. */
    public enum State {
        COMPLETE,
        INCOMPLETE,
        UNUSABLE
    }

    /** All datasets, in the order of their ids. */
    public static List<CatalogueEntry> of(InventoryModel model, Solutions solutions) {
        Map<Node, List<Defect>> own = model.defects().stream().collect(Collectors.groupingBy(Defect::dataset));
        // A node's flags say only where a fault lies, which may be in a supplier.
        Map<Cell, List<Problem>> byPlace = Stream.of(
                        model.defects().stream().map(Defect::named),
                        solutions.problems().stream(),
                        model.diagnostics().problems().stream())
                .flatMap(Function.identity())
                .collect(Collectors.groupingBy(Problem::cell));
        var entries = new ArrayList<CatalogueEntry>();
        model.datasets().forEach((node, dataset) -> {
            List<StageImpact> impacts = solutions.leading().stageImpactsOf(node);
            DataFlags flags = impacts.stream().map(StageImpact::flags).reduce(node.flags(), DataFlags::and);
            Impacts scores = impacts.stream().map(StageImpact::scores).reduce(Impacts.ZERO, Impacts::plus);
            List<Problem> defects = own.getOrDefault(node, List.of()).stream()
                    .map(Defect::problem)
                    .toList();
            Cell error = flags.error();
            Cell gap = flags.gap();
            if (error != null) {
                entries.add(new CatalogueEntry(
                        dataset, Impacts.UNKNOWN, State.UNUSABLE, why(defects, true, error, byPlace)));
            } else if (gap != null) {
                entries.add(new CatalogueEntry(dataset, scores, State.INCOMPLETE, why(defects, false, gap, byPlace)));
            } else {
                entries.add(new CatalogueEntry(dataset, scores, State.COMPLETE, ""));
            }
        });
        return entries;
    }

    private static String why(List<Problem> defects, boolean error, Cell place, Map<Cell, List<Problem>> byPlace) {
        String own = defects.stream()
                .filter(problem -> problem.isError() == error)
                .map(Problem::message)
                .distinct()
                .collect(Collectors.joining(" "));
        if (!own.isEmpty()) {
            return own;
        }
        return byPlace.getOrDefault(place, List.of()).stream()
                .min(Comparator.comparing(problem -> problem.isError() != error))
                .map(problem -> "In its supply chain, at %s: %s".formatted(place, problem.message()))
                .orElse("See %s.".formatted(place));
    }

    /** The database or file that it comes from. */
    public String source() {
        return dataset.database();
    }

    public double rating() {
        return dataset.quality().ratings().overall();
    }
}
