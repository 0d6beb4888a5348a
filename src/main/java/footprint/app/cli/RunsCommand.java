package footprint.app.cli;

import footprint.output.history.History;
import footprint.output.query.RunFacts;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "runs", description = "Lists the kept runs.")
final class RunsCommand extends HistoryCommand {
    private static final String ROW = "%-14s %4s  %-20s %9s %9s %7s  %-8s %-26s %s";

    @CommandLine.Option(names = "--pin", paramLabel = "RUN", description = "Keeps this run for good.")
    private @Nullable Integer pin;

    @CommandLine.Option(names = "--unpin", paramLabel = "RUN", description = "Lets it go again.")
    private @Nullable Integer unpin;

    @Override
    public Integer call() throws IOException {
        if (pin != null) {
            history().pin(run(pin), true);
        }
        if (unpin != null) {
            history().pin(run(unpin), false);
        }
        terminal()
                .say(ROW.formatted(
                        "Job", "Run", "Finished", "Products", "Withheld", "Errors", "Program", "Method", "Folder"));
        for (History history : namesJob() ? List.of(history()) : History.all(options.output())) {
            publishIfWaiting(history);
            for (History.Kept run : history.runs()) {
                RunFacts facts = RunFacts.of(run);
                long products = facts.products();
                terminal()
                        .say(ROW.formatted(
                                history.job(),
                                run.number(),
                                run.finished().truncatedTo(ChronoUnit.SECONDS),
                                products == 0 ? "-" : products,
                                facts.withheld().orElse("-"),
                                facts.errors().orElse("-"),
                                facts.program().orElse("-"),
                                facts.method().orElse("-"),
                                run.folder() + (run.pinned() ? " (pinned)" : "")));
            }
        }
        return 0;
    }
}
