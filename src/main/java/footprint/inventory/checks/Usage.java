package footprint.inventory.checks;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Remark;
import footprint.basics.problem.Words;
import footprint.input.rows.Burden;
import footprint.input.rows.Entry;
import footprint.input.rows.Ledger;
import footprint.input.rows.Tally;
import footprint.inventory.background.Background;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Line;
import footprint.inventory.system.Network;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Warns of what counts in no result, and of datasets that reach further than their use. */
public final class Usage {
    private Usage() {}

    /** Takes the nodes that hold one id's rows. */
    public static void check(List<Node> holders, Tally tally, Problems problems) {
        var idle = new ArrayList<Burden>();
        for (Node node : holders) {
            for (Line line : node.lines()) {
                if (line.origin() instanceof Burden row && !node.counts(line)) {
                    idle.add(row);
                }
            }
        }
        tally.add(Tally.Count.USED, -idle.size());
        tally.add(Tally.Count.SKIPPED, idle.size());
        if (holders.stream().anyMatch(Node::isUsed)) {
            idle.forEach(row -> problems.warn(
                    "counts-nowhere",
                    row.cell("stage"),
                    Words.label(row.stage()),
                    "This row of '%s' counts in no result. An input brings its burdens up to the gate and an outside maker's delivery; use and end of life come only with the fate resold, and an intermediate has neither."
                            .formatted(row.id())));
        } else if (holders.stream().allMatch(node -> node.caveat().error() == null)) {
            idle.stream()
                    .min(Entry.BY_PLACE)
                    .ifPresent(row -> problems.warn(
                            "counts-nowhere",
                            row.idCell(),
                            row.id(),
                            "No product draws on '%s', which leaves %s out of every result."
                                    .formatted(row.id(), Words.count(idle.size(), "row"))));
        }
    }

    public static void checkBoundaries(Network network, Background background, Problems problems) {
        var pastGate = new IdentityHashMap<Node, Background.Dataset>();
        background.all().stream()
                .filter(dataset -> dataset.boundary() != Entry.Boundary.GATE
                        && dataset.node().isUsed())
                .forEach(dataset -> pastGate.put(dataset.node(), dataset));
        if (pastGate.isEmpty()) {
            return;
        }
        var uses = new IdentityHashMap<Node, SortedSet<Cell>>();
        Stream.concat(network.products().stream().map(Network.Listed::node), network.shared().stream())
                .forEach(holder -> holder.lines().forEach(line -> {
                    Entry row = line.origin();
                    if (row != null
                            && pastGate.containsKey(line.target())
                            && !(row instanceof Entry.Booked booked
                                    && booked.terms().stage() != null
                                    && !booked.terms().stage().isUpToGate())) {
                        holder.flag(Caveat.of(new Remark(
                                "PEF 4.2",
                                Remark.Verdict.FAIL,
                                "'%s' runs past the gate but is used before it, so later stages may count twice. Use a dataset that ends at the gate."
                                        .formatted(line.target().name()))));
                        uses.computeIfAbsent(line.target(), node -> new TreeSet<>())
                                .add(row.cell(row instanceof Entry.Source ? "from" : "item"));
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
    public static void gradeDatasetRows(Ledger ledger, Background background, Problems problems) {
        var used = new HashSet<Cell>();
        var unused = new HashSet<Cell>();
        for (Background.Dataset dataset : background.all()) {
            String key = Words.key(dataset.node().id());
            Cell faulty = ledger.spoiltDatasets.get(key);
            if (dataset.node().isUsed() && faulty != null) {
                used.add(faulty.startOfRow());
            } else if (!dataset.node().isUsed()
                    && dataset.takesEmissions()
                    && !ledger.products.containsKey(key)
                    && !ledger.outputs.containsKey(key)) {
                ledger.burdens.getOrDefault(key, List.of()).stream()
                        .filter(Burden::isEmission)
                        .forEach(row -> unused.add(row.idCell().startOfRow()));
            }
        }
        problems.regrade(used, Problem.Severity.ERROR);
        problems.regrade(unused, Problem.Severity.WARNING);
    }
}
