package footprint.basics.problem;

import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Keeps a spreadsheet from running a text in a CSV file as a formula, by an apostrophe before each place where one could
 * start. Where the list separator is a semicolon, Excel cuts our lines at semicolons and line breaks even within quotation
 * marks, so x;=6*7 is written x;'=6*7.
 */
public final class FormulaGuard {
    private static final String SIGN = "[=+\\-@＝＋－＠]";

    /** A text that has apostrophes there already gets one more, so that taking one off gives it back. */
    private static final String AFTER_A_CUT = "(?<=[;\\t\\r\\n])%s(?='*+(?:\"*+" + SIGN + "|[ \"]++=))";

    private static final String AT_THE_START = "\\A%s(?='*+(?:" + SIGN + "|[\\t\\r]))";
    private static final Pattern PLACES = Pattern.compile((AT_THE_START + "|" + AFTER_A_CUT).formatted("", ""));
    private static final Pattern GUARDS = Pattern.compile((AT_THE_START + "|" + AFTER_A_CUT).formatted("'", "'"));
    private static final Pattern FIGURE_OR_SIGN = Pattern.compile("[+-]?[\\d.,]+([eE][+-]?\\d+)?%?|" + SIGN);

    private static final char[] CUTS = {';', '\t', '\r', '\n'};

    private FormulaGuard() {}

    /** A figure such as -5 needs no guard, unless it starts a line, which Excel may take whole as one cell. */
    public static String put(String text, boolean startsLine) {
        if (text.isEmpty() || Character.isLetterOrDigit(text.charAt(0)) && StringUtils.containsNone(text, CUTS)) {
            return text;
        }
        return !startsLine && FIGURE_OR_SIGN.matcher(text).matches()
                ? text
                : PLACES.matcher(text).replaceAll("'");
    }

    /** The text as the user wrote it. */
    public static String takeOff(String text) {
        return text.indexOf('\'') < 0 ? text : GUARDS.matcher(text).replaceAll("");
    }
}
