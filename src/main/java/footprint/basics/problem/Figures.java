package footprint.basics.problem;

import tools.jackson.core.io.NumberOutput;

/** Numbers in full precision, for files. */
public final class Figures {
    private Figures() {}

    /** The shortest text that reads back as the same number. Java 17's own is several times slower. */
    public static String of(double value) {
        return NumberOutput.toString(value, true);
    }

    /** To about seven digits, for display. */
    public static String brief(double value) {
        return NumberOutput.toString((float) value, true);
    }
}
