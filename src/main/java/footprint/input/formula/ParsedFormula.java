package footprint.input.formula;

import com.ezylang.evalex.EvaluationException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Tokenizer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One formula that has been parsed. */
final class ParsedFormula {
    private static final int LONGEST = 4000;

    private final Expression expression;
    private final List<String> names;

    private ParsedFormula(Expression expression, List<String> names) {
        this.expression = expression;
        this.names = names;
    }

    static ParsedFormula parse(String text, DecimalSign sign) throws FormulaFault {
        if (text.isBlank()) {
            throw new FormulaFault("it is empty");
        }
        if (text.length() > LONGEST) {
            throw new FormulaFault(String.format(Locale.ROOT, "it is longer than %,d characters", LONGEST));
        }
        String standard = sign.standardise(text).toLowerCase(Locale.ROOT);
        try {
            List<Token> tokens = new Tokenizer(standard, Arithmetic.CONFIGURATION).parse();
            Syntax.check(tokens);
            var expression = new Expression(standard, Arithmetic.CONFIGURATION);
            expression.validate();
            return new ParsedFormula(
                    expression,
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

    /** The parameters that it uses, in lower case. */
    List<String> names() {
        return names;
    }

    double valueWith(Map<String, Double> values) throws FormulaFault {
        values.forEach((name, value) -> expression.with(name, BigDecimal.valueOf(value)));
        try {
            return expression.evaluate().getNumberValue().doubleValue();
        } catch (EvaluationException | ParseException e) {
            String reason = String.valueOf(e.getMessage());
            throw new FormulaFault(
                    reason.contains("recursion") ? "it has more than %d steps".formatted(Arithmetic.DEEPEST) : reason);
        }
    }
}
