package footprint.inventory.checks;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowCounts;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.background.DatasetNodes;
import footprint.inventory.index.LinkContext;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.UseMarks;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Warns of inputs and emissions that count in no result, and grades the faults in a dataset's rows by whether it is used. */
public record UnusedRowCheck(LinkContext context, UseMarks use) {

    /** Checks one activity, given the nodes to which its rows were linked. */
    public void check(List<Node> consumers) {
        var unused = new ArrayList<ExchangeRow>();
        for (Node node : consumers) {
            for (Exchange exchange : node.exchanges()) {
                if (exchange.origin() instanceof ExchangeRow row
                        && exchange.amount() != 0
                        && !use.counts(node, exchange)) {
                    unused.add(row);
                }
            }
        }
        context.diagnostics().recount(RowCounts.Count.SKIPPED, unused.size());
        if (consumers.stream().anyMatch(use::isUsed)) {
            unused.forEach(row -> context.problems()
                    .warn(
                            "counts-nowhere",
                            row.cell("stage"),
                            Words.label(row.stage()),
                            "This row of '%s' counts in no result. An input brings its burdens up to the gate and an outside maker's delivery; use and end of life come only with the fate resold, and an intermediate has neither."
                                    .formatted(row.id())));
        } else if (consumers.stream().allMatch(node -> node.flags().error() == null)) {
            unused.stream()
                    .min(InputRow.BY_PLACE)
                    .ifPresent(row -> context.problems()
                            .warn(
                                    "counts-nowhere",
                                    row.idCell(),
                                    row.id(),
                                    "No product draws on '%s', which leaves %s out of every result."
                                            .formatted(row.id(), Words.count(unused.size(), "row"))));
        }
    }

    /** The faults in a dataset's rows are errors if a product uses it, and warnings if none does. */
    public void gradeRowsOf(DatasetNodes datasets) {
        InputData input = context.input();
        var used = new HashSet<Cell>();
        var unused = new HashSet<Cell>();
        for (BackgroundDataset dataset : datasets.background().all()) {
            String key = dataset.key();
            Cell faulty = dataset.faultyRow();
            boolean isUsed = use.isUsed(datasets.nodeOf(dataset));
            if (isUsed && faulty != null) {
                used.add(faulty.startOfRow());
            } else if (!isUsed
                    && dataset.takesEmissions()
                    && !input.products().containsKey(key)
                    && !input.outputs().containsKey(key)) {
                input.exchangeRows().getOrDefault(key, List.of()).stream()
                        .filter(ExchangeRow::isEmission)
                        .forEach(row -> unused.add(row.idCell().startOfRow()));
            }
        }
        context.problems().regrade(used, Problem.Severity.ERROR);
        context.problems().regrade(unused, Problem.Severity.WARNING);
    }
}
