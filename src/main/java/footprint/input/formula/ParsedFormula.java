package footprint.input.formula;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Tokenizer;
import java.util.List;
import java.util.Locale;

/** One formula that has been parsed. Any thread may use it. */
public final class ParsedFormula {
    private static final int LONGEST = 4000;

    private final String text;
    private final Term whole;
    private final List<String> names;

    /** Gives the value of each name in a formula, which is in lower case. */
    public interface Names {
        double valueOf(String name) throws FormulaFault;
    }

    private ParsedFormula(String text, Term whole, List<String> names) {
        this.text = text;
        this.whole = whole;
        this.names = names;
    }

    /** A formula in one of the company's tables, which is read as Excel would read it. It may start with an equals sign. */
    public static ParsedFormula ofTable(String text, DecimalSign sign) throws FormulaFault {
        return parse(text.startsWith("=") ? text.substring(1).strip() : text, sign, Arithmetic.OF_EXCEL);
    }

    static ParsedFormula ofDatabase(String text, DecimalSign sign) throws FormulaFault {
        return parse(text, sign, Arithmetic.OF_DATABASES);
    }

    private static ParsedFormula parse(String text, DecimalSign sign, ExpressionConfiguration arithmetic)
            throws FormulaFault {
        if (text.isBlank()) {
            throw new FormulaFault("it is empty");
        }
        if (text.length() > LONGEST) {
            throw new FormulaFault(String.format(Locale.ROOT, "it is longer than %,d characters", LONGEST));
        }
        String standard = sign.standardise(text);
        String lower = standard.toLowerCase(Locale.ROOT);
        try {
            List<Token> tokens = new Tokenizer(lower, arithmetic).parse();
            Syntax.check(tokens, arithmetic == Arithmetic.OF_EXCEL);
            return new ParsedFormula(
                    standard,
                    Term.of(new Expression(lower, arithmetic).getAbstractSyntaxTree(), 0),
                    tokens.stream()
                            .filter(token -> token.getType() == Token.TokenType.VARIABLE_OR_CONSTANT)
                            .map(Token::getValue)
                            .distinct()
                            .toList());
        } catch (ParseException e) {
            throw new FormulaFault("it cannot be read (%s)"
                    .formatted(String.valueOf(e.getMessage())
                            .toLowerCase(Locale.ROOT)
                            .replace("brace", "bracket")));
        }
    }

    /** With decimal points, and commas between arguments. */
    public String text() {
        return text;
    }

    /** The names that it uses, in lower case. */
    public List<String> names() {
        return names;
    }

    public double valueWith(Names values) throws FormulaFault {
        return whole.valueWith(values);
    }
}
