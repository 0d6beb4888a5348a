package footprint.app.cli;

import footprint.app.settings.Settings;
import footprint.app.settings.WrongUsage;
import footprint.app.whatif.Study;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.inventory.scenario.Scenario;
import java.util.List;
import picocli.CommandLine;

/** A command that tries something on the latest input, and publishes nothing. */
abstract class StudyCommand extends WorkspaceCommand {
    @CommandLine.Option(
            names = "--job",
            paramLabel = "JOB",
            description = "The job whose settings apply (default: portfolio).")
    private String job = "portfolio";

    abstract int on(Study study, Settings settings) throws Exception;

    @Override
    public Integer call() throws Exception {
        return withoutPublishing(job, jobs -> {
            if (jobs.settings().isSampling()) {
                throw new WrongUsage("The job %s calculates no product. Choose another --job.".formatted(job));
            }
            Study study = jobs.study();
            List<Scenario> scenarios = Scenario.allIn(study.input());
            if (study.problems().stream()
                    .anyMatch(problem -> problem.isError()
                            && scenarios.stream().noneMatch(scenario -> scenario.holds(problem.cell())))) {
                terminal()
                        .warn(
                                "The input has errors, and the products that they touch are left out. 'footprint check' lists them.");
            }
            return on(study, jobs.settings());
        });
    }

    /** The key of a product's id. */
    static String product(Study study, String id) {
        if (!study.input().products().containsKey(Words.key(id))) {
            throw new WrongUsage("There is no product '%s'.%s"
                    .formatted(id, Spelling.hint(id, study.input().products().keySet())));
        }
        return Words.key(id);
    }

    /** It shows the errors that were found as its rows were read. */
    Scenario scenario(Study study, String name) {
        List<Scenario> all = Scenario.allIn(study.input());
        List<String> names = all.stream().map(Scenario::name).toList();
        Scenario found = all.stream()
                .filter(scenario -> Words.key(scenario.name()).equals(Words.key(name)))
                .findFirst()
                .orElseThrow(() -> new WrongUsage("There is no scenario '%s'.%s %s"
                        .formatted(
                                name,
                                Spelling.hint(name, names),
                                names.isEmpty()
                                        ? "The input has no scenarios table."
                                        : "The input has: %s.".formatted(Words.some(names)))));
        study.problems().stream().filter(problem -> found.holds(problem.cell())).forEach(terminal()::problem);
        return found;
    }
}
