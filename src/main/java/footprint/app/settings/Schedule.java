package footprint.app.settings;

import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.model.time.ExecutionTime;
import com.cronutils.parser.CronParser;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.scheduling.support.CronExpression;

/**
 * When a cron expression is due, as cron itself has it. A day counts if it fits either the day of the month or the weekday.
 * A set time that the clocks skip is made up for, and one that they pass twice counts once.
 */
final class Schedule {

    /** Gives the next time after one, by the clock of that one's zone. */
    private final Function<ZonedDateTime, Optional<ZonedDateTime>> next;

    private final boolean isEveryHour;

    private Schedule(Function<ZonedDateTime, Optional<ZonedDateTime>> next, boolean isEveryHour) {
        this.next = next;
        this.isEveryHour = isEveryHour;
    }

    /** Empty for a text that is no schedule. Spring's parser takes what cron lacks, such as @daily. */
    static Optional<Schedule> of(String expression) {
        String[] fields = expression.split("\\s+");
        String withSeconds = fields.length == 5 ? "0 " + expression : expression;
        if (!CronExpression.isValidExpression(withSeconds)) {
            return Optional.empty();
        }
        boolean isEveryHour =
                fields.length == 1 ? expression.equalsIgnoreCase("@hourly") : fields[fields.length - 4].startsWith("*");
        return Optional.of(new Schedule(
                asCron(withSeconds)
                        .orElse(time -> Optional.ofNullable(
                                CronExpression.parse(withSeconds).next(time))),
                isEveryHour));
    }

    private static Optional<Function<ZonedDateTime, Optional<ZonedDateTime>>> asCron(String withSeconds) {
        CronDefinitionBuilder cron = CronDefinitionBuilder.defineCron()
                .withSeconds()
                .and()
                .withMinutes()
                .and()
                .withHours()
                .and()
                .withDayOfMonth()
                .supportsL()
                .supportsW()
                .supportsLW()
                .and()
                .withMonth()
                .and()
                .withDayOfWeek()
                .withValidRange(0, 7)
                .withMondayDoWValue(1)
                .withIntMapping(7, 0)
                .and();
        // In cron both days must fit where one of them starts with a star, as "every second day" does.
        if (withSeconds.matches("(\\S+\\s+){3}(\\*.*|(\\S+\\s+){2}\\*.*)")) {
            cron.matchDayOfWeekAndDayOfMonth();
        }
        try {
            return Optional.of(
                    ExecutionTime.forCron(new CronParser(cron.instance()).parse(withSeconds))::nextExecution);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    Optional<Instant> after(Instant time, ZoneId zone) {
        ZonedDateTime now = time.atZone(zone);
        // The library is asked about a clock that never changes, since it would pass over a skipped time.
        Optional<ZonedDateTime> onTheClock = next.apply(now.withZoneSameLocal(ZoneOffset.UTC));
        if (isEveryHour) {
            ZoneOffsetTransition change = zone.getRules().nextTransition(time);
            Optional<Instant> due = onTheClock.map(
                    found -> found.withZoneSameLocal(now.getOffset()).toInstant());
            return change == null || due.filter(change.getInstant()::isAfter).isPresent() || due.isEmpty()
                    ? due
                    : firstFrom(change, zone);
        }
        while (onTheClock.isPresent() && !inZone(onTheClock.get(), zone).isAfter(time)) {
            onTheClock = next.apply(onTheClock.get());
        }
        return onTheClock.map(found -> inZone(found, zone));
    }

    /** What runs every hour goes on by the new time. */
    private Optional<Instant> firstFrom(ZoneOffsetTransition change, ZoneId zone) {
        ZonedDateTime start = change.getDateTimeAfter().atZone(ZoneOffset.UTC);
        return next.apply(start.minusSeconds(1))
                .filter(start::isEqual)
                .map(found -> change.getInstant())
                .or(() -> after(change.getInstant(), zone));
    }

    /** A time that the clocks skip becomes the moment at which they change. */
    private static Instant inZone(ZonedDateTime onTheClock, ZoneId zone) {
        ZoneOffsetTransition change = zone.getRules().getTransition(onTheClock.toLocalDateTime());
        return change != null && change.isGap()
                ? change.getInstant()
                : onTheClock.toLocalDateTime().atZone(zone).toInstant();
    }
}
