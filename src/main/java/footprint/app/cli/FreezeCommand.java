package footprint.app.cli;

import footprint.app.settings.WrongUsage;
import footprint.impact.organisation.FrozenYear;
import footprint.output.files.FrozenYears;
import footprint.output.history.History;
import java.io.IOException;
import picocli.CommandLine;

@CommandLine.Command(
        name = "freeze",
        description = "Keeps the organisation's latest result as its year's, for later years to be shown against.")
final class FreezeCommand extends WorkspaceCommand {
    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "JOB",
            description = "The job whose run to freeze (default: organisation).")
    private String job = "organisation";

    @CommandLine.Option(names = "--verified", description = "Says that a verifier has validated this result.")
    private boolean verified;

    @Override
    public Integer call() throws IOException {
        var years = new FrozenYears(options.output(), job);
        var history = new History(options.output(), job);
        History.Kept run = history.latest()
                .orElseThrow(() ->
                        new WrongUsage("The job %s has no run yet. Start 'footprint run %1$s' first.".formatted(job)));
        FrozenYear frozen = years.freeze(run.folder(), verified);
        history.pin(run, true);
        terminal()
                .say("Froze %d as version %d in %s, and pinned run %d."
                        .formatted(frozen.year(), frozen.version(), years.folder(), run.number()));
        return 0;
    }
}
