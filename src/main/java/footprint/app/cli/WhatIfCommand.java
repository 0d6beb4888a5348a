package footprint.app.cli;

import footprint.app.settings.Settings;
import footprint.app.settings.WrongUsage;
import footprint.app.whatif.ScenarioRun;
import footprint.app.whatif.Study;
import footprint.app.whatif.UncertaintyRun;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.impact.organisation.Organisation;
import footprint.input.rows.OrganisationDetails;
import footprint.input.rows.ScenarioRow;
import footprint.input.sheet.Unreadable;
import footprint.inventory.scenario.Scenario;
import footprint.output.history.Movement;
import footprint.output.history.ScenarioResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;

@CommandLine.Command(
        name = "whatif",
        description = {
            "Tries one scenario on the latest input. Publishes nothing.",
            "Give a scenario's name, or changes of three words each, such as: replace grid wind, scale flour 0.9, set loss 2%%."
        })
final class WhatIfCommand extends StudyCommand {
    static final String SOURCE = "the command line";
    private static final int WORDS = 3;

    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "SCENARIO | CHANGE TARGET VALUE",
            description =
                    "A name in the scenarios table; or set, scale or replace with a target and a value, as often as needed.")
    private List<String> words = new ArrayList<>();

    @CommandLine.Option(
            names = "--activity",
            paramLabel = "ID",
            description = "The product, activity or group whose own rows change (default: all).")
    private String activity = "";

    @CommandLine.Option(
            names = "--share",
            paramLabel = "SHARE",
            description = "How much is replaced, such as 50%% (default: all).")
    private String share = "";

    @CommandLine.Option(
            names = "--product",
            paramLabel = "ID",
            description = "Shows the causes for this product (default: the one that moves most).")
    private String product = "";

    @CommandLine.Option(
            names = "--category",
            paramLabel = "C",
            description = "The category to show (default: climate_change), or single_score.")
    private String category = "climate_change";

    @CommandLine.Option(
            names = "--limit",
            paramLabel = "N",
            description = "Shows at most N products, and N causes (default: 20).")
    private int limit = 20;

    @Override
    public Integer call() throws Exception {
        HistoryCommand.scoreNamed(category);
        if (words.size() == 1 ? !(activity + share).isEmpty() : words.size() % WORDS != 0) {
            throw new WrongUsage(
                    "Give either a scenario's name alone, or changes of three words each, as in: footprint whatif replace grid wind --share 50%. Put quotes round a name with spaces.");
        }
        if (!share.isEmpty() && changes().noneMatch(WhatIfCommand::isReplacement)) {
            throw new WrongUsage("--share is for the change replace.");
        }
        return super.call();
    }

    private Stream<List<String>> changes() {
        return IntStream.range(0, words.size() / WORDS).mapToObj(i -> words.subList(WORDS * i, WORDS * (i + 1)));
    }

    private static boolean isReplacement(List<String> change) {
        return Words.key(change.get(0)).equals(Words.label(ScenarioRow.Change.REPLACE));
    }

    @Override
    int on(Study study, Settings settings) throws Exception {
        String asked = product.isEmpty() || Words.key(product).equals(OrganisationDetails.ID)
                ? Words.key(product)
                : product(study, product);
        Organisation organisation = study.organisation();
        if (organisation != null && organisation.result().isWithheld()) {
            terminal()
                    .warn(
                            "The organisation's total is withheld, so its saving is not known. 'footprint run organisation' lists the errors.");
        }
        ScenarioRun.Done done =
                ScenarioRun.of(study, words.size() == 1 ? scenario(study, words.get(0)) : stated(study), organisation);
        ScenarioResult result = done.result();
        result.problems().forEach(this::show);
        if (result.fault() != null) {
            terminal().say("The scenario is withheld.");
            return 1;
        }
        var tables = new WhatIfTables(terminal(), HistoryCommand.scoreNamed(category), limit);
        terminal().say(WhatIfTables.inWords(result.summary()));
        List<Movement> all =
                result.reached().stream().map(ScenarioResult.Reached::movement).toList();
        if (!all.isEmpty()) {
            tables.products(
                    result.reached(),
                    chances(study, done, tables, settings.results().iterations()));
            Optional<Movement> explained = asked.isEmpty()
                    ? tables.shown(all).stream().findFirst()
                    : all.stream()
                            .filter(moved -> Words.key(moved.product()).equals(asked))
                            .findFirst();
            explained.ifPresentOrElse(
                    tables::causes,
                    () -> terminal().say(asked.isEmpty() ? "" : "The scenario does not move '%s'.".formatted(product)));
        }
        return 0;
    }

    private Scenario stated(Study study) throws Unreadable {
        var problems = new Problems();
        List<Scenario> read = study.scenariosOf(
                SOURCE,
                changes()
                        .map(change -> List.of(
                                "What if",
                                change.get(0),
                                change.get(1),
                                change.get(2),
                                activity,
                                isReplacement(change) ? share : ""))
                        .toList(),
                problems);
        problems.list().forEach(this::show);
        return read.get(0);
    }

    /** A change on the command line has no cell, so it is named by its words. */
    private void show(Problem problem) {
        int change = problem.cell().row() - 2;
        boolean isStated = problem.cell().file().equals(SOURCE) && change >= 0;
        terminal()
                .problem(
                        !isStated
                                ? problem
                                : new Problem(
                                        problem.severity(),
                                        problem.code(),
                                        Cell.wholeFile(String.join(
                                                        " ", changes().toList().get(change)) + ","),
                                        problem.value(),
                                        problem.message()));
    }

    private Map<String, Double> chances(Study study, ScenarioRun.Done done, WhatIfTables tables, int iterations)
            throws IOException {
        var chances = new HashMap<String, Double>();
        List<String> shown = tables.shown(done.result().products()).stream()
                .map(moved -> Words.key(moved.product()))
                .sorted()
                .toList();
        new UncertaintyRun(
                        study,
                        iterations,
                        List.of(UncertaintyRun.Tried.of(done)),
                        simulated -> simulated.stream()
                                .filter(each -> !each.scenario().isEmpty())
                                .forEach(each -> chances.put(
                                        each.product(),
                                        each.chancesLower()[tables.score().index()])))
                .run(shown, key -> false)
                .forEach(this::show);
        return chances;
    }
}
