package footprint.input.sheet;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** Decides what the cells of one workbook mean. Every reader hands it what is stored and how that is shown, so all formats follow one set of rules. */
final class Cells {
    static final LocalDate SYSTEM_1904 = LocalDate.of(1904, 1, 1);

    /** Day 0 of the usual date system, for all dates from March 1900. */
    private static final LocalDate SYSTEM_1900 = LocalDate.of(1899, 12, 30);

    final HeldCells held;

    private long daysAhead;
    private Calculation calculation = Calculation.NOT_RECORDED;
    private boolean stale;

    /** What a workbook says of the stored values of its formulas. */
    enum Calculation {
        DONE,
        /** It has no record of a calculation, or asks for one on opening. */
        NOT_RECORDED,
        /** It is calculated only on request, and was not before it was saved. */
        PUT_OFF;

        static Calculation of(boolean recorded, boolean putOff) {
            if (putOff) {
                return PUT_OFF;
            }
            return recorded ? DONE : NOT_RECORDED;
        }
    }

    Cells(HeldCells held) {
        this.held = held;
    }

    void countDaysFrom(LocalDate dayZero) {
        daysAhead = ChronoUnit.DAYS.between(SYSTEM_1900, dayZero);
    }

    void calculation(Calculation stated) {
        calculation = stated;
    }

    /** Whether a formula was read whose value may be older than the cells that it refers to. */
    boolean mayBeStale() {
        return stale;
    }

    Value text(RichText text, CellStyle style) {
        return indented(style.format().read(text.read(style.lettering())), style);
    }

    Value number(double number, CellStyle style) {
        return styled(style.format().read(number, daysAhead), style);
    }

    /** From the form 2026-06-25, with or without a time. */
    Value date(String date, CellStyle style) {
        return styled(new Value(Value.Kind.DATE, date.replaceFirst("T.*", "")), style);
    }

    Value truth(boolean truth, CellStyle style) {
        return styled(Value.ofText(String.valueOf(truth)), style);
    }

    Value error(String shown, CellStyle style) {
        return styled(new Value(Value.Kind.ERROR, shown), style);
    }

    /**
     * Programs that cannot calculate store 0 or an empty text for every formula, so those count only where a calculation is on record.
     *
     * @param isNothing whether what is stored is 0, false or empty
     */
    Value formula(String formula, Value stored, boolean isNothing, CellStyle style) {
        stale |= calculation == Calculation.PUT_OFF;
        return isNothing && calculation != Calculation.DONE && !formula.matches("(of:)?=?(0|\"\"|FALSE(\\(\\))?)")
                ? uncalculated(formula, style)
                : stored;
    }

    Value uncalculated(String formula, CellStyle style) {
        return styled(new Value(Value.Kind.UNCALCULATED, "=" + formula.replaceFirst("^(of:)?=", "")), style);
    }

    private static Value styled(Value value, CellStyle style) {
        return indented(style.lettering().struck() ? new Value(Value.Kind.STRUCK_OUT, value.text()) : value, style);
    }

    private static Value indented(Value value, CellStyle style) {
        return style.indent() <= 0 || value.isBlank()
                ? value
                : new Value(
                        value.kind(), value.text(), value.look().indentedBy(Look.SPACES_IN_A_STEP * style.indent()));
    }
}
