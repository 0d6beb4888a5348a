package footprint.input.sheet;

import footprint.basics.problem.Words;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of the parts between the semicolons of a number format. */
final class FormatSection {
    // In a mask, these stand for the characters that have a meaning, so that all others are shown as they are.
    private static final char ZERO = '\uE000';
    private static final char DIGIT = '\uE001';
    private static final char POINT = '\uE002';
    private static final char COMMA = '\uE003';
    private static final char PERCENT = '\uE004';
    private static final char TEXT = '\uE005';
    private static final String PLACE = "[" + ZERO + DIGIT + "]";

    private static final Pattern TOKEN = Pattern.compile(
            "(?is)\"[^\"]*\"?|[\\\\_*].|\\[[^\\]]*]|general|(?<=[0#?.])e[+-][0#]+|(?<=[0#?])/[0-9#?]+|(?<=s)[.,]0+|.");
    private static final Pattern CONDITION =
            Pattern.compile("\\[(<=|>=|<>|<|>|=)\\s*(-?\\d*\\.?\\d+(?:[eE][+-]?\\d+)?)]");
    private static final Pattern FIGURE =
            Pattern.compile("(?s)" + POINT + "?" + PLACE + "(.*" + PLACE + ")?" + POINT + "?" + COMMA + "*");
    private static final Pattern SCALING = Pattern.compile(COMMA + "+(?=" + POINT + "|$)");

    /** Thousands that are set apart by hand, as in # ##0 or the Indian ##\,##\,##0. */
    private static final Pattern GROUPED =
            Pattern.compile("(" + DIGIT + "{1,3}[ \\u00a0\\u202f.,'’])+" + DIGIT + PLACE + "{2}");

    private String comparison = "";
    private double limit;
    private String colour = "";
    private boolean dateLetters;
    private final String mask;
    private final String before;
    private final String figure;
    private final String after;
    private final FormatWords words;
    private final boolean pattern;
    private final boolean minus;
    private final int zeros;

    FormatSection(String code) {
        var built = new StringBuilder();
        for (Matcher token = TOKEN.matcher(code); token.find(); ) {
            String text = token.group();
            Matcher condition = CONDITION.matcher(text);
            if (condition.matches()) {
                comparison = Objects.toString(condition.group(1));
                limit = Double.parseDouble(Objects.toString(condition.group(2)));
            } else if (text.matches("(?i)[ymdhs]|\\[(h+|m+|s+)]")) {
                dateLetters = true;
            } else if (text.matches("\\[\\p{L}+ ?\\d*]")) {
                colour = text;
            }
            built.append(maskOf(text));
        }
        mask = built.toString();
        Matcher digits = FIGURE.matcher(mask);
        boolean found = digits.find();
        figure = found ? digits.group() : "";
        before = literal(found ? mask.substring(0, digits.start()) : "");
        after = literal(found ? mask.substring(digits.end()) : mask);
        zeros = (int) figure.chars().filter(c -> c == ZERO).count();
        words = FormatWords.of(
                before,
                after,
                SCALING.matcher(figure)
                        .results()
                        .mapToInt(commas -> commas.group().length())
                        .sum());
        pattern = found && mask.indexOf(PERCENT) < 0 && isPattern(before, figure, after, zeros);
        minus = !pattern && FormatWords.isMinus(before, figure.endsWith(String.valueOf(POINT)) ? "." + after : after);
    }

    private static String maskOf(String token) {
        if (token.length() == 1) {
            int special = "0#?.,%@".indexOf(token);
            return special < 0
                    ? token
                    : String.valueOf(new char[] {ZERO, DIGIT, DIGIT, POINT, COMMA, PERCENT, TEXT}[special]);
        }
        return switch (token.charAt(0)) {
            case '"' -> token.replace("\"", "");
            case '\\' -> token.substring(1);
            // A currency comes with its country, as in [$€-407]. Without one it may be any word.
            case '[' -> token.matches("\\[\\$[^-]*]") ? token.substring(2, token.length() - 1) : "";
            // General, a power of ten and a fraction all show more than a whole number.
            case 'g', 'G', 'e', 'E', '/' -> "" + DIGIT + POINT + DIGIT;
            default -> "";
        };
    }

