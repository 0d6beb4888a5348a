package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds figures such as 1,5 in one column of a comma-separated file, where the comma has made two cells of them. A
 * whole number before a cell of digits is in doubt until the next column's title or the other rows explain the digits.
 */
final class SplitFigures {
    private static final Pattern RATING = Pattern.compile("(dataset_)?(ter|ger|tir|p)");
    private static final Pattern ALWAYS_WHOLE = Pattern.compile("years?|number|questions|unit");
    private static final Pattern REMARK = Pattern.compile(
            "|(comment|source|note|remark|name|description|justification|bemerkung|kommentar|opmerking|remarque|observaci).*");
    private static final Pattern TITLE_OF_FIGURES = Pattern.compile(
            ".*(price|cost|preis|kosten|prix|cout|prijs|precio|prezzo|value|wert|weight|gewicht|mass|level|stufe|scrap|qty|quantity|days|time|month|week|stock).*|.*(no|nr|number|nummer|id|code|eur|usd)|pos.*|line|seq.*");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
    private static final Pattern THOUSANDS_AND_DECIMALS = Pattern.compile("\\d{3}\\.\\d+");
    private static final int GROUP = 3;

    /** So many rows, each as wide as the header and with digits in the next column, are no accident. */
    private static final int MANY_ROWS = 4;

    private final Header header;
    private final int column;
    private final boolean isAmount;
    private final int width;

    /** Our name of the next column, or "". */
    private final String next;

    private final String nextTitle;

    /** Whether that title has brackets or a % sign, as "Land use (Pt)" has. */
    private final boolean statesUnit;

    private final List<Row> pairs = new ArrayList<>();
    private int rows;
    private int narrowest = Integer.MAX_VALUE;
    private boolean hasPoint;
    private boolean hasZero;
    private boolean nextHoldsFigures;
    private boolean nextHoldsWords;
    private boolean nextVariesInLength;

    private SplitFigures(Header header, List<Value> titles, String name, int column) {
        this.header = header;
        this.column = column;
        isAmount = Numbers.addsUp(name);
        width = titles.size();
        next = header.columns().entrySet().stream()
                .filter(ours -> ours.getValue() == column + 1)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
        String title = titles.get(column + 1).text();
        nextTitle = Words.squash(title);
        statesUnit = StringUtils.containsAny(title, "([%");
    }

    static List<Problem> in(Header header, Sheet sheet) {
        List<Value> titles = TitleRow.of(sheet, header.row()).values();
        int titled = Tables.widthOf(sheet, titles);
        var faults = new ArrayList<Problem>();
        new TreeMap<>(header.columns()).forEach((name, index) -> {
            // Digits beyond the last title are refused in any case.
            if (index + 1 < titled
                    && Bill.holdsFigures(name)
                    && !RATING.matcher(name).matches()
                    && !ALWAYS_WHOLE.matcher(name).matches()) {
                var figures = new SplitFigures(header, titles, name, index);
                sheet.rows().forEach(figures::note);
                figures.pairs.stream()
                        .filter(figures::isInDoubt)
                        .map(figures::fault)
                        .forEach(faults::add);
            }
        });
        return faults;
    }

    private void note(Row row) {
        String figure = row.at(column).text();
        if (row.number() <= header.row() || !startsAsFigure(figure)) {
            return;
        }
        rows++;
        narrowest = Math.min(narrowest, row.values().size());
        String after = row.at(column + 1).text();
        boolean isWhole = StringUtils.isNumeric(figure.charAt(0) == '-' ? figure.substring(1) : figure);
        hasPoint |= !isWhole;
        if (!startsAsFigure(after)) {
            nextHoldsWords |= after.length() > 2 && StringUtils.isAlphaSpace(after);
            return;
        }
        if (isWhole
                && (StringUtils.isNumeric(after)
                        || THOUSANDS_AND_DECIMALS.matcher(after).matches())) {
            hasZero |= isAmount && figure.equals("0");
            nextVariesInLength |=
                    !pairs.isEmpty() && pairs.get(0).at(column + 1).text().length() != after.length();
            pairs.add(row);
        } else {
            nextHoldsFigures |= StringUtils.containsOnly(after, "0123456789.,-+eE");
        }
    }

    private static boolean startsAsFigure(String text) {
        return !text.isEmpty() && (Character.isDigit(text.charAt(0)) || text.length() > 1 && text.charAt(0) == '-');
    }

    private boolean isInDoubt(Row row) {
        String digits = row.at(column + 1).text();
        int size = row.values().size();
        if (digits.length() != GROUP && StringUtils.containsOnly(digits, "0")) {
            return false;
        }
        if (size > width && (size > narrowest || rows == 1)) {
            return true;
        }
        if (nextHoldsFigures
                || YEAR.matcher(digits).matches() && (!hasZero || next.equals("year"))
                || holdsRequiredCellFurtherOn(row)) {
            return false;
        }
        boolean isRegular = pairs.size() == rows && narrowest >= width;
        if (digits.length() > GROUP
                && !digits.contains(".")
                && (hasPoint || isRegular && rows > 1 && !nextVariesInLength && !hasZero)) {
            return false;
        }
        if (REMARK.matcher(nextTitle).matches() && !statesUnit
                || next.equals("year")
                || nextHoldsWords && digits.length() <= GROUP) {
            return true;
        }
        if (hasPoint
                || isRegular
                        && !hasZero
                        && (rows >= MANY_ROWS
                                || rows > 1
                                        && RATING.matcher(next).matches()
                                        && pairs.stream()
                                                .allMatch(pair -> pair.at(column + 1)
                                                        .text()
                                                        .matches("[1-4]")))) {
            return false;
        }
        boolean isAmongFigures =
                size == width && startsAsFigure(row.at(column + 2).text());
        boolean expectsFigures = isAmongFigures
                || (next.isEmpty()
                        ? TITLE_OF_FIGURES.matcher(nextTitle).matches() || statesUnit
                        : !RATING.matcher(next).matches() || !row.at(column + 2).isBlank());
        // A row that ends at its whole amount shows that the writer leaves out empty cells.
        return !expectsFigures
                || isAmount && (narrowest == column + 1 || hasZero && rows < MANY_ROWS && next.isEmpty());
    }

    /** A split would have pushed that cell out of its column. */
    private boolean holdsRequiredCellFurtherOn(Row row) {
        return header.table().required().stream()
                .map(name -> header.columns().getOrDefault(name, -1))
                .anyMatch(index -> index > column && !row.at(index).isBlank());
    }

    private Problem fault(Row row) {
        String whole = row.at(column).text();
        String digits = row.at(column + 1).text();
        String joined = digits.contains(".")
                ? whole + digits
                : whole + "." + digits + (digits.length() == GROUP ? " or " + whole + digits : "");
        return Problem.error(
                "split-number",
                new Cell(header.file(), header.sheet(), row.number(), column),
                whole + "," + digits,
                "This may be one number that its comma has cut into two cells. If so, write %s. If %s belongs in the next column, write this number as %s.0."
                        .formatted(joined, digits, whole));
    }
}
