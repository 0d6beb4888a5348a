package footprint.app.settings;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.OptionalInt;
import org.springframework.scheduling.support.CronExpression;

/**
 * When a watched job runs, and where its metrics are served.
 *
 * @param schedule a cron expression, or ""
 * @param settle how long the files must rest before a run
 */
public record WatchSettings(
        String schedule, ZoneId zone, Duration settle, String metricsAddress, OptionalInt metricsPort) {

    public Optional<Instant> nextRun(Instant after) {
        return schedule.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(
                                CronExpression.parse(withSeconds(schedule)).next(after.atZone(zone)))
                        .map(ZonedDateTime::toInstant);
    }

    static boolean isSchedule(String cron) {
        return CronExpression.isValidExpression(withSeconds(cron));
    }

    /** Spring's expressions start with the second, which cron's leave out. */
    private static String withSeconds(String cron) {
        return cron.split("\\s+").length == 5 ? "0 " + cron : cron;
    }
}
