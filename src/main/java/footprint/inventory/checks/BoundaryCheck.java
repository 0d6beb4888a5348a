package footprint.inventory.checks;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.inventory.background.Agribalyse;
import footprint.inventory.background.Background;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.background.DatasetNodes;
import footprint.inventory.index.LinkContext;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.inventory.system.UseMarks;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds datasets that run past the gate but are used before it, so that later stages may count twice (PEF method, 4.2). */
public record BoundaryCheck(Background background, Map<Node, BackgroundDataset> pastGate) {
    /** Looks for those of the datasets that some result uses. */
    public static BoundaryCheck of(DatasetNodes datasets, UseMarks use) {
        var pastGate = new IdentityHashMap<Node, BackgroundDataset>();
        datasets.background().all().stream()
                .filter(dataset -> dataset.boundary() != InputRow.Boundary.GATE && use.isUsed(datasets.nodeOf(dataset)))
                .forEach(dataset -> pastGate.put(datasets.nodeOf(dataset), dataset));
        return new BoundaryCheck(datasets.background(), pastGate);
    }

    public void check(Stream<Node> consumers, LinkContext context) {
        if (pastGate.isEmpty()) {
            return;
        }
        var uses = new IdentityHashMap<Node, SortedSet<Cell>>();
        consumers.forEach(consumer -> consumer.exchanges().forEach(exchange -> {
            InputRow row = exchange.origin();
            if (row != null && pastGate.containsKey(exchange.target()) && !namesStageAfterGate(row)) {
                context.system()
                        .flag(
                                consumer,
                                DataFlags.of(new Finding(
                                        PefRequirement.LIFE_CYCLE_STAGES,
                                        Finding.Verdict.FAIL,
                                        "'%s' runs past the gate but is used before it, so later stages may count twice. Use a dataset that ends at the gate."
                                                .formatted(exchange.target().name()))));
                uses.computeIfAbsent(exchange.target(), node -> new TreeSet<>())
                        .add(row.cell(row instanceof InputRow.Supply ? "from" : "item"));
            }
        }));
        uses.forEach((node, cells) -> {
            BackgroundDataset dataset = requireNonNull(pastGate.get(node));
            context.problems()
                    .warn(
                            "past-the-gate",
                            cells.first(),
                            node.id(),
                            "'%s' runs to the %s, but is used before the gate in %s. Its packaging, distribution and use may be counted twice; %s."
                                    .formatted(
                                            dataset.name(),
                                            Words.label(dataset.boundary()),
                                            Words.count(cells.size(), "row"),
                                            advice(dataset, background)));
        });
    }

    private static boolean namesStageAfterGate(InputRow row) {
        Stage stage = row instanceof InputRow.WithAttributes placed
                ? placed.attributes().stage()
                : null;
        return stage != null && !stage.isUpToGate();
    }

    private static String advice(BackgroundDataset dataset, Background background) {
        return Agribalyse.idAtGate(dataset)
                .map(id -> background.withId(Words.key(id)).isPresent()
                        ? "write '%s', which ends at the factory gate".formatted(id)
                        : "add ADEME's file by stage to input/background/ and write '%s', which ends at the factory gate"
                                .formatted(id))
                .orElse("prefer a dataset that ends at the gate");
    }
}
