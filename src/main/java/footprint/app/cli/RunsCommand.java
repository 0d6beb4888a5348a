package footprint.app.cli;

import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.output.files.Csv;
import footprint.output.history.History;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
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
            for (History.Kept run : history.runs()) {
                var facts = new HashMap<String, String>();
                Csv.read(run.folder().resolve("run.csv"), row -> facts.put(row.get("field"), row.get("value")));
                long products = Stream.of(Result.Status.values())
                        .mapToLong(status -> Long.parseLong(facts.getOrDefault("products_" + Words.label(status), "0")))
                        .sum();
                terminal()
                        .say(ROW.formatted(
                                history.job(),
                                run.number(),
                                run.finished().truncatedTo(java.time.temporal.ChronoUnit.SECONDS),
                                products == 0 ? "-" : products,
                                facts.getOrDefault("products_withheld", "-"),
                                facts.getOrDefault("errors", "-"),
                                facts.get("program"),
                                facts.get("method"),
                                run.folder() + (run.pinned() ? " (pinned)" : "")));
            }
        }
        return 0;
    }
}
