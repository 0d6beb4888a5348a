package footprint.app.cli;

import footprint.app.settings.WrongUsage;
import footprint.output.history.History;
import footprint.output.history.PublishedFolder;
import java.io.IOException;
import java.time.Duration;
import picocli.CommandLine;

@CommandLine.Command(
        name = "publish",
        description = "Puts a job's latest run in output/JOB, after an open file kept it from there.")
final class PublishCommand extends WorkspaceCommand {
    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "JOB",
            description = "The job whose run to publish (default: portfolio).")
    private String job = "portfolio";

    @Override
    public Integer call() throws IOException, InterruptedException {
        var history = new History(options.output(), job);
        History.Kept run = history.latest()
                .orElseThrow(() ->
                        new WrongUsage("The job %s has no run yet. Start 'footprint run %1$s' first.".formatted(job)));
        var publishing = new Publishing(new PublishedFolder(history), terminal());
        if (!publishing.await(Duration.ZERO, true)) {
            throw publishing.stillWaiting();
        }
        terminal().say("Run %d is published in %s.".formatted(run.number(), history.published()));
        return 0;
    }
}
