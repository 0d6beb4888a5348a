package footprint.basics.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** How the words that users type are compared, and how ours are spelt. */
public final class Words {
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");

    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cf}]");

    private static final Pattern GAPS = Pattern.compile("[\\x00- ]+");

    private static final char SOFT_HYPHEN = '\u00AD';

    private static final Map<Enum<?>, String> LABELS = new ConcurrentHashMap<>();

    private Words() {}

    /** Ids and names ignore letter case, outer spaces, and whatever else makes no difference to a reader. */
    public static String key(String id) {
        String text = trim(id);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > '~' || c < ' ' || c == ' ' && text.charAt(i - 1) == ' ') {
                text = Normalizer.normalize(GAPS.matcher(trim(ordinary(text))).replaceAll(" "), Normalizer.Form.NFC);
                break;
            }
        }
        return text.toLowerCase(Locale.ROOT);
    }

    /**
     * Without invisible characters, and with the ordinary forms of no-break and full-width ones. Raised figures and
     * fractions stay, since 10² is not 102.
     */
    public static String ordinary(String text) {
        var plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= '~') {
                plain.append(c);
            } else if (Character.isSpaceChar(c)) {
                plain.append(' ');
            } else if (c == '\u2010' || c == '\u2011') {
                plain.append('-');
            } else if (Character.UnicodeBlock.of(c) == Character.UnicodeBlock.HALFWIDTH_AND_FULLWIDTH_FORMS) {
                plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
            } else if (c != SOFT_HYPHEN && !isInvisible(c)) {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    /** Headers and fixed choices also ignore accents, spaces and punctuation. */
    public static String squash(String text) {
        var plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > '~') {
                return squashAccented(text);
            }
            if (Character.isLetterOrDigit(c)) {
                plain.append(Character.toLowerCase(c));
            }
        }
        return plain.toString();
    }

    private static String squashAccented(String text) {
        return NOT_ALPHANUMERIC
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Also removes the no-break and zero-width spaces that come with pasted text. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || c >= 0xA0 && (Character.isSpaceChar(c) || isInvisible(c));
    }

    /** Zero-width spaces and joiners, direction marks, byte-order marks and variation selectors. */
    private static boolean isInvisible(char c) {
        return c != SOFT_HYPHEN && Character.getType(c) == Character.FORMAT || c >= 0xFE00 && c <= 0xFE0F;
    }

    /** RAW_MATERIALS is spelt raw-materials. */
    public static String label(Enum<?> choice) {
        String known = LABELS.get(choice);
        return known != null
                ? known
                : LABELS.computeIfAbsent(
                        choice, key -> key.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** A figure for a message, to six digits. */
    public static String figure(double value) {
        return Double.isFinite(value)
                ? Figures.toSixDigits(value).stripTrailingZeros().toPlainString()
                : "unknown";
    }

    /** The first few of a list that may be long. */
    public static String some(Collection<String> all) {
        int shown = 5;
        return all.stream().limit(shown).collect(Collectors.joining("; "))
                + (all.size() > shown ? "; and " + (all.size() - shown) + " more" : "");
    }

    /** A rating of data quality, to two decimals. */
    public static String rating(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.2f", value) : "unknown";
    }

    public static String percent(double share) {
        return Double.isFinite(100 * share)
                ? BigDecimal.valueOf(100 * share)
                                .setScale(1, RoundingMode.HALF_UP)
                                .toPlainString() + "%"
                : "unknown";
    }

    public static String signedPercent(double share) {
        if (!Double.isFinite(share)) {
            return "unknown";
        }
        return String.format(Locale.ROOT, share != 0 && Math.abs(share) < 0.001 ? "%+.1g%%" : "%+.1f%%", 100 * share);
    }

    /** To four digits, or whole. */
    public static String rounded(double value) {
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : "-";
        }
        return String.format(Locale.ROOT, Math.abs(value) >= 1000 && Math.abs(value) < 1e10 ? "%.0f" : "%.4g", value);
    }

    /** Removes control characters, so that text from a supplier's file cannot send commands to the terminal. */
    public static String harmless(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    /** Escapes a text, and drops the characters that XML cannot hold. */
    public static String forXml(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c <= '>' && (c == '&' || c == '<' || c == '>' || c == '"' || c == '\'')) {
                return StringEscapeUtils.escapeXml10(text);
            }
        }
        return text;
    }
}
