package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the column that a layout names, by its title or as "column C". A title that stands twice names none. */
final class TitleIndex {
    private static final Pattern NO_SIGN = Pattern.compile("[^%#]+");
    private static final Pattern LETTER = Pattern.compile("(?i)column ([a-z]{1,2})");

    /** "Scrap" and "Scrap %" are two titles, but either stands for the other where a sheet has only one. */
    private final Map<String, Integer> exact = new HashMap<>();

    private final Map<String, Integer> squashed = new HashMap<>();

    TitleIndex(List<Row> rows) {
        for (Row row : rows) {
            for (int i = 0; i < row.values().size(); i++) {
                exact.merge(keyOf(row.at(i).text()), i, (one, other) -> -1);
                squashed.merge(Words.squash(row.at(i).text()), i, (one, other) -> -1);
            }
        }
        exact.remove("");
        squashed.remove("");
    }

    private static String keyOf(String title) {
        return Words.squash(title) + NO_SIGN.matcher(title).replaceAll("");
    }

    static String byLetter(int column) {
        return "column " + new Cell("", "", 1, column).address().replace("1", "");
    }

    /** -1 if there is none. */
    int of(String title) {
        int found = exact.getOrDefault(keyOf(title), squashed.getOrDefault(Words.squash(title), -1));
        Matcher letter = LETTER.matcher(title);
        return found < 0 && letter.matches()
                ? letter.group(1).toUpperCase(Locale.ROOT).chars().reduce(0, (sum, c) -> 26 * sum + c - 'A' + 1) - 1
                : found;
    }
}
