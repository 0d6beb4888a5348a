package footprint.cli;

import static java.util.Objects.requireNonNull;

import footprint.job.Outcome;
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

    int status(Outcome outcome) {
        return outcome.problems.errors() > 0 || options.strict && outcome.failedFindings() > 0 ? 1 : 0;
    }
}
