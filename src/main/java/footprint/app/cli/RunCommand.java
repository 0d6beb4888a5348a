package footprint.app.cli;

import footprint.app.batch.Jobs;
import footprint.app.cluster.Cluster;
import footprint.app.pipeline.InputFolder;
import footprint.app.pipeline.Outcome;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.Settings;
import footprint.app.store.Store;
import footprint.basics.problem.Words;
import footprint.output.files.MappingFile;
import footprint.output.files.ProblemsFile;
import footprint.output.files.RolesFile;
import footprint.output.history.History;
import footprint.output.history.PublishedFolder;
import footprint.output.report.RoundSheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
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
        Outcome outcome;
        try (Store store = options.ownStore(settings, terminal())) {
            outcome = run(settings, InputFolder.scan(input), store);
        }
        // The store is closed by now, so waiting keeps no other run from starting.
        if (!tell(outcome, settings, settings.results().publishWait())) {
            throw publishing(settings).stillWaiting();
        }
        return status(outcome);
    }

    Publishing publishing(Settings settings) {
        return new Publishing(new PublishedFolder(new History(options.output(), settings.job())), terminal());
    }

    Outcome run(Settings settings, InputFolder input, Store store) throws Exception {
        var progress = new ProgressBars();
        var history = new History(options.output(), settings.job());
        return new Jobs(BuiltInStandards.ALL, settings, input, store, progress)
                .run(history, settings.cluster().isDistributed() ? new Cluster(settings, store, progress) : null);
    }

    /** Sums the run up, and returns whether it could be published within this time. */
    boolean tell(Outcome outcome, Settings settings, Duration patience) throws IOException, InterruptedException {
        Publishing publishing = publishing(settings);
        boolean isPublished = publishing.await(patience, false);
        Path published = isPublished
                ? publishing.folder().path()
                : publishing.folder().history().last();
        outcome.publication().warnings().forEach(terminal()::warn);
        terminal().problems(outcome.diagnostics().problems(), published.resolve(ProblemsFile.NAME));
        var summary = new Summary(terminal(), outcome);
        if (!settings.isSampling()) {
            summary.results();
        }
        summary.counts();
        summary.whatIf();
        summary.changes(settings.results().changeThreshold());
        terminal().say("Results:  " + published.resolve(mainFile(settings)));
        if (outcome.unmatched() > 0 && !settings.isSampling()) {
            terminal()
                    .say("Names:    %s found nothing. Fill in the column to in %s, and save it in the input folder."
                            .formatted(Words.count(outcome.unmatched(), "name"), published.resolve(MappingFile.NAME)));
        }
        if (outcome.unboundRoles() > 0 && !settings.isSampling()) {
            terminal()
                    .say(
                            "Roles:    %s without a dataset. Fill in the column dataset in %s, and save it in the input folder."
                                    .formatted(
                                            Words.count(outcome.unboundRoles(), "role"),
                                            published.resolve(RolesFile.NAME)));
        }
        if (Files.exists(published.resolve(RoundSheet.NAME))) {
            terminal().say("Round:    " + published.resolve(RoundSheet.NAME));
        }
        if (settings.isSampling() && !outcome.round().from().missing().isEmpty()) {
            terminal()
                    .say(
                            "Forms:    they name no %s. Before you send them, add that to jobs/sampling.yaml and run again."
                                    .formatted(String.join(
                                            " and no ", outcome.round().from().missing())));
        }
        if (Files.exists(published.resolve("report"))) {
            terminal().say("Report:   " + published.resolve("report/index.html"));
        }
        return isPublished;
    }

    private static String mainFile(Settings settings) {
        if (settings.isSampling()) {
            return "sample.csv";
        }
        return settings.isOrganisation() ? "organisation.csv" : "results.csv";
    }
}
