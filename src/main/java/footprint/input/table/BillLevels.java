package footprint.input.table;

import footprint.input.sheet.Value;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a column of levels: 2, ..2, or an outline number such as 1.2.1. */
final class BillLevels {
    /** A spreadsheet turns SAP's .1 into 0.1. */
    private static final Pattern PLAIN =
            Pattern.compile("(?i)(?:[\\s._*>+…·-]*|0[.,]|l(?:evel|vl)?\\s*)(\\d{1,2})[\\s._*…]*");

    private static final Pattern OUTLINE = Pattern.compile("\\d{1,4}([.-]\\d{1,4})*\\.?");

    private final boolean outline;

    /** Where the item's own column is given as the level, its indentations in rising order; else empty. */
    private final List<Integer> indents;

    BillLevels(List<Value> cells, boolean byIndentation) {
        outline = !byIndentation
                && cells.stream()
                        .map(Value::text)
                        .anyMatch(text -> OUTLINE.matcher(text).matches()
                                && !PLAIN.matcher(text).matches()
                                && text.matches(".*\\d[.-]\\d.*"));
        indents = byIndentation
                ? cells.stream().map(Value::indent).distinct().sorted().toList()
                : List.of();
    }

    /** Whether a column titled as a level holds any, and no grades such as high and low. */
    static boolean mayBeIn(List<Value> cells) {
        return cells.stream()
                .map(Value::text)
                .anyMatch(text ->
                        PLAIN.matcher(text).matches() || OUTLINE.matcher(text).matches());
    }

    /** Whether the cells are outline numbers, in which a 1 comes before its 1.1. */
    static boolean isOutline(List<Value> cells) {
        var seen = new HashSet<String>();
        boolean nested = false;
        for (Value cell : cells) {
            String number = numberOf(cell);
            if (!OUTLINE.matcher(number).matches() && cell.kind() != Value.Kind.DATE
                    || number.contains(".") && !seen.contains(parentOf(number))) {
                return false;
            }
            nested |= number.matches(".*\\.0*10?");
            seen.add(number);
        }
        return nested;
    }

    /** Whether the cells are levels with dots before them, such as .1 and ..2. */
    static boolean areDotted(List<Value> cells) {
        return cells.stream().anyMatch(cell -> cell.text().matches("\\.{2,}\\d+"))
                && cells.stream().allMatch(cell -> PLAIN.matcher(cell.text()).matches());
    }

    boolean isOutline() {
        return outline;
    }

    /** An outline number without a closing .0 or point. */
    static String numberOf(Value cell) {
        return cell.kind() == Value.Kind.DATE
                ? ""
                : cell.text().replace('-', '.').replaceFirst("(\\.0+)*\\.?$", "");
    }

    static String parentOf(String number) {
        return number.substring(0, Math.max(0, number.lastIndexOf('.')));
    }

    /** Empty if the cell holds no level. */
    OptionalInt depthOf(Value cell) {
        if (!indents.isEmpty()) {
            return OptionalInt.of(1 + indents.indexOf(cell.indent()));
        }
        if (cell.kind() != Value.Kind.TEXT && !cell.isNumber() && cell.kind() != Value.Kind.STRUCK_OUT) {
            return OptionalInt.empty();
        }
        if (outline) {
            String number = numberOf(cell);
            return OUTLINE.matcher(number).matches()
                    ? OptionalInt.of(number.equals("0") ? 0 : number.split("\\.", -1).length)
                    : OptionalInt.empty();
        }
        Matcher plain = PLAIN.matcher(cell.text());
        return plain.matches() ? OptionalInt.of(Integer.parseInt(plain.group(1))) : OptionalInt.empty();
    }
}
