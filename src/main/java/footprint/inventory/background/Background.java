package footprint.inventory.background;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All datasets, by id and by name. */
public final class Background {
    private static final double SCORE_TOLERANCE = 0.05;

    private final Map<String, Dataset> byId = new TreeMap<>();
    private final Map<String, List<Dataset>> byName = new HashMap<>();
    private final Defects defects = new Defects();
    private final Method method;

    /**
     * A dataset and its node.
     *
     * @param takesEmissions whether rows of the emissions table may give its inventory
     */
    public record Dataset(
            Node node, List<String> names, String location, InputRow.Boundary boundary, boolean takesEmissions) {
        public String name() {
            return names.isEmpty() ? node.id() : names.get(0);
        }
    }

    public Background(InputData input, Method method, Problems problems) {
        this.method = method;
        var processes = new TreeMap<String, ProcessDataset>();
        for (ProcessDataset process : input.processes) {
            ProcessDataset twin = processes.putIfAbsent(process.uuid(), process);
            if (twin == null) {
                addProcess(process, input.datasets.get(process.uuid()), problems);
            } else if (!twin.saysTheSameAs(process)) {
                defects.fault(
                        requireNonNull(byId.get(process.uuid())).node,
                        process.name(),
                        "defined-twice",
                        "It has another definition in %s. Keep one.".formatted(process.source()));
            }
        }
        input.datasets.forEach((key, row) -> {
            if (!processes.containsKey(key)) {
                addRow(row, input.exchangeRows.containsKey(key), input.spoiltDatasets.containsKey(key));
            }
        });
        var spoilt = new HashMap<>(input.spoiltDatasets);
        // Faulty rows of an inventory are recorded under their id, like an activity's.
        input.spoilt.forEach((key, cell) ->
                withId(key).filter(Dataset::takesEmissions).ifPresent(dataset -> spoilt.putIfAbsent(key, cell)));
        spoilt.forEach((key, cell) -> withId(key)
                .ifPresent(dataset -> defects.fault(
                        dataset.node,
                        dataset.name(),
                        "faulty-dataset",
                        "It cannot be used until the problem at %s is corrected.".formatted(cell))));
    }

    public Defects defects() {
        return defects;
    }

    public Collection<Dataset> all() {
        return byId.values();
    }

    public Optional<Dataset> withId(String key) {
        return Optional.ofNullable(byId.get(key));
    }

    public List<Dataset> withName(String key) {
        return byName.getOrDefault(key, List.of());
    }

    private void addRow(InputRow.Dataset row, boolean hasRows, boolean spoilt) {
        var node = new Node(Node.Kind.DATASET, row.id(), row.idCell(), new Measure(row.unit(), null));
        String name = add(new Dataset(node, row.names(), row.location(), row.boundary(), !row.hasScores()))
                .name();
        node.describe(row.quality());
        if (row.illustrative()) {
            node.flag(DataFlags.ILLUSTRATIVE);
        }
        if (spoilt) {
            return;
        }
        if (!row.hasScores()) {
            if (!hasRows) {
                defects.fault(
                        node,
                        name,
                        "empty-dataset",
                        "It gives no indicator and has no emissions rows, and no ILCD process has this UUID.");
            }
            return;
        }
        double recalculated = method.singleScore(row.scores());
        if (Math.abs(recalculated - row.singleScore()) > SCORE_TOLERANCE * Math.abs(row.singleScore())) {
            defects.fault(
                    node,
                    name,
                    "score-mismatch",
                    "Its published single score is %s Pt, but its indicators give %s Pt. Its columns may be shifted, or it is for another EF release. Use another dataset."
                            .formatted(Words.figure(row.singleScore()), Words.figure(recalculated)));
        }
        score(node, name, row.scores());
    }

    void score(Node node, String name, double[] scores) {
        node.score(scores, null);
        List<String> unknown = Indicator.unknownIn(scores);
        if (!unknown.isEmpty()) {
            defects.gap(
                    node,
                    name,
                    "missing-category",
                    "It lacks %s. These and the single score stay empty in every result that uses it."
                            .formatted(Words.some(unknown)));
        }
    }

    private void addProcess(ProcessDataset process, InputRow.@Nullable Dataset declared, Problems problems) {
        var reference = process.reference();
        Optional<Unit> stated = Optional.ofNullable(reference).flatMap(exchange -> Units.parse(exchange.unit()));
        var node = new Node(
                Node.Kind.DATASET,
                process.uuid(),
                process.source(),
                new Measure(stated.orElse(declared == null ? Unit.UNKNOWN : declared.unit()), null));
        add(new Dataset(
                node,
                Stream.concat(Stream.of(process.name()), declared == null ? Stream.empty() : declared.names().stream())
                        .toList(),
                "",
                declared != null && declared.header().columns().containsKey("boundary")
                        ? declared.boundary()
                        : process.marks().toGrave() ? InputRow.Boundary.GRAVE : InputRow.Boundary.GATE,
                false));
        node.describe(declared == null ? process.quality() : declared.quality().orElse(process.quality()));
        if (process.marks().illustrative() || declared != null && declared.illustrative()) {
            node.flag(DataFlags.ILLUSTRATIVE);
        }
        if (process.marks().gaps()) {
            defects.gap(node, process.name(), "declared-gap", "Its provider declares that it has known gaps.");
        }
        if (declared != null && declared.hasScores()) {
            defects.fault(
                    node,
                    process.name(),
                    "defined-twice",
                    "The row at %s also gives indicators for it. Keep one.".formatted(declared.idCell()));
        } else if (stated.isEmpty() && declared == null) {
            defects.fault(
                    node,
                    process.name(),
                    "no-reference",
                    "It names no reference flow or unit. If its inventory is for one unit, add a row to the datasets table with its UUID and that unit.");
        } else if (stated.isPresent() && reference != null && !(Math.abs(reference.amount()) > 0)) {
            defects.fault(node, process.name(), "no-reference-amount", "Its reference flow has no amount.");
        } else if (stated.isEmpty() && declared != null && reference != null && Math.abs(reference.amount()) != 1) {
            problems.warn(
                    "declared-unit",
                    declared.cell("unit"),
                    declared.unit().symbol(),
                    "This row declares the inventory to be for 1 %s, although the process gives a reference amount of %s."
                            .formatted(declared.unit(), Words.figure(reference.amount())));
        } else if (stated.isPresent() && declared != null && !stated.get().equals(declared.unit())) {
            problems.warn(
                    "declared-unit",
                    declared.cell("unit"),
                    declared.unit().symbol(),
                    "The process names its own unit, %s, which is used.".formatted(stated.get()));
        }
    }

    private Dataset add(Dataset dataset) {
        byId.put(Words.key(dataset.node.id()), dataset);
        dataset.node.named(dataset.name());
        dataset.names.stream()
                .map(Words::key)
                .distinct()
                .forEach(name ->
                        byName.computeIfAbsent(name, key -> new ArrayList<>(1)).add(dataset));
        return dataset;
    }
}
