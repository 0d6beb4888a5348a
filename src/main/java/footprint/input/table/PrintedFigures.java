package footprint.input.table;

import footprint.input.sheet.Value;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Figures as a printed table gives them: a dash stands for no value, and stars point to a footnote. */
public final class PrintedFigures {
    private static final Pattern DASH = Pattern.compile("[-\\u2010-\\u2015\\u2212]+|(?i)n[./]?a\\.?");
    private static final Pattern STARS = Pattern.compile("(?<=[\\d%]) ?\\(?\\*+\\)?$");

    private PrintedFigures() {}

    /** Takes the marks off a row's figure, and returns whether it had stars. */
    public static boolean unmark(Fields row, String column) {
        Value value = row.value(column);
        Value bare = withoutMarks(value);
        if (bare.equals(value)) {
            return false;
        }
        row.put(column, bare);
        return !bare.isBlank();
    }

    static Value withoutMarks(Value cell) {
        if (cell.kind() != Value.Kind.TEXT) {
            return cell;
        }
        if (DASH.matcher(cell.text()).matches()) {
            return Value.BLANK;
        }
        Matcher stars = STARS.matcher(cell.text());
        return stars.find() ? Value.ofText(stars.replaceFirst("")) : cell;
    }
}
