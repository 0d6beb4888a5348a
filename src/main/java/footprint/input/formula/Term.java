package footprint.input.formula;

import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.Token;

/** A part of a parsed formula, ready to be calculated on any thread. Its value is always finite. */
interface Term {
    int DEEPEST = 500;

    double valueWith(ParsedFormula.Names names) throws FormulaFault;

    static Term of(ASTNode node, int depth) throws FormulaFault {
        if (depth > DEEPEST) {
            throw new FormulaFault("it has more than %d steps".formatted(DEEPEST));
        }
        var parts = new Term[node.getParameters().size()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = of(node.getParameters().get(i), depth + 1);
        }
        Token token = node.getToken();
        String word = token.getValue();
        return switch (token.getType()) {
            case NUMBER_LITERAL -> constant(Double.parseDouble(word));
            case VARIABLE_OR_CONSTANT -> names -> names.valueOf(word);
            case PREFIX_OPERATOR -> word.equals("-") ? names -> -parts[0].valueWith(names) : parts[0];
            case FUNCTION ->
                token.getFunctionDefinition() instanceof Arithmetic.Call call
                        ? call(word, call, parts)
                        : choice(word, parts);
            default -> operation(word, (Arithmetic.Operator) token.getOperatorDefinition(), parts);
        };
    }

    private static Term constant(double number) {
        return names -> number;
    }

    private static Term operation(String sign, Arithmetic.Operator operator, Term[] operands) {
        boolean divides = sign.equals("/");
        return names -> {
            double left = operands[0].valueWith(names);
            double right = operator.postfix() ? 0 : operands[1].valueWith(names);
            if (divides && right == 0) {
                throw new FormulaFault("it divides by zero");
            }
            return finite(sign, operator.rule().applyAsDouble(left, right));
        };
    }

    private static Term call(String name, Arithmetic.Call call, Term[] arguments) throws FormulaFault {
        checkCount(name, arguments.length >= call.fewest() && arguments.length <= call.most());
        return names -> {
            double[] values = new double[arguments.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = arguments[i].valueWith(names);
            }
            return finite(name, call.rule().applyAsDouble(values));
        };
    }

    /** Only the branch that is chosen is calculated, so the other may divide by zero. */
    private static Term choice(String name, Term[] arguments) throws FormulaFault {
        checkCount(name, arguments.length == 3);
        return names -> arguments[arguments[0].valueWith(names) != 0 ? 1 : 2].valueWith(names);
    }

    private static void checkCount(String function, boolean fits) throws FormulaFault {
        if (!fits) {
            throw new FormulaFault("'%s' has the wrong number of arguments".formatted(function));
        }
    }

    private static double finite(String operation, double value) throws FormulaFault {
        if (!Double.isFinite(value)) {
            throw new FormulaFault("'%s' gives no number here".formatted(operation));
        }
        // Adding 0 turns a negative zero into a plain one.
        return value + 0.0;
    }
}
