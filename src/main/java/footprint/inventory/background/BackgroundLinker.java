package footprint.inventory.background;

import footprint.basics.problem.Cell;
import footprint.basics.process.DatasetFlow;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystemBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/** Links all background processes to their providers, and records the gaps that are left. */
public final class BackgroundLinker {
    private BackgroundLinker() {}

    /** The faults are by id, and include the datasets of files that can no longer be read. */
    public static void link(
            DatasetNodes datasets,
            ProductSystemBuilder system,
            UserProviders named,
            Map<String, Cell> faults,
            GapLog log) {
        var providers = new Providers(datasets.background());
        var all = new ArrayList<ProcessLinks>();
        var empty = new HashMap<Node, DatasetFlow>();
        for (BackgroundDataset dataset : datasets.background().all()) {
            Characterisation content = dataset.content();
            if (content != null) {
                ProcessLinks links = new ProcessLinker(dataset, datasets, providers, named, faults).link(content);
                all.add(links);
                datasets.noteUncertain(dataset, links.uncertain());
                if (links.emptyProduct() != null) {
                    empty.put(datasets.nodeOf(dataset), links.emptyProduct());
                }
            }
        }
        all.forEach(links -> add(links, datasets.nodeOf(links.dataset()), empty, system, log));
    }

    /** Databases stand in for a missing supplier with an empty process. To a process with other burdens, that is a missing supplier still. */
    private static void add(
            ProcessLinks links, Node node, Map<Node, DatasetFlow> empty, ProductSystemBuilder system, GapLog log) {
        boolean hasBurdens = links.content().hasFlows()
                || links.draws().stream().anyMatch(draw -> !empty.containsKey(draw.target()));
        var gaps = new ArrayList<>(links.gaps());
        for (Exchange draw : links.draws()) {
            DatasetFlow missing = hasBurdens ? empty.get(draw.target()) : null;
            if (missing == null) {
                system.add(node, draw);
            } else {
                gaps.add(new Gap(Gap.Kind.EMPTY_PROVIDER, missing, draw.amount()));
            }
        }
        links.lostFiles().forEach(file -> system.flag(node, DataFlags.errorAt(file)));
        log.add(links.dataset(), links.content(), gaps);
    }
}
