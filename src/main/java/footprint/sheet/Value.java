package footprint.sheet;

import footprint.problem.Words;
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
        UNCALCULATED
    }

    static Value ofText(String text) {
        String trimmed = Words.trim(text);
        return trimmed.isEmpty() ? BLANK : new Value(Kind.TEXT, trimmed);
    }

    /** Whole numbers lose their ".0", so that 9436 stays the id it was typed as. */
    static Value ofNumber(double number, boolean shownAsDate) {
        if (shownAsDate && DateUtil.isValidExcelDate(number)) {
            return new Value(
                    Kind.DATE, DateUtil.getLocalDateTime(number).toLocalDate().toString());
        }
        return new Value(
                Kind.NUMBER, BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }

    public boolean isBlank() {
        return text.isEmpty();
    }
}
