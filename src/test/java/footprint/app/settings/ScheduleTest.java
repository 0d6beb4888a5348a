package footprint.app.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In Amsterdam the clocks go from 02:00 to 03:00 on 29 March 2026, and from 03:00 back to 02:00 on 25 October. */
class ScheduleTest {
    private static final ZoneId AMSTERDAM = ZoneId.of("Europe/Amsterdam");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "30 2 * * *     | 03-28T12:00+01:00 | 03-29T03:00+02:00 03-30T02:30+02:00",
                "0 30 2 * * *   | 03-28T12:00+01:00 | 03-29T03:00+02:00 03-30T02:30+02:00",
                "15,45 2 * * *  | 03-28T12:00+01:00 | 03-29T03:00+02:00 03-30T02:15+02:00",
                "30 2 * * *     | 10-24T12:00+02:00 | 10-25T02:30+02:00 10-26T02:30+01:00",
                "30 2 * * *     | 10-25T02:10+01:00 | 10-26T02:30+01:00",
                "*/30 * * * *   | 10-25T02:10+02:00 | 10-25T02:30+02:00 10-25T02:00+01:00 10-25T02:30+01:00 10-25T03:00+01:00",
                "20 * * * *     | 03-29T01:00+01:00 | 03-29T01:20+01:00 03-29T03:20+02:00",
                "0 6 1 * fri    | 06-25T12:00+02:00 | 06-26T06:00+02:00 07-01T06:00+02:00 07-03T06:00+02:00",
                "0 0 6 1 * fri  | 06-25T12:00+02:00 | 06-26T06:00+02:00 07-01T06:00+02:00 07-03T06:00+02:00",
                "0 6 * * 6-7    | 06-25T12:00+02:00 | 06-27T06:00+02:00 06-28T06:00+02:00 07-04T06:00+02:00",
                "0 6 ? * mon    | 06-25T12:00+02:00 | 06-29T06:00+02:00 07-06T06:00+02:00",
                "0 6 L * fri    | 06-25T12:00+02:00 | 06-26T06:00+02:00 06-30T06:00+02:00 07-03T06:00+02:00",
                "0 6 L * *      | 02-01T12:00+01:00 | 02-28T06:00+01:00 03-31T06:00+02:00",
                "@daily         | 06-25T12:00+02:00 | 06-26T00:00+02:00"
            })
    void theNextTimes(String expression, String from, String times) {
        Schedule schedule = Schedule.of(expression).orElseThrow();
        Instant time = OffsetDateTime.parse("2026-" + from).toInstant();
        for (String expected : times.split(" ")) {
            time = schedule.after(time, AMSTERDAM).orElseThrow();
            assertThat(time.atZone(AMSTERDAM).toOffsetDateTime()).hasToString("2026-" + expected);
        }
    }

    private record Field(String text, IntPredicate fits) {
        static Field random(Random random, int low, int high) {
            int one = random.nextInt(low, high);
            int other = random.nextInt(one + 1, high + 1);
            int step = random.nextInt(2, 4);
            return switch (random.nextInt(6)) {
                case 0 -> new Field(String.valueOf(other), value -> value == other);
                case 1 -> new Field(one + "," + other, value -> value == one || value == other);
                case 2 -> new Field(one + "-" + other, value -> value >= one && value <= other);
                case 3 -> new Field("*/" + step, value -> (value - low) % step == 0);
                default -> new Field("*", value -> true);
            };
        }
    }

    /** By crontab(5): if both day fields are restricted, that is, do not start with *, either may match. */
    @Test
    void itAgreesWithTryingEveryDay() {
        var random = new Random(22);
        for (int i = 0; i < 1000; i++) {
            Field day = Field.random(random, 1, 28);
            Field month = Field.random(random, 1, 12);
            Field weekday = Field.random(random, 0, 6);
            String expression = String.join(" ", "30 4", day.text, month.text, weekday.text);
            boolean either = !day.text.startsWith("*") && !weekday.text.startsWith("*");
            LocalDate from = LocalDate.of(2026, 1, 1).plusDays(random.nextInt(800));
            LocalDate expected = from.datesUntil(from.plusYears(30))
                    .filter(date -> {
                        boolean dayFits = day.fits.test(date.getDayOfMonth());
                        boolean weekdayFits =
                                weekday.fits.test(date.getDayOfWeek().getValue() % 7);
                        return month.fits.test(date.getMonthValue())
                                && (either ? dayFits || weekdayFits : dayFits && weekdayFits);
                    })
                    .findFirst()
                    .orElseThrow();

            assertThat(Schedule.of(expression)
                            .orElseThrow()
                            .after(from.atStartOfDay(AMSTERDAM).toInstant(), AMSTERDAM))
                    .as("%s from %s", expression, from)
                    .contains(expected.atTime(4, 30).atZone(AMSTERDAM).toInstant());
        }
    }
}
