package footprint.output.search;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.impact.solve.Solutions;
import footprint.impact.solve.StageImpact;
import footprint.inventory.InventoryModel;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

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
        var consumers = new HashMap<Node, List<Node>>();
        model.datasets()
                .keySet()
                .forEach(node -> node.exchanges()
                        .forEach(exchange -> consumers
                                .computeIfAbsent(exchange.target(), supplier -> new ArrayList<>(2))
                                .add(node)));
        var errors = new FaultCauses(Problem.Severity.ERROR, model, solutions, consumers);
        var gaps = new FaultCauses(Problem.Severity.WARNING, model, solutions, consumers);
        var entries = new ArrayList<CatalogueEntry>();
        model.datasets().forEach((node, dataset) -> {
            List<StageImpact> impacts = solutions.leading().stageImpactsOf(node);
            DataFlags flags = impacts.stream().map(StageImpact::flags).reduce(node.flags(), DataFlags::and);
            Impacts scores = impacts.stream().map(StageImpact::scores).reduce(Impacts.ZERO, Impacts::plus);
            Cell error = flags.error();
            Cell gap = flags.gap();
            if (error != null) {
                entries.add(new CatalogueEntry(dataset, Impacts.UNKNOWN, State.UNUSABLE, errors.of(node, error)));
            } else if (gap != null) {
                entries.add(new CatalogueEntry(dataset, scores, State.INCOMPLETE, gaps.of(node, gap)));
            } else {
                entries.add(new CatalogueEntry(dataset, scores, State.COMPLETE, ""));
            }
        });
        return entries;
    }

    /** The database or file that it comes from. */
    public String source() {
        return dataset.database();
    }

    public double rating() {
        return dataset.quality().ratings().overall();
    }
}
