package footprint.app.cli;

import footprint.app.settings.WrongUsage;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.CalculatedFigure;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.interpretation.contribution.ContributionTree;
import footprint.interpretation.contribution.Hotspots;
import footprint.output.history.History;
import footprint.output.query.Explanation;
import footprint.output.query.KeptRun;
import footprint.output.query.Score;
import java.io.IOException;
import java.util.List;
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
        Score score = scoreNamed(category);
        History.Kept kept = run(number);
        KeptRun run = open(kept);
        Explanation explanation = run.explain(product, score, cut / 100)
                .orElseThrow(() -> new WrongUsage("Run %d has no product '%s'.%s"
                        .formatted(kept.number(), product, Spelling.hint(product, run.productKeys()))));
        Result result = explanation.result();
        InputRow.Product listed = result.product();
        terminal()
                .say("%s, per %s, run %d: %s. %s"
                        .formatted(
                                listed.title(),
                                run.per(listed),
                                kept.number(),
                                Words.label(result.status()),
                                result.note())
                        .strip());
        if (explanation instanceof Explanation.Withheld withheld) {
            withheld.problems().forEach(problem -> terminal().say("  " + problem.cell() + ": " + problem.message()));
        } else if (explanation instanceof Explanation.Calculated calculated) {
            show(calculated, score);
        }
        return 0;
    }

    private void show(Explanation.Calculated explanation, Score score) {
        terminal().say(explanation.standard().label());
        terminal().say("%s: %s %s".formatted(score.name(), Words.rounded(explanation.total()), score.unit()));
        explanation.branches().forEach(branch -> show(branch, explanation.total()));
        show(explanation.formulas());
        terminal().say("");
        terminal().say("Hotspots");
        explanation.hotspots().forEach(this::show);
        terminal().say("");
        terminal().say("Findings");
        explanation
                .findings()
                .forEach(finding -> terminal()
                        .say("  %-11s %s: %s"
                                .formatted(Words.label(finding.verdict()), finding.heading(), finding.message())));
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

    private void show(List<CalculatedFigure> formulas) {
        if (!formulas.isEmpty()) {
            terminal().say("");
            terminal().say("Formulas");
        }
        for (CalculatedFigure figure : formulas) {
            terminal()
                    .say("  %s of %s: %s = %s  [%s]"
                            .formatted(
                                    figure.column(),
                                    figure.owner(),
                                    figure.formula(),
                                    Words.figure(figure.value()),
                                    figure.cell()));
            figure.variables()
                    .forEach(used -> terminal()
                            .say("    %s = %s%s  [%s]"
                                    .formatted(
                                            used.name(),
                                            used.formula().isEmpty() ? "" : used.formula() + " = ",
                                            Words.figure(used.value()),
                                            used.cell())));
        }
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
