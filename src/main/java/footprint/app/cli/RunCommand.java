package footprint.app.cli;

import footprint.app.batch.Jobs;
import footprint.app.pipeline.Run;
import footprint.app.settings.Settings;
import footprint.app.store.Store;
import footprint.basics.problem.Words;
import footprint.output.files.MappingFile;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;

@CommandLine.Command(name = "run", description = "Runs a job and publishes its results in output/JOB.")
class RunCommand extends WorkspaceCommand {
    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "JOB",
            description = "portfolio (default), organisation, sampling, a name in jobs/ or a YAML file.")
    String job = "portfolio";

    @Override
    public Integer call() throws Exception {
        Settings settings = options.settings(job);
        Path input = options.input();
        try (Store store = options.ownStore(settings, terminal())) {
            return run(settings, input, store);
        }
    }

    int run(Settings settings, Path input, Store store) throws Exception {
        var run = new Run(settings, input, store, new ProgressBars());
        new Jobs(run).runAndPublish(options.output());
        Path published = options.output().resolve(settings.job());
        terminal().problems(run.outcome().problems.list(), published.resolve("problems.csv"));
        var summary = new Summary(terminal(), run.outcome());
        if (!settings.isSampling()) {
            summary.results();
        }
        summary.counts();
        summary.changes(settings.share(Settings.Key.CHANGE_THRESHOLD));
        terminal()
                .say("Results:  "
                        + published.resolve(
                                settings.isSampling()
                                        ? "sample.csv"
                                        : settings.isOrganisation() ? "organisation.csv" : "results.csv"));
        if (run.outcome().unmatched > 0 && !settings.isSampling()) {
            terminal()
                    .say("Names:    %s found nothing. Fill in the column to in %s, and save it in the input folder."
                            .formatted(
                                    Words.count(run.outcome().unmatched, "name"), published.resolve(MappingFile.NAME)));
        }
        if (Files.exists(published.resolve("report"))) {
            terminal().say("Report:   " + published.resolve("report/index.html"));
        }
        return status(run.outcome());
    }
}
