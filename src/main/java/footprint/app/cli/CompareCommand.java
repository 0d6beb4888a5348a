package footprint.app.cli;

import footprint.app.settings.Settings;
import footprint.app.settings.WrongUsage;
import footprint.app.whatif.ProductComparison;
import footprint.app.whatif.ScenarioRun;
import footprint.app.whatif.Study;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.interpretation.montecarlo.Interval;
import footprint.interpretation.montecarlo.Sample;
import footprint.inventory.scenario.Changes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "compare",
        description =
                "Compares two products, or a product with itself under a scenario, on the same draws. Publishes nothing.")
final class CompareCommand extends StudyCommand {
    private static final int USUAL_ITERATIONS = 1000;
    private static final String ROW = "%-30s %11s %11s %9s  %-25s %8s %8s %8s";

    @CommandLine.Parameters(index = "0", paramLabel = "A", description = "A product's id.")
    private String first = "";

    @CommandLine.Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "B",
            description = "Another product's id (default: A, under the scenario).")
    private @Nullable String second;

    @CommandLine.Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "A name in the scenarios table. It holds for B.")
    private @Nullable String scenario;

    @Override
    public Integer call() throws Exception {
        if (scenario == null && (second == null || Words.key(second).equals(Words.key(first)))) {
            throw new WrongUsage("Give a second product, or a --scenario.");
        }
        return super.call();
    }

    @Override
    int on(Study study, Settings settings) {
        String one = product(study, first);
        String other = second == null ? one : product(study, second);
        ScenarioRun.Done done = scenario == null ? null : ScenarioRun.of(study, scenario(study, scenario), null);
        if (done != null) {
            done.result().problems().forEach(terminal()::problem);
            if (done.result().fault() != null) {
                terminal().say("The scenario is withheld.");
                return 1;
            }
        }
        if (done != null
                && done.result().products().stream()
                        .noneMatch(moved -> Words.key(moved.product()).equals(other))) {
            terminal().warn("The scenario does not move the stated result of '%s'.".formatted(other));
        }
        int iterations = settings.results().iterations() == 0
                ? USUAL_ITERATIONS
                : settings.results().iterations();
        var comparison =
                ProductComparison.of(study, one, other, done == null ? Changes.NONE : done.changes(), iterations);
        terminal().say("A: " + describe(comparison.first(), ""));
        terminal()
                .say("B: "
                        + describe(
                                comparison.second(),
                                done == null
                                        ? ""
                                        : " under the scenario '%s'"
                                                .formatted(done.result().name())));
        if (comparison.samples().isEmpty()) {
            return 1;
        }
        show(comparison.samples().get(0), comparison.samples().get(1));
        comparison.problems().forEach(terminal()::problem);
        comparison.cautions().forEach(terminal()::warn);
        terminal().warn(ProductComparison.IN_PUBLIC);
        return 0;
    }

    private static String describe(Result result, String under) {
        return "%s%s, per %s: %s. %s"
                .formatted(
                        result.product().id(),
                        under,
                        result.studied().per(),
                        Words.label(result.status()),
                        result.note())
                .strip();
    }

    private void show(Sample one, Sample other) {
        terminal().say("");
        terminal()
                .say(ROW.formatted(
                        "Category", "A", "B", "B vs A", "B - A, 95% interval", "A lower", "B lower", "Covered"));
        for (int score : Indicator.scores().toArray()) {
            Interval difference = other.differenceFrom(one, score);
            double ofFirst = one.interval(score).stated();
            double ofSecond = other.interval(score).stated();
            // With no spread on either, a chance of 100% would claim what nobody knows.
            boolean isDrawn =
                    one.interval(score).sd() > 0 || other.interval(score).sd() > 0;
            terminal()
                    .say(ROW.formatted(
                            Indicator.columnOf(score),
                            Words.rounded(ofFirst),
                            Words.rounded(ofSecond),
                            Math.abs(ofFirst) > 0 ? Words.signedPercent(difference.stated() / Math.abs(ofFirst)) : "-",
                            isDrawn ? Words.rounded(difference.low()) + " to " + Words.rounded(difference.high()) : "-",
                            isDrawn ? percent(one.chanceBelow(other, score)) : "-",
                            isDrawn ? percent(other.chanceBelow(one, score)) : "-",
                            percent(difference.covered())));
        }
        Interval main = other.differenceFrom(one, Indicator.COUNT).isKnown()
                ? other.differenceFrom(one, Indicator.COUNT)
                : other.differenceFrom(one, Indicator.CLIMATE_CHANGE.ordinal());
        terminal().say("");
        terminal()
                .say(
                        "The chances are from %s on the same draws. Covered is the share of a result that has a stated spread, for whichever has less."
                                .formatted(Words.count(main.iterations(), "iteration")));
        if (!main.note().isEmpty()) {
            terminal()
                    .warn(main.note()
                            .replace("this result", "at least one result")
                            .replace("; see problems.csv", ""));
        }
    }

    private static String percent(double share) {
        return Double.isFinite(share) ? Words.percent(share) : "-";
    }
}