    private static String literal(String mask) {
        return mask.replace(POINT, '.').replace(COMMA, ',').replace(String.valueOf(PERCENT), "");
    }

    /** Whether it writes a whole number as a code, such as 123-456 or P-0012. */
    private static boolean isPattern(String before, String figure, String after, int zeros) {
        if (figure.indexOf(POINT) >= 0
                || figure.indexOf(COMMA) >= 0
                || GROUPED.matcher(figure).matches()) {
            return false;
        }
        return !figure.matches(PLACE + "+") || FormatWords.isPartOfCode(before, after, zeros > 1);
    }

    boolean hasCondition() {
        return !comparison.isEmpty();
    }

    boolean holdsFor(double number) {
        return number < limit && comparison.contains("<")
                || number > limit && comparison.contains(">")
                || number == limit && comparison.contains("=");
    }

    boolean isForNegatives() {
        return comparison.matches("<=?") && limit <= 0;
    }

    boolean isDate() {
        return dateLetters && figure.isEmpty();
    }

    boolean showsFigure() {
        return !figure.isEmpty();
    }

    boolean showsText() {
        return mask.indexOf(TEXT) >= 0;
    }

    boolean showsMinus() {
        return minus;
    }

    boolean scales() {
        return !pattern && words.scales();
    }

    /** For a section with no figure: a dash does, and "n/a" does not. */
    boolean standsForZero() {
        return !words.unit().isEmpty() || Words.squash(words.label()).matches("0*|nil|null|zero|none");
    }

    boolean isMarkedAgainst(FormatSection positive) {
        return !colour.equals(positive.colour)
                || !(before + after).contains("+")
                        && !(before + after).strip().equals((positive.before + positive.after).strip());
    }

    Value read(double number) {
        if (mask.indexOf(PERCENT) >= 0) {
            return Value.ofNumber(number, Value.Kind.PERCENTAGE);
        }
        if (words.percent()) {
            return Value.ofNumber(BigDecimal.valueOf(number).movePointLeft(2).doubleValue(), Value.Kind.PERCENTAGE);
        }
        String stored = Value.ofNumber(number, Value.Kind.NUMBER).text();
        boolean whole = number >= 0 && number == Math.rint(number);
        if (pattern) {
            String shown = whole ? Words.trim(before + filledWith(stored) + after) : stored;
            return shown.equals(stored)
                    ? new Value(Value.Kind.NUMBER, stored)
                    : new Value(Value.Kind.CODE, shown, Look.before(stored));
        }
        // An id such as 1.10 keeps the noughts that its format adds.
        int decimals = figure.matches(PLACE + "+" + POINT + ZERO + "+") && !whole && (before + after).isBlank()
                ? figure.length() - 1 - figure.indexOf(POINT)
                : 0;
        if (stored.indexOf('.') > 0 && decimals > stored.length() - 1 - stored.indexOf('.')) {
            return new Value(
                    Value.Kind.NUMBER, new BigDecimal(stored).setScale(decimals).toPlainString());
        }
        boolean padded = whole && zeros > stored.length() && figure.matches(PLACE + "+");
        return new Value(Value.Kind.NUMBER, padded ? filledWith(stored) : stored, words.look());
    }

    /** Digits fill the places from the right, and the first place takes all that are left. */
    private String filledWith(String digits) {
        var shown = new StringBuilder();
        int left = digits.length();
        for (int i = figure.length() - 1; i >= 0; i--) {
            char place = figure.charAt(i);
            if (place != ZERO && place != DIGIT) {
                shown.append(place);
            } else if (left > 0) {
                shown.append(digits.charAt(--left));
            } else if (place == ZERO) {
                shown.append('0');
            }
        }
        return digits.substring(0, left) + shown.reverse();
    }

    /** Words round a text are part of it. Spaces before it indent it, and dots or dashes are mere ornament. */
    Value around(Value text) {
        if (mask.length() == 1) {
            return text;
        }
        String shown =
                after.chars().anyMatch(Character::isLetterOrDigit) ? after : after.replaceAll("[^ " + TEXT + "]", "");
        return Value.ofText(" ".repeat(text.indent()) + shown.replace(String.valueOf(TEXT), text.text()));
    }
}
