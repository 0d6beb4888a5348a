package footprint.cli;

import footprint.job.Jobs;
import footprint.job.Run;
import footprint.job.Settings;
import footprint.problem.Failure;
import footprint.store.Store;
import java.nio.file.Path;
import picocli.CommandLine;

@CommandLine.Command(name = "run", description = "Runs a job and publishes its results in output/JOB.")
final class RunCommand extends WorkspaceCommand {
    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "JOB",
            description = "A name in jobs/ or a YAML file (default: portfolio).")
    private String job = "portfolio";

    @Override
    public Integer call() throws Exception {
        Settings settings = options.settings(job);
        Path input = options.input();
        try (Store store = Store.open(options.output())
                .orElseThrow(() ->
                        new Failure("Another Footprint process is using %s. Wait for it, or choose another --output."
                                .formatted(options.output())))) {
            var run = new Run(settings, input, store, new ProgressBars());
            new Jobs(run).runAndPublish(options.output());
            Path published = options.output().resolve(settings.job());
            terminal().problems(run.outcome().problems.list(), published.resolve("problems.csv"));
            if (!settings.isSampling()) {
                terminal().results(run.outcome());
            }
            terminal().counts(run.outcome());
            terminal().say("Results:  " + published.resolve(settings.isSampling() ? "sample.csv" : "results.csv"));
            return status(run.outcome());
        }
    }
}
