package footprint.input.sheet;

import footprint.basics.problem.Words;
import footprint.input.xml.Limit;
import java.math.BigDecimal;
import org.apache.poi.ss.usermodel.DateUtil;

/** What a cell holds. The text of a NUMBER has a decimal point, whatever the user's locale. */
public record Value(Kind kind, String text) {
    public static final Value BLANK = new Value(Kind.TEXT, "");

    public enum Kind {
        TEXT,
        NUMBER,
        DATE,
        ERROR,
        UNCALCULATED,
        /** A number that is shown as a percentage. */
        PERCENTAGE,
        /** A figure in a merged cell, in any of its rows but the first. */
        MERGED
    }

    public static Value ofText(String text) {
        String trimmed = Words.trim(text);
        Limit.CELL_LENGTH.check(trimmed.length());
        return trimmed.isEmpty() ? BLANK : new Value(Kind.TEXT, trimmed);
    }

    /** Whole numbers lose their ".0", so that 9436 stays the id it was typed as. */
    public static Value ofNumber(double number, Kind shown) {
        if (shown == Kind.DATE && DateUtil.isValidExcelDate(number)) {
            return new Value(
                    Kind.DATE, DateUtil.getLocalDateTime(number).toLocalDate().toString());
        }
        return new Value(
                shown == Kind.DATE ? Kind.NUMBER : shown,
                BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER || kind == Kind.PERCENTAGE;
    }

    /** How a number with this format is shown. A quoted % sign is mere text. */
    static Kind shownBy(int id, String format) {
        if (DateUtil.isADateFormat(id, format)) {
            return Kind.DATE;
        }
        return id == 9 || id == 10 || format.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%")
                ? Kind.PERCENTAGE
                : Kind.NUMBER;
    }

    /**
     * Whether the text is a figure with decimals. Those seldom repeat, so sharing one instance of each would save
     * nothing.
     */
    public static boolean isSeldomRepeated(String text) {
        return text.length() > 2 && text.charAt(0) <= '9' && text.indexOf('.') > 0;
    }
}
