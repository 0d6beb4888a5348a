package footprint.inventory.checks;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowCounts;
import footprint.inventory.background.Background;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Warns of what counts in no result, and of datasets that reach further than their use. */
public final class UnusedRowCheck {
    private UnusedRowCheck() {}

    /** Takes the nodes that hold one id's rows. */
    public static void check(List<Node> consumers, RowCounts counts, Problems problems) {
        var idle = new ArrayList<ExchangeRow>();
        for (Node node : consumers) {
            for (Exchange exchange : node.exchanges()) {
                if (exchange.origin() instanceof ExchangeRow row && !node.counts(exchange)) {
                    idle.add(row);
                }
            }
        }
        counts.add(RowCounts.Count.USED, -idle.size());
        counts.add(RowCounts.Count.SKIPPED, idle.size());
        if (consumers.stream().anyMatch(Node::isUsed)) {
            idle.forEach(row -> problems.warn(
                    "counts-nowhere",
                    row.cell("stage"),
                    Words.label(row.stage()),
                    "This row of '%s' counts in no result. An input brings its burdens up to the gate and an outside maker's delivery; use and end of life come only with the fate resold, and an intermediate has neither."
                            .formatted(row.id())));
        } else if (consumers.stream().allMatch(node -> node.flags().error() == null)) {
            idle.stream()
                    .min(InputRow.BY_PLACE)
                    .ifPresent(row -> problems.warn(
                            "counts-nowhere",
                            row.idCell(),
                            row.id(),
                            "No product draws on '%s', which leaves %s out of every result."
                                    .formatted(row.id(), Words.count(idle.size(), "row"))));
        }
    }

    public static void checkBoundaries(ProductSystem system, Background background, Problems problems) {
        var pastGate = new IdentityHashMap<Node, Background.Dataset>();
        background.all().stream()
                .filter(dataset -> dataset.boundary() != InputRow.Boundary.GATE
                        && dataset.node().isUsed())
                .forEach(dataset -> pastGate.put(dataset.node(), dataset));
        if (pastGate.isEmpty()) {
            return;
        }
        var uses = new IdentityHashMap<Node, SortedSet<Cell>>();
        Stream.concat(system.products().stream().map(ProductSystem.StudiedProduct::node), system.shared().stream())
                .forEach(consumer -> consumer.exchanges().forEach(exchange -> {
                    InputRow row = exchange.origin();
                    if (row != null
                            && pastGate.containsKey(exchange.target())
                            && !(row instanceof InputRow.WithAttributes booked
                                    && booked.attributes().stage() != null
                                    && !booked.attributes().stage().isUpToGate())) {
                        consumer.flag(DataFlags.of(new Finding(
                                "PEF 4.2",
                                Finding.Verdict.FAIL,
                                "'%s' runs past the gate but is used before it, so later stages may count twice. Use a dataset that ends at the gate."
                                        .formatted(exchange.target().name()))));
                        uses.computeIfAbsent(exchange.target(), node -> new TreeSet<>())
                                .add(row.cell(row instanceof InputRow.Supply ? "from" : "item"));
                    }
                }));
        uses.forEach((node, cells) -> {
            Background.Dataset dataset = requireNonNull(pastGate.get(node));
            problems.warn(
                    "past-the-gate",
                    cells.first(),
                    node.id(),
                    "'%s' runs to the %s, but is used before the gate in %s. Its packaging, distribution and use may be counted twice; prefer a dataset that ends at the gate."
                            .formatted(
                                    dataset.name(), Words.label(dataset.boundary()), Words.count(cells.size(), "row")));
        });
    }

    /** The faults in a dataset's rows are errors if a product uses it, and warnings if none does. */
    public static void gradeDatasetRows(InputData input, Background background, Problems problems) {
        var used = new HashSet<Cell>();
        var unused = new HashSet<Cell>();
        for (Background.Dataset dataset : background.all()) {
            String key = Words.key(dataset.node().id());
            Cell faulty = input.spoiltDatasets.get(key);
            if (dataset.node().isUsed() && faulty != null) {
                used.add(faulty.startOfRow());
            } else if (!dataset.node().isUsed()
                    && dataset.takesEmissions()
                    && !input.products.containsKey(key)
                    && !input.outputs.containsKey(key)) {
                input.exchangeRows.getOrDefault(key, List.of()).stream()
                        .filter(ExchangeRow::isEmission)
                        .forEach(row -> unused.add(row.idCell().startOfRow()));
            }
        }
        problems.regrade(used, Problem.Severity.ERROR);
        problems.regrade(unused, Problem.Severity.WARNING);
    }
}
