package footprint.app.cli;

import footprint.app.pipeline.InputFolder;
import footprint.app.pipeline.Outcome;
import footprint.app.settings.Settings;
import footprint.app.store.OutputLock;
import footprint.app.store.ResidentFiles;
import footprint.app.store.Store;
import footprint.app.watch.MetricsEndpoint;
import footprint.app.watch.Watch;
import footprint.output.history.History;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;

@CommandLine.Command(
        name = "watch",
        description = "Runs a job whenever the input changes, and on its schedule, until it is stopped.")
final class WatchCommand extends RunCommand {
    @Override
    public Integer call() throws Exception {
        Settings settings = options.settings(job);
        Path input = options.input();
        var watch = new Watch(List.of(input, options.jobs()), Stop::isRequested, retrying(publishing(settings)));
        OutputLock lock = options.lock();
        var resident = new ResidentFiles();
        try (var metrics = MetricsEndpoint.start(
                settings.watch(),
                new History(options.output(), settings.job()).latest().map(History.Kept::finished))) {
            terminal().say("Watching %s%s.%s Ctrl-C stops.".formatted(input, schedule(settings), metrics.address()));
            for (var due = watch.next(settings.watch().settle(), settings.watch()::nextRun);
                    due.isPresent();
                    due = watch.next(settings.watch().settle(), settings.watch()::nextRun)) {
                terminal().say("");
                terminal()
                        .say("%s, %s"
                                .formatted(
                                        due.get().reason(),
                                        ZonedDateTime.now(settings.watch().zone())
                                                .truncatedTo(ChronoUnit.SECONDS)
                                                .toOffsetDateTime()));
                // The store is opened for each run, so that no fault of one reaches the next.
                try {
                    lock = lock.renewed().orElseThrow(options::inUse);
                    settings = options.settings(job);
                    Outcome outcome;
                    try (Store store = Store.open(lock, settings.cluster().store(), terminal()::warn)) {
                        InputFolder folder = InputFolder.scan(options.input())
                                .refusingUnsettled(due.get().changing());
                        resident.keepOnly(Set.copyOf(folder.dataFiles()));
                        store.holdFilesIn(resident);
                        outcome = run(settings, folder, store);
                    }
                    metrics.succeeded(outcome.metrics());
                    tell(outcome, settings, Duration.ZERO);
                } catch (Exception | OutOfMemoryError | StackOverflowError fault) {
                    resident.keepOnly(Set.of());
                    Main.explain(fault, terminal().err(), options.verbose);
                    metrics.failed();
                }
            }
        } finally {
            lock.close();
        }
        return 0;
    }

    /** A fault in publishing must not end the watch. The notice stays, so it is tried again. */
    private Runnable retrying(Publishing publishing) {
        return () -> {
            try {
                publishing.retry();
            } catch (IOException | RuntimeException fault) {
                Main.explain(fault, terminal().err(), options.verbose);
            }
        };
    }

    private static String schedule(Settings settings) {
        return settings.watch()
                .nextRun(Instant.now())
                .map(next -> "; next scheduled run "
                        + next.atZone(settings.watch().zone()).toOffsetDateTime())
                .orElse(settings.watch().schedule().isEmpty() ? "" : "; the schedule names a day that never comes");
    }
}
