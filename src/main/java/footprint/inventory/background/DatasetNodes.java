package footprint.inventory.background;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystemBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The nodes that stand for the background's datasets in one product system, and the defects that they carry. */
public final class DatasetNodes {
    private final Background background;
    private final ProductSystemBuilder system;
    private final Map<BackgroundDataset, Node> nodes = new IdentityHashMap<>();
    private final List<Defect> defects = new ArrayList<>();
    private final Map<BackgroundDataset, List<UncertainExchange>> uncertainLinks = new IdentityHashMap<>();

    private DatasetNodes(Background background, ProductSystemBuilder system) {
        this.background = background;
        this.system = system;
    }

    /** The faults are those found so far, which may touch a dataset's rows in the emissions table. */
    public static DatasetNodes open(Background background, ProductSystemBuilder system, Map<String, Cell> faults) {
        var datasets = new DatasetNodes(background, system);
        background.all().forEach(dataset -> datasets.open(dataset, faults));
        return datasets;
    }

    private void open(BackgroundDataset dataset, Map<String, Cell> faults) {
        Node node = system.node(Node.Kind.DATASET, dataset.id(), dataset.name(), dataset.source(), dataset.measure());
        nodes.put(dataset, node);
        system.describe(node, dataset.quality());
        if (dataset.illustrative()) {
            system.flag(node, DataFlags.ILLUSTRATIVE);
        }
        addDefects(node, dataset.defects());
        Characterisation content = dataset.content();
        if (content != null) {
            system.score(node, content.scores(), content.inventory());
            addDefects(node, content.defects());
        }
        Cell fault = dataset.faultyRow() == null && dataset.takesEmissions()
                ? faults.get(dataset.key())
                : dataset.faultyRow();
        if (fault != null) {
            addDefects(
                    node,
                    List.of(Problem.error(
                            "faulty-dataset",
                            dataset.source(),
                            dataset.id(),
                            "It cannot be used until the problem at %s is corrected.".formatted(fault))));
        }
    }

    void addDefects(Node node, List<Problem> problems) {
        for (Problem problem : problems) {
            system.flag(node, problem.isError() ? DataFlags.errorAt(problem.cell()) : DataFlags.gapAt(problem.cell()));
            defects.add(new Defect(node, problem));
        }
    }

    void noteUncertain(BackgroundDataset dataset, List<UncertainExchange> links) {
        if (!links.isEmpty()) {
            uncertainLinks.put(dataset, links);
        }
    }

    /** Those of its flows and its suppliers' products that its database gives a distribution for. */
    public List<UncertainExchange> uncertainExchangesOf(BackgroundDataset dataset) {
        return Stream.concat(
                        background.uncertainFlowsOf(dataset).stream(),
                        uncertainLinks.getOrDefault(dataset, List.of()).stream())
                .toList();
    }

    public Background background() {
        return background;
    }

    public Node nodeOf(BackgroundDataset dataset) {
        return requireNonNull(nodes.get(dataset));
    }

    /** In the order of their keys. */
    public List<Node> all() {
        return background.all().stream().map(this::nodeOf).toList();
    }

    /** In the order of their keys. */
    public Map<Node, BackgroundDataset> byNode() {
        var datasets = new LinkedHashMap<Node, BackgroundDataset>();
        background.all().forEach(dataset -> datasets.put(nodeOf(dataset), dataset));
        return Collections.unmodifiableMap(datasets);
    }

    public Optional<Node> withId(String key) {
        return background.withId(key).map(this::nodeOf);
    }

    public Stream<Node> withName(String key) {
        return background.withName(key).stream().map(this::nodeOf);
    }

    public List<Defect> defects() {
        return defects.stream()
                .sorted(Comparator.comparing(Defect::problem, Problem.ORDER))
                .toList();
    }
}
