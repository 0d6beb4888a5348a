package footprint.app.settings;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * When a watched job runs, and where its metrics are served.
 *
 * @param schedule a cron expression, or ""
 * @param settle how long the files must rest before a run
 */
public record WatchSettings(
        String schedule, ZoneId zone, Duration settle, String metricsAddress, OptionalInt metricsPort) {

    public Optional<Instant> nextRun(Instant after) {
        return schedule.isEmpty() ? Optional.empty() : Schedule.of(schedule).flatMap(times -> times.after(after, zone));
    }
}
