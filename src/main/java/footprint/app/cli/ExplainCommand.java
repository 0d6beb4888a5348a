package footprint.app.cli;

import footprint.app.settings.WrongUsage;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.impact.solve.Result;
import footprint.input.rows.CalculatedFigure;
import footprint.input.rows.Stage;
import footprint.interpretation.Assessor;
import footprint.interpretation.contribution.ContributionTree;
import footprint.interpretation.contribution.Hotspots;
import footprint.inventory.system.StudiedProduct;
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
        description = "Shows where a result comes from, down to the cells, with its hotspots and findings.")
final class ExplainCommand extends HistoryCommand {
    @CommandLine.Parameters(paramLabel = "PRODUCT", description = "The id of a product or a group, or organisation.")
    private String product = "";

    @CommandLine.Option(
            names = "--category",
            paramLabel = "C",
            description = "The category to follow (default: climate_change), or single_score.")
    private String category = "climate_change";

    @CommandLine.Option(
            names = "--cut",
            paramLabel = "PERCENT",
            description = "Sums up lines below this share of the result, such as 0.5%% (default: 2%%).")
    private String cut = "2";

    @CommandLine.Option(names = "--run", paramLabel = "RUN", description = "A kept run's number (default: the latest).")
    private @Nullable Integer number;

    @Override
    public Integer call() throws IOException {
        Score score = scoreNamed(category);
        double share = cutAsShare();
        History.Kept kept = run(number);
        KeptRun run = open(kept);
        Explanation explanation = run.explain(product, score, share)
                .orElseThrow(() -> new WrongUsage("Run %d has no product or group '%s'.%s"
                        .formatted(kept.number(), product, hint(product, run))));
        Result result = explanation.result();

        terminal()
                .say("%s, per %s, run %d: %s. %s"
                        .formatted(
                                result.product().title(),
                                run.per(result),
                                kept.number(),
                                Words.label(result.status()),
                                result.note())
                        .strip());
        if (explanation instanceof Explanation.Withheld withheld) {
            withheld.problems().forEach(problem -> terminal().say("  " + problem.cell() + ": " + problem.message()));
        } else if (explanation instanceof Explanation.Calculated calculated) {
            show(calculated, score, run.weighting());
        }
        return 0;
    }

    @Override
    String subject() {
        return product;
    }

    private double cutAsShare() {
        String figure = cut.strip().replaceFirst("\\s*%$", "").replace(',', '.');
        if (!figure.matches("\\d+\\.?\\d*([eE]-?\\d+)?|\\.\\d+")) {
            throw new WrongUsage("--cut cannot be '%s'. Accepted: a percentage such as 0.5%% or 2.".formatted(cut));
        }
        return Double.parseDouble(figure) / 100;
    }

    /** The same result for one unit as it is sold, and for a kg, where those are other figures. */
    private void showPerUnit(Result result, Score score, Method method) {
        StudiedProduct studied = result.studied();
        Unit unit = result.product().measure().unit();
        if (studied.yield() != 1) {
            terminal()
                    .say("  With its losses, that takes %s %s sold."
                            .formatted(Words.rounded(studied.referenceFlow()), unit));
        }
        if (studied.referenceFlow() != 1) {
            terminal().say("  Per %s sold: %s".formatted(unit, Words.rounded(score.of(result.perUnitSold(), method))));
        }
        if (studied.kilograms() > 0 && !unit.equals(Measure.KILOGRAM.unit())) {
            terminal().say("  Per kg sold: " + Words.rounded(score.of(result.perKilogramSold(), method)));
        }
    }

    private void show(Explanation.Calculated explanation, Score score, Method method) {
        terminal()
                .say(
                        explanation.result().product().isOrganisation()
                                ? Assessor.OEF
                                : explanation.standard().label());
        terminal().say("%s: %s %s".formatted(score.name(), Words.rounded(explanation.total()), score.unit()));
        showPerUnit(explanation.result(), score, method);
        terminal().say("");
        terminal()
                .say("Each line has its %s, its share of the total %1$s, and amount x factor:".formatted(score.name()));
        explanation.branches().forEach(branch -> show(branch, explanation.total()));
        show(explanation.formulas());
        terminal().say("");
        terminal().say("Hotspots");
        explanation.hotspots().forEach(this::show);
        if (!explanation.findings().isEmpty()) {
            terminal().say("");
            terminal().say("Findings");
        }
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
                .say("%7s  %s%s %s%s (%s)"
                        .formatted(
                                Words.percent(hotspot.share()),
                                "  ".repeat(hotspot.level().ordinal()),
                                Words.label(hotspot.level()),
                                hotspot.name(),
                                hotspot.level() == Hotspots.Level.PROCESS && stage != null
                                        ? ", in " + Words.label(stage)
                                        : "",
                                hotspot.shareOf()));
    }
}
