package footprint.app.cli;

import static java.util.Objects.requireNonNull;

import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.WrongUsage;
import footprint.basics.finding.Finding;
import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.impact.solve.FlowTotals;
import footprint.impact.solve.ProcessContributions;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.interpretation.contribution.ContributionTree;
import footprint.interpretation.contribution.Contributor;
import footprint.interpretation.contribution.Hotspots;
import footprint.output.files.Csv;
import footprint.output.files.UnlistedFindings;
import footprint.output.history.History;
import footprint.output.history.Snapshot;
import java.io.IOException;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "explain",
        description = "Shows where a product's result comes from, down to the cells, with its hotspots and findings.")
final class ExplainCommand extends HistoryCommand {
    @CommandLine.Parameters(paramLabel = "PRODUCT", description = "A product's id.")
    private String product = "";

    @CommandLine.Option(
            names = "--category",
            paramLabel = "C",
            description = "The category to follow (default: climate_change), or single_score.")
    private String category = "climate_change";

    @CommandLine.Option(
            names = "--cut",
            paramLabel = "PERCENT",
            description = "Sums up lines below this share of the result (default: 2).")
    private double cut = 2;

    @CommandLine.Option(names = "--run", paramLabel = "RUN", description = "A kept run's number (default: the latest).")
    private @Nullable Integer number;

    @Override
    public Integer call() throws IOException {
        int score = scoreNamed(category);
        History.Kept run = run(number);
        Snapshot snapshot = snapshot(run);
        if (!snapshot.keys().contains(Words.key(product))) {
            throw new WrongUsage("Run %d has no product '%s'.%s"
                    .formatted(run.number(), product, Spelling.hint(product, snapshot.keys())));
        }
        Result result = snapshot.result(Words.key(product));
        Method method = snapshot.conditions().weighting();
        InputRow.Product listed = result.product();
        terminal()
                .say("%s, per %s %s, run %d: %s. %s"
                        .formatted(
                                listed.title(),
                                Words.figure(listed.referenceAmount()),
                                listed.measure().unit(),
                                run.number(),
                                Words.label(result.status()),
                                result.note())
                        .strip());
        if (result.isWithheld()) {
            Cell error = requireNonNull(result.flags().error());
            Csv.read(run.folder().resolve("problems.csv"), row -> {
                if (Csv.text(row, "file").equals(error.file())
                        && Csv.text(row, "sheet").equals(error.sheet())
                        && row.get("cell")
                                .replaceAll("\\D", "")
                                .equals(error.row() == 0 ? "" : String.valueOf(error.row()))) {
                    terminal().say("  " + row.get("cell") + ": " + Csv.text(row, "message"));
                }
            });
            return 0;
        }
        terminal().say(BuiltInStandards.ALL.of(listed.standard()).label());
        ToDoubleFunction<Impacts> value =
                scores -> score == Indicator.COUNT ? method.singleScore(scores) : scores.get(Indicator.ALL.get(score));
        terminal()
                .say("%s: %s %s"
                        .formatted(
                                Indicator.columnOf(score),
                                Words.rounded(value.applyAsDouble(result.total())),
                                unitOf(score)));
        new ContributionTree(result, value, cut / 100)
                .branches()
                .forEach(branch -> show(branch, value.applyAsDouble(result.total())));
        var hotspots = new Hotspots(
                method,
                new FlowTotals(snapshot.system().shared()),
                BuiltInStandards.ALL.of(listed.standard()).relevance());
        terminal().say("");
        terminal().say("Hotspots");
        hotspots.withFlows(hotspots.of(result, Contributor.of(new ProcessContributions().of(result))))
                .forEach(this::show);
        terminal().say("");
        terminal().say("Findings");
        UnlistedFindings.findingsOf(run.folder(), listed.id()).stream()
                .sorted(Comparator.comparing(Finding::verdict).thenComparing(Finding::citation))
                .forEach(finding -> terminal()
                        .say("  %-11s %-13s %s"
                                .formatted(Words.label(finding.verdict()), finding.citation(), finding.message())));
        return 0;
    }

    private void show(ContributionTree.Branch branch, double total) {
        terminal()
                .say("%11s %7s  %s%s"
                        .formatted(
                                Words.rounded(branch.value()),
                                total == 0 ? "" : Words.percent(branch.value() / Math.abs(total)),
                                "  ".repeat(Math.min(branch.depth(), 30)),
                                branch.text()));
    }

    private void show(Hotspots.Hotspot hotspot) {
        Stage stage = hotspot.stage();
        terminal()
                .say("%7s  %s%s %s%s"
                        .formatted(
                                Words.percent(hotspot.share()),
                                "  ".repeat(hotspot.level().ordinal()),
                                Words.label(hotspot.level()),
                                hotspot.name(),
                                hotspot.level() == Hotspots.Level.PROCESS && stage != null
                                        ? ", in " + Words.label(stage)
                                        : ""));
    }
}
