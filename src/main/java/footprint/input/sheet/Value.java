package footprint.input.sheet;

import footprint.basics.problem.Words;
import footprint.input.xml.Limit;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a cell holds. The text of a NUMBER has a decimal point, whatever the user's locale. */
public record Value(Kind kind, String text, Look look) {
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
        MERGED,
        /** A number that is shown in a pattern such as 123-456, which is its text. */
        CODE,
        /** Anything that is struck out from end to end. */
        STRUCK_OUT,
        /** Its text is what is left standing. */
        PARTLY_STRUCK,
        /** Text with a footnote mark or a power. Its text is without the mark, so that a title is still known. */
        RAISED,
        /** Its format scales it, hides it or turns its sign. */
        DISGUISED
    }

    public Value(Kind kind, String text) {
        this(kind, text, Look.PLAIN);
    }

    public static Value ofText(String text) {
        String trimmed = Words.trim(text);
        Limit.CELL_LENGTH.check(trimmed.length());
        if (trimmed.isEmpty()) {
            return BLANK;
        }
        return new Value(
                Kind.TEXT,
                trimmed,
                trimmed.length() == text.length() ? Look.PLAIN : Look.indented(leadingSpaces(text)));
    }

    private static int leadingSpaces(String text) {
        int spaces = 0;
        for (int i = 0; i < text.length() && (text.charAt(i) == '\t' || Character.isSpaceChar(text.charAt(i))); i++) {
            spaces += text.charAt(i) == '\t' ? Look.SPACES_IN_A_STEP : 1;
        }
        return spaces;
    }

    /** Whole numbers lose their ".0", so that 9436 stays the id it was typed as. */
    public static Value ofNumber(double number, Kind shown) {
        return new Value(shown, BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    public boolean isPercentage() {
        return kind == Kind.PERCENTAGE || text.endsWith("%");
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER || kind == Kind.PERCENTAGE;
    }

    /** Whether what the cell shows and what it holds can mean two things. Its text then serves to name it, never to calculate. */
    public boolean isInDoubt() {
        return kind == Kind.STRUCK_OUT || kind == Kind.PARTLY_STRUCK || kind == Kind.RAISED || kind == Kind.DISGUISED;
    }

    /** How far the cell is indented, in spaces; 0 for not at all. */
    public int indent() {
        return look.indent();
    }

    /** The cell as a figure, for which a pattern of digits does not matter unless it reads as another figure, as 12.5 does for 125. */
    public Value asFigure() {
        if (kind != Kind.CODE) {
            return this;
        }
        return text.matches("\\d+([.,]\\d+)?")
                ? new Value(Kind.DISGUISED, look.behind(), Look.before(text))
                : new Value(Kind.NUMBER, look.behind());
    }

    /**
     * Whether the text is a figure with decimals. Those seldom repeat, so sharing one instance of each would save
     * nothing.
     */
    public static boolean isSeldomRepeated(String text) {
        return text.length() > 2 && text.charAt(0) <= '9' && text.indexOf('.') > 0;
    }

    /** Values with one text seldom differ otherwise, and millions are hashed. */
    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Value value
                && kind == value.kind
                && text.equals(value.text)
                && Objects.equals(look, value.look);
    }
}
