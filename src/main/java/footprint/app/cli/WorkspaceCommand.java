package footprint.app.cli;

import static java.util.Objects.requireNonNull;

import footprint.app.batch.Jobs;
import footprint.app.pipeline.InputFolder;
import footprint.app.pipeline.Outcome;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.Settings;
import footprint.app.store.Store;
import footprint.basics.finding.Finding;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A command that reads a workspace. */
abstract class WorkspaceCommand implements Callable<Integer> {
    @CommandLine.Mixin
    WorkspaceOptions options = new WorkspaceOptions();

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    Terminal terminal() {
        return Terminal.of(requireNonNull(spec));
    }

    /** Hands the jobs to the action, for commands that publish nothing. */
    int withoutPublishing(String job, Action action) throws Exception {
        return withoutPublishing(options.settings(job), action);
    }

    int withoutPublishing(Settings settings, Action action) throws Exception {
        Path input = options.input();
        try (Store store = Store.forReading(options.output(), settings.cluster().store())) {
            return action.on(
                    new Jobs(BuiltInStandards.ALL, settings, InputFolder.scan(input), store, new ProgressBars()));
        }
    }

    interface Action {
        int on(Jobs jobs) throws Exception;
    }

    int status(Outcome outcome) {
        return outcome.diagnostics().errors() > 0
                        || options.strict && outcome.counts().of(Finding.Verdict.FAIL) > 0
                ? 1
                : 0;
    }
}
