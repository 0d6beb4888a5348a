package footprint.basics.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import tools.jackson.core.io.NumberOutput;

/** Numbers in full precision, for files. */
public final class Figures {
    /** A double holds the powers of ten up to this one exactly. */
    private static final int EXACT_POWERS = 22;

    private Figures() {}

    /** The shortest text that reads back as the same number. Java 17's own is several times slower. */
    public static String of(double value) {
        return NumberOutput.toString(value, true);
    }

    /** To nine digits. Two unknowns agree. */
    public static boolean agree(double one, double other) {
        return Double.compare(one, other) == 0
                || Math.abs(one - other) <= 1e-9 * Math.max(Math.abs(one), Math.abs(other));
    }

    /** To about seven digits, for display. */
    public static String brief(double value) {
        return NumberOutput.toString((float) value, true);
    }

    /** Rounded half up. The exact way is slow, so it is taken only near a tie and for extreme sizes. */
    static BigDecimal toSixDigits(double value) {
        int scale = 5 - (int) Math.floor(Math.log10(Math.abs(value)));
        double digits = scale >= 0 && scale <= EXACT_POWERS ? Math.abs(value) * Math.pow(10, scale) : 0;
        boolean isClear = digits > 100_001 && digits < 999_999 && Math.abs(digits - Math.floor(digits) - 0.5) > 1e-6;
        return isClear
                ? BigDecimal.valueOf((long) Math.copySign(Math.rint(digits), value), scale)
                : new BigDecimal(value).round(new MathContext(6));
    }
}
