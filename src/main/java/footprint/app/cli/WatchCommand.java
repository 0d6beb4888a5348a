package footprint.app.cli;

import footprint.app.settings.Settings;
import footprint.app.store.Store;
import footprint.app.watch.MetricsEndpoint;
import footprint.app.watch.Watch;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import picocli.CommandLine;

@CommandLine.Command(
        name = "watch",
        description = "Runs a job whenever the input changes, and on its schedule, until it is stopped.")
final class WatchCommand extends RunCommand {
    @Override
    public Integer call() throws Exception {
        Settings settings = options.settings(job);
        Path input = options.input();
        var watch = new Watch(List.of(input, options.jobs()), Stop::isRequested);
        try (var lock = options.lock();
                var metrics =
                        MetricsEndpoint.start(settings.watch(), options.output().resolve(settings.job()))) {
            terminal().say("Watching %s%s.%s Ctrl-C stops.".formatted(input, schedule(settings), metrics.address()));
            for (var due = watch.next(settings.watch().settle(), settings.watch()::nextRun);
                    due.isPresent();
                    due = watch.next(settings.watch().settle(), settings.watch()::nextRun)) {
                terminal().say("");
                terminal()
                        .say("%s, %s"
                                .formatted(
                                        due.get(),
                                        ZonedDateTime.now(settings.watch().zone())
                                                .truncatedTo(ChronoUnit.SECONDS)
                                                .toOffsetDateTime()));
                // The store is opened for each run, so that no fault of one reaches the next.
                try (Store store =
                        Store.open(lock, options.settings(job).cluster().store(), terminal()::warn)) {
                    settings = options.settings(job);
                    run(settings, options.input(), store);
                    metrics.count(true);
                } catch (Exception | OutOfMemoryError | StackOverflowError fault) {
                    Main.explain(fault, terminal().err(), options.verbose);
                    metrics.count(false);
                }
            }
        }
        return 0;
    }

    private static String schedule(Settings settings) {
        return settings.watch()
                .nextRun(Instant.now())
                .map(next -> "; next scheduled run "
                        + next.atZone(settings.watch().zone()).toOffsetDateTime())
                .orElse("");
    }
}
