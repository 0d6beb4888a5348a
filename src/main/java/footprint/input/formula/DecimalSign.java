package footprint.input.formula;

import java.util.regex.Pattern;

/** How a source writes its numbers. With a comma, a function's arguments are set apart by semicolons. */
public enum DecimalSign {
    POINT,
    COMMA;

    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");
    private static final Pattern THOUSANDS_BY_COMMA = Pattern.compile("(?<![\\w.,])[1-9]\\d{0,2},\\d{3}(?![\\deE])");
    private static final Pattern CALL = Pattern.compile("\\p{L}\\s*\\(");
    private static final Pattern GROUPED = Pattern.compile("(?<![\\w.,])[1-9]\\d{0,2}\\.\\d{3}(?![\\deE])");

    /** The sign of a formula in a file that does not show its own. A semicolon between arguments shows it, and so does a comma outside any function. */
    public static DecimalSign shownBy(String formula, boolean pointByCustom) throws FormulaFault {
        boolean hasComma = formula.contains(";")
                || DECIMAL_COMMA.matcher(formula).find()
                        && !CALL.matcher(formula).find();
        if (hasComma
                ? THOUSANDS_BY_COMMA.matcher(formula).find() && !formula.contains(";")
                : !pointByCustom && GROUPED.matcher(formula).find()) {
            throw new FormulaFault(
                    "the mark before its three digits could be a decimal mark or a thousands separator. Write the number without thousands or with a fourth decimal, or set decimal to point or comma in the job");
        }
        return hasComma ? COMMA : POINT;
    }

    /** The value of a plain number, such as -1.5E-3, or NaN for any other text and for one too large to hold. */
    public double numberOf(String text) {
        if (!isPlain(text)) {
            return Double.NaN;
        }
        double value = Double.parseDouble(text.replace(',', '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Scans by hand, since it is asked of millions of cells. */
    private boolean isPlain(String text) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        int digits = at - start;
        if (at < text.length() && text.charAt(at) == (this == COMMA ? ',' : '.')) {
            start = at + 1;
            at = afterDigits(text, start);
            digits += at - start;
        }
        if (digits > 0 && at < text.length() && Character.toLowerCase(text.charAt(at)) == 'e') {
            start = afterSign(text, at + 1);
            at = afterDigits(text, start);
            digits = at - start;
        }
        return digits > 0 && at == text.length();
    }

    private static int afterSign(String text, int at) {
        return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    /** The formula with decimal points, and commas between arguments. A stray decimal point is taken where it can mean nothing else. */
    String standardise(String formula) throws FormulaFault {
        if (this == COMMA && GROUPED.matcher(formula).find()) {
            throw new FormulaFault(
                    "the decimal sign is a comma, so a point before three digits may set thousands apart");
        }
        if (this == POINT && formula.contains(",") && formula.contains(";")) {
            throw new FormulaFault("the decimal sign is a point, but it has both commas and semicolons");
        }
        return (this == COMMA ? formula.replace(',', '.') : formula).replace(';', ',');
    }
}
