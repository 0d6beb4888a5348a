package footprint.input.sheet;

import footprint.basics.problem.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** A number format in Excel's notation (ECMA-376 part 1, 18.8.31), as far as it changes what a cell says. Rounding does not. */
final class NumberFormat {
    private static final Pattern SECTION = Pattern.compile("(?s)(?:\"[^\"]*\"?|[\\\\_*].?|\\[[^\\]]*]|[^;])*+");
    private static final Pattern FIGURE_SHOWN =
            Pattern.compile("(?s)(\\D*)(\\d(?:[\\d.,'’\\s\\u00a0\\u202f]*\\d)?)(\\D.*)?");
    private static final int LONGEST = 1000;
    static final NumberFormat GENERAL = new NumberFormat("General");
    static final NumberFormat PERCENT = new NumberFormat("0%");
    private static final NumberFormat DATE = new NumberFormat("yyyy-mm-dd");

    private final String code;
    private final List<FormatSection> forNumbers = new ArrayList<>();
    private final @Nullable FormatSection forText;
    private final boolean conditional;

    private NumberFormat(String code) {
        this.code = code;
        Matcher section = SECTION.matcher(code);
        for (int from = 0; from <= code.length() && section.find(from); from = section.end() + 1) {
            forNumbers.add(new FormatSection(section.group()));
        }
        int last = forNumbers.size() - 1;
        forText = last >= 3 || forNumbers.get(last).showsText() ? forNumbers.remove(last) : null;
        conditional = forNumbers.stream().anyMatch(FormatSection::hasCondition);
    }

    /** Web pages and XML Spreadsheet 2003 have names for the common ones. */
    static NumberFormat of(String code) {
        return switch (code.strip().toLowerCase(Locale.ROOT)) {
            case "", "general", "general number", "standard", "fixed", "scientific", "currency", "euro currency" ->
                GENERAL;
            case "percent" -> PERCENT;
            case "general date", "long date", "medium date", "short date", "long time", "medium time", "short time" ->
                DATE;
            case "yes/no", "true/false", "on/off" -> new NumberFormat("\"" + code + "\"");
            default -> code.length() > LONGEST ? GENERAL : new NumberFormat(code);
        };
    }

    /** A workbook spells out only the formats that are not built in. Those from 27 to 36, 50 to 58 and 71 to 81 are Asian dates. */
    static NumberFormat of(int id, @Nullable String code) {
        if (code != null && !code.startsWith("reserved-")) {
            return of(code);
        }
        if (id >= 27 && id <= 36 || id >= 50 && id <= 58 || id >= 71 && id <= 81) {
            return DATE;
        }
        String builtIn = BuiltinFormats.getBuiltinFormat(id);
        return builtIn == null || builtIn.startsWith("reserved-") ? GENERAL : of(builtIn);
    }

    /** For a file that keeps the text shown for a number, but no format: one that would show it so. */
    static NumberFormat showing(double number, String shown) {
        Matcher parts = FIGURE_SHOWN.matcher(Words.trim(shown).replace("\"", ""));
        if (!parts.matches() || shown.matches("(?s).*\\d[eE][+-]?\\d.*|.*\\d/\\d+|\\D*[.,]\\d+")) {
            return GENERAL;
        }
        String signs = number < 0 ? "[-−()]" : "";
        String before = "\"" + parts.group(1).replaceAll(signs, "") + "\"";
        String after = "\"" + Objects.toString(parts.group(3), "").replaceAll(signs, "") + "\"";
        String digits = parts.group(2);
        if (after.contains("%") && roundsTo(100 * number, digits)) {
            return PERCENT;
        }
        if (roundsTo(number, digits)
                && digits.equals(Words.trim(shown))
                && digits.matches("\\d+[.,]\\d*0")
                && Math.abs(number) < 1000) {
            return of("0." + "0".repeat(digits.replaceFirst(".*[.,]", "").length()));
        }
        if (roundsTo(number, digits)) {
            return of(before + (digits.matches("0\\d+") ? "0".repeat(digits.length()) : "General") + after);
        }
        return of(roundsTo(number / 1000, digits) ? before + "0.0," + after : "\"" + parts.group() + "\"");
    }

    /** With either decimal mark. */
    private static boolean roundsTo(double number, String digits) {
        double whole = Double.parseDouble(digits.replaceAll("\\D", ""));
        int mark = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        double scale = Math.pow(10, mark < 0 ? 0 : digits.length() - mark - 1);
        return DoubleStream.of(1, scale).anyMatch(by -> Math.abs(Math.abs(number) * by - whole) <= 0.5 + 1e-9 * whole);
    }

    /** The days ahead are those by which the workbook's date system starts after the usual one. */
    Value read(double number, long daysAhead) {
        if (this == GENERAL || forNumbers.isEmpty()) {
            return Value.ofNumber(number, Value.Kind.NUMBER);
        }
        FormatSection first = forNumbers.get(0);
        FormatSection section = sectionFor(number);
        if (section.isDate()) {
            return number >= 0 && DateUtil.isValidExcelDate(number + daysAhead)
                    ? new Value(
                            Value.Kind.DATE,
                            DateUtil.getLocalDateTime(number + daysAhead)
                                    .toLocalDate()
                                    .toString())
                    : Value.ofNumber(number, Value.Kind.NUMBER);
        }
        if (number == 0) {
            // No scale or sign changes a zero, and accountants show it as a dash or a blank.
            FormatSection shown = section.showsFigure() ? section : first;
            return shown.showsFigure() && (section.showsFigure() || section.standsForZero())
                    ? shown.read(0)
                    : disguised(number);
        }
        return section.showsFigure() && !section.scales() && keepsSign(number, section, first)
                ? section.read(number)
                : disguised(number);
    }

    private FormatSection sectionFor(double number) {
        int last = Math.min(forNumbers.size(), 3) - 1;
        for (int i = 0; i < last; i++) {
            FormatSection section = forNumbers.get(i);
            boolean byPlace = i == 0 ? number > 0 || number == 0 && last == 1 : number < 0;
            if (section.hasCondition() ? section.holdsFor(number) : byPlace) {
                return section;
            }
        }
        return forNumbers.get(last);
    }

    /** A section for negative numbers shows no minus unless it says so. A colour or a word such as CR also tells them apart. */
    private boolean keepsSign(double number, FormatSection section, FormatSection first) {
        if (number > 0 || forNumbers.size() == 1) {
            return !section.showsMinus();
        }
        return section.showsMinus()
                || conditional && !section.isForNegatives()
                || !first.showsMinus() && section.isMarkedAgainst(first);
    }

    private Value disguised(double number) {
        return new Value(
                Value.Kind.DISGUISED, Value.ofNumber(number, Value.Kind.NUMBER).text(), Look.before(code));
    }

    /** Whether it is meant for numbers, which General and the format for text are not. */
    boolean isForNumbers() {
        return this != GENERAL && !forNumbers.isEmpty();
    }

    boolean hidesText() {
        return forText != null && !forText.showsText();
    }

    Value read(Value text) {
        if (forText == null || text.kind() != Value.Kind.TEXT || text.isBlank()) {
            return text;
        }
        return forText.showsText()
                ? forText.around(text)
                : new Value(Value.Kind.DISGUISED, text.text(), Look.before(code));
    }
}
