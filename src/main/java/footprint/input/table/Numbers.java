package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.input.formula.DecimalSign;
import footprint.input.formula.FormulaFault;
import footprint.input.formula.ParsedFormula;
import footprint.input.sheet.Value;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import tools.jackson.core.io.NumberInput;

/** Reads numbers that are stored as text, by the decimal mark of their file. */
public record Numbers(Mark mark, boolean pointByCustom, Formulas formulas) {
    private static final Pattern WITH_POINT = Pattern.compile(
            "[+-]?((\\d+|[1-9]\\d{0,2}([, ']\\d{3})+|[1-9]\\d?(,\\d\\d)+,\\d{3})(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[+-]?((\\d+|[1-9]\\d{0,2}([. ']\\d{3})+)(,\\d*)?|,\\d+)([eE][+-]?\\d+)?");

    /** As SAP and accountants write negative figures: 1,5- and (1.5). The dash of 12,- stands for no cents, and is no minus. */
    private static final Pattern NEGATIVE = Pattern.compile("([\\d.,].*(?<=[\\d%])) ?-|\\( ?([\\d.,].*?) ?\\)");

    private static final Pattern DASHES = Pattern.compile("[\u2212\u2012\u2013\u2014\uFE63]");
    private static final Pattern TEXT_COLUMNS = Pattern.compile(
            "product|activity|item|flow|dataset|material|from|for|name|site|group|period|justification|treatment|subject|substitutes|question|comment|technology|stratum.*|cut_off|virgin|recycled|recycling|incineration|heat|electricity|disposal|ingredient|parameter|field|version|model|note|contract|supplier_mix|on_site|alias|to|suggestion_.|reference|node|database|description|source|variable|scenario|target");

    public enum Mark {
        AUTO,
        POINT,
        COMMA
    }

    public Numbers(Mark mark, boolean pointByCustom) {
        this(mark, pointByCustom, Formulas.NONE);
    }

    Numbers with(Formulas calculating) {
        return new Numbers(mark, pointByCustom, calculating);
    }

    public ParsedFormula formula(String text) throws FormulaFault {
        String plain = DASHES.matcher(Words.ordinary(text)).replaceAll("-");
        if (plain.equalsIgnoreCase("n/a")) {
            throw new FormulaFault("it says that the figure is not available");
        }
        DecimalSign sign =
                switch (mark) {
                    case POINT -> DecimalSign.POINT;
                    case COMMA -> DecimalSign.COMMA;
                    case AUTO -> DecimalSign.shownBy(plain, pointByCustom);
                };
        try {
            return ParsedFormula.ofTable(plain, sign);
        } catch (FormulaFault fault) {
            throw !plain.contains(",") || !fault.reason().contains("cannot be read")
                    ? fault
                    : new FormulaFault(fault.reason()
                            + (sign == DecimalSign.COMMA
                                    ? ". This file has decimal commas, so set arguments apart with semicolons"
                                    : ". This file has decimal points, so a comma only sets arguments apart"));
        }
    }

    public static boolean mayBeIn(String column) {
        return !TEXT_COLUMNS.matcher(column).matches();
    }

    /** Whether the column holds totals, which would count twice if they were copied to a second row. */
    static boolean addsUp(String column) {
        return Quantity.COLUMNS.contains(column)
                || column.matches(
                        "answer|turnover|share|generated|for_constituents|kg_m3|.*_(t|ha)|(?!mass_|packaging_|biogenic_).*_kg");
    }

    /** Figures such as 1,5 and 0.25 show a file's mark. Where it shows both or neither, the declared one counts. */
    public static Numbers of(Stream<Value> figures, Mark declared, boolean commaSeparated) {
        Set<Mark> shown = figures.filter(value -> value.kind() == Value.Kind.TEXT && hasMark(value.text()))
                .map(value -> isPlainly(value.text()) ? Mark.POINT : onlyReading(withoutPercent(plain(value.text()))))
                .filter(found -> found != Mark.AUTO)
                .collect(Collectors.toSet());
        if (!shown.isEmpty()) {
            return new Numbers(shown.size() == 1 ? shown.iterator().next() : declared, false);
        }
        return new Numbers(declared, commaSeparated);
    }

    /** NaN unless it is a number. */
    public double parseIfAny(Value value) {
        try {
            return value.isBlank() || value.kind() != Value.Kind.TEXT && !value.isNumber() ? Double.NaN : parse(value);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /**
     * Whether the text is only digits, with at most a point that cannot be a thousands separator. Nearly all figures
     * are, which saves matching a pattern.
     */
    private static boolean isPlainly(String text) {
        int point = text.indexOf('.');
        if (point == 0
                || text.isEmpty()
                || text.length() > 30
                || point > 0 && text.length() - point == 4 && text.charAt(0) != '0') {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return true;
    }

    double parse(Value value) {
        if (value.isNumber() || isPlainly(value.text())) {
            return NumberInput.parseDouble(value.text(), true);
        }
        String written = plain(value.text());
        String text = withoutPercent(written);
        Mark reading = onlyReading(text);
        if (reading == Mark.AUTO) {
            if (!WITH_POINT.matcher(text).matches()) {
                throw new NumberFormatException(
                        "This is not a number. Accepted: figures such as 12.5 or 1.2e-3. Unknown is never read as zero.");
            }
            if (hasMark(text) && mark == Mark.AUTO && !(pointByCustom && text.contains("."))) {
                throw new NumberFormatException(
                        "The mark in this number could be a decimal mark or a thousands separator. Write it without thousands, or set decimal to point or comma in the job.");
            }
            reading = mark;
        }
        double number = Double.parseDouble(
                (reading == Mark.COMMA ? text.replace(".", "").replace(',', '.') : text.replace(",", ""))
                        .replace(" ", "")
                        .replace("'", ""));
        if (!Double.isFinite(number)) {
            throw new NumberFormatException("This number is too large.");
        }
        return written.endsWith("%") ? number / 100 : number;
    }

    private static boolean hasMark(String text) {
        return text.indexOf('.') >= 0 || text.indexOf(',') >= 0 || text.indexOf('．') >= 0 || text.indexOf('，') >= 0;
    }

    private static Mark onlyReading(String text) {
        boolean point = WITH_POINT.matcher(text).matches();
        if (point == WITH_COMMA.matcher(text).matches()) {
            return Mark.AUTO;
        }
        return point ? Mark.POINT : Mark.COMMA;
    }

    /** With ordinary characters, and any minus in front. */
    private static String plain(String written) {
        // Excel shows a soft hyphen as a dash, so in front of a figure it may be meant as a minus.
        String text = written.startsWith("\u00AD") ? written : Words.trim(Words.ordinary(written));
        if (!StringUtils.isAsciiPrintable(text)) {
            text = DASHES.matcher(text).replaceAll("-").replace('’', '\'');
        }
        if (!text.endsWith("-") && !text.endsWith(")")) {
            return text;
        }
        Matcher negative = NEGATIVE.matcher(text);
        return negative.matches() ? negative.replaceFirst("-$1$2") : text;
    }

    private static String withoutPercent(String text) {
        return text.endsWith("%") ? Words.trim(text.substring(0, text.length() - 1)) : text;
    }
}
