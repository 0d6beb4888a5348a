package footprint.app.cli;

import footprint.app.pipeline.Outcome;
import picocli.CommandLine;

@CommandLine.Command(
        name = "check",
        description = "Reads and links the input and prints its problems. Publishes nothing.")
final class CheckCommand extends WorkspaceCommand {
    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "JOB",
            description = "The job whose settings apply (default: portfolio).")
    private String job = "portfolio";

    @Override
    public Integer call() throws Exception {
        return withoutPublishing(job, jobs -> {
            Outcome outcome = jobs.check();
            outcome.diagnostics().problems().forEach(terminal()::problem);
            var summary = new Summary(terminal(), outcome);
            summary.counts();
            summary.whatIf();
            return status(outcome);
        });
    }
}
