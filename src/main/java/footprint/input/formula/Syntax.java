package footprint.input.formula;

import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Token.TokenType;
import java.util.ArrayDeque;
import java.util.List;

/** Refuses what the library would calculate although it is no formula, such as "max(1 000, 2)", or has two readings. */
final class Syntax {
    private static final int DEEPEST_BRACKETS = 50;

    private Syntax() {}

    /** The brackets are known to be balanced. Excel has one reading of every power. */
    static void check(List<Token> tokens, boolean asExcel) throws FormulaFault {
        var openCalls = new ArrayDeque<Boolean>();
        boolean needsValue = true;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean fits =
                    switch (token.getType()) {
                        case NUMBER_LITERAL ->
                            needsValue && Double.isFinite(DecimalSign.POINT.numberOf(token.getValue()));
                        case VARIABLE_OR_CONSTANT, FUNCTION, PREFIX_OPERATOR, BRACE_OPEN -> needsValue;
                        case INFIX_OPERATOR, POSTFIX_OPERATOR, BRACE_CLOSE -> !needsValue;
                        case COMMA -> !needsValue && Boolean.TRUE.equals(openCalls.peek());
                        default -> false;
                    };
            if (!fits) {
                throw new FormulaFault("it cannot be read from character " + token.getStartPosition());
            }
            if (is(tokens, i, TokenType.BRACE_OPEN)) {
                openCalls.push(is(tokens, i - 1, TokenType.FUNCTION));
            } else if (is(tokens, i, TokenType.BRACE_CLOSE)) {
                openCalls.pop();
            } else if (token.getValue().equals("^") && !asExcel) {
                checkPower(tokens, i);
            }
            if (openCalls.size() > DEEPEST_BRACKETS) {
                throw new FormulaFault("it has more than %d levels of brackets".formatted(DEEPEST_BRACKETS));
            }
            needsValue = !is(tokens, i, TokenType.NUMBER_LITERAL)
                    && !is(tokens, i, TokenType.VARIABLE_OR_CONSTANT)
                    && !is(tokens, i, TokenType.POSTFIX_OPERATOR)
                    && !is(tokens, i, TokenType.BRACE_CLOSE);
        }
        if (needsValue) {
            throw new FormulaFault("a value is missing at its end");
        }
    }

    /** Programs disagree on whether -2^2 is 4 or -4, and on whether 2^3^2 is 64 or 512. */
    private static void checkPower(List<Token> tokens, int power) throws FormulaFault {
        int base = power;
        int depth = 0;
        do {
            base--;
            depth += is(tokens, base, TokenType.BRACE_CLOSE) ? 1 : 0;
            depth -= is(tokens, base, TokenType.BRACE_OPEN) ? 1 : 0;
        } while (depth > 0 || is(tokens, base - 1, TokenType.FUNCTION));
        if (is(tokens, base - 1, TokenType.PREFIX_OPERATOR)
                || base > 0 && tokens.get(base - 1).getValue().equals("^")) {
            throw new FormulaFault(
                    "programs read -a^b and a^b^c in different ways, so it needs brackets, as in -(a^b)");
        }
    }

    private static boolean is(List<Token> tokens, int index, TokenType type) {
        return index >= 0 && tokens.get(index).getType() == type;
    }
}
