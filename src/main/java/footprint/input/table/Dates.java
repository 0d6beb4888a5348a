package footprint.input.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads dates that are stored as text. One that could be two days, such as 06/07/2026, gives only its year. */
final class Dates {
    private static final String TIME = "(?:[T ]\\d\\d?:.*)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)" + TIME);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4})" + TIME);

    private static final Pattern IN_WORDS =
            Pattern.compile("(?:(\\d\\d?)[ -])?([A-Za-z]{3,9})\\.?(?: (\\d\\d?),)?[ -](\\d{4})");

    private Dates() {}

    static Optional<LocalDate> parse(String text) {
        List<LocalDate> readings = readingsOf(text);
        return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
    }

    static Optional<Integer> yearOf(String text) {
        return readingsOf(text).stream().findFirst().map(LocalDate::getYear);
    }

    private static List<LocalDate> readingsOf(String text) {
        Matcher first = YEAR_FIRST.matcher(text);
        if (first.matches()) {
            return of(first.group(1), first.group(2), first.group(3)).toList();
        }
        Matcher last = YEAR_LAST.matcher(text);
        if (!last.matches()) {
            return inWords(text);
        }
        // With points between them, the day always comes first.
        return Stream.concat(
                        of(last.group(4), last.group(3), last.group(1)),
                        last.group(2).equals(".") ? Stream.empty() : of(last.group(4), last.group(1), last.group(3)))
                .distinct()
                .toList();
    }

    private static Stream<LocalDate> of(String year, String month, String day) {
        try {
            return Stream.of(LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return Stream.empty();
        }
    }

    /** Such as 25 Jun 2026 or June 25, 2026. */
    private static List<LocalDate> inWords(String text) {
        Matcher parts = IN_WORDS.matcher(text);
        if (!parts.matches() || parts.group(1) == null == (parts.group(3) == null)) {
            return List.of();
        }
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(parts.group(2).toUpperCase(Locale.ROOT)))
                .flatMap(month -> of(
                        parts.group(4),
                        String.valueOf(month.getValue()),
                        Objects.requireNonNullElse(parts.group(1), parts.group(3))))
                .toList();
    }
}
