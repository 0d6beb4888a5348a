package footprint.input.formula;

import com.ezylang.evalex.EvaluationException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.config.MapBasedOperatorDictionary;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.FunctionIfc;
import com.ezylang.evalex.functions.FunctionParameterDefinition;
import com.ezylang.evalex.functions.basic.IfFunction;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.operators.arithmetic.PrefixMinusOperator;
import com.ezylang.evalex.operators.arithmetic.PrefixPlusOperator;
import com.ezylang.evalex.parser.Token;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * All the operators and functions that a formula may use. They work in doubles, as spreadsheets and LCA programs do:
 * the library's own work in decimals of any size, where one power can take minutes. True is 1 and false is 0.
 */
final class Arithmetic {
    static final int DEEPEST = 500;
    static final ExpressionConfiguration CONFIGURATION = ExpressionConfiguration.builder()
            .operatorDictionary(operators())
            .functionDictionary(functions())
            .defaultConstants(Map.of())
            .implicitMultiplicationAllowed(false)
            .arraysAllowed(false)
            .structuresAllowed(false)
            .stripTrailingZeros(false)
            .maxRecursionDepth(DEEPEST)
            .build();

    /** No double has a digit further from the decimal point. */
    private static final int MOST_PLACES = 340;

    private Arithmetic() {}

    private static MapBasedOperatorDictionary operators() {
        var all = new MapBasedOperatorDictionary();
        all.addOperator("+", new PrefixPlusOperator());
        all.addOperator("-", new PrefixMinusOperator());
        infix(all, "^", OperatorIfc.OPERATOR_PRECEDENCE_POWER, Math::pow);
        infix(all, "*", OperatorIfc.OPERATOR_PRECEDENCE_MULTIPLICATIVE, (a, b) -> a * b);
        infix(all, "/", OperatorIfc.OPERATOR_PRECEDENCE_MULTIPLICATIVE, (a, b) -> a / b);
        infix(all, "div", OperatorIfc.OPERATOR_PRECEDENCE_MULTIPLICATIVE, (a, b) -> whole(a / b));
        infix(all, "mod", OperatorIfc.OPERATOR_PRECEDENCE_MULTIPLICATIVE, (a, b) -> a % b);
        infix(all, "+", OperatorIfc.OPERATOR_PRECEDENCE_ADDITIVE, (a, b) -> a + b);
        infix(all, "-", OperatorIfc.OPERATOR_PRECEDENCE_ADDITIVE, (a, b) -> a - b);
        infix(all, "<", OperatorIfc.OPERATOR_PRECEDENCE_COMPARISON, (a, b) -> truth(a < b));
        infix(all, "<=", OperatorIfc.OPERATOR_PRECEDENCE_COMPARISON, (a, b) -> truth(a <= b));
        infix(all, ">", OperatorIfc.OPERATOR_PRECEDENCE_COMPARISON, (a, b) -> truth(a > b));
        infix(all, ">=", OperatorIfc.OPERATOR_PRECEDENCE_COMPARISON, (a, b) -> truth(a >= b));
        infix(all, "= ==", OperatorIfc.OPERATOR_PRECEDENCE_COMPARISON, (a, b) -> truth(a == b));
        infix(all, "<> !=", OperatorIfc.OPERATOR_PRECEDENCE_COMPARISON, (a, b) -> truth(a != b));
        infix(all, "and &&", OperatorIfc.OPERATOR_PRECEDENCE_AND, (a, b) -> truth(a != 0 && b != 0));
        infix(all, "or ||", OperatorIfc.OPERATOR_PRECEDENCE_OR, (a, b) -> truth(a != 0 || b != 0));
        return all;
    }

    private static MapBasedFunctionDictionary functions() {
        var all = new MapBasedFunctionDictionary();
        List.of("if", "iff", "iif").forEach(name -> all.addFunction(name, new IfFunction()));
        unary(all, "not", x -> truth(x == 0));
        unary(all, "abs", Math::abs);
        unary(all, "sqr", x -> x * x);
        unary(all, "sqrt", Math::sqrt);
        unary(all, "exp", Math::exp);
        unary(all, "ln", Math::log);
        unary(all, "log lg log10", Math::log10);
        unary(all, "trunc", Arithmetic::whole);
        unary(all, "frac", x -> x - whole(x));
        unary(all, "floor", Math::floor);
        unary(all, "ceil", Math::ceil);
        unary(all, "sin", Math::sin);
        unary(all, "cos", Math::cos);
        unary(all, "tan", Math::tan);
        unary(all, "asin arcsin", Math::asin);
        unary(all, "acos arccos", Math::acos);
        unary(all, "atan arctan", Math::atan);
        all.addFunction("power", new Call(2, 2, x -> Math.pow(x[0], x[1])));
        all.addFunction("round", new Call(1, 2, x -> round(x[0], x.length > 1 ? x[1] : 0)));
        all.addFunction(
                "min",
                new Call(1, Integer.MAX_VALUE, x -> Arrays.stream(x).min().orElseThrow()));
        all.addFunction(
                "max",
                new Call(1, Integer.MAX_VALUE, x -> Arrays.stream(x).max().orElseThrow()));
        all.addFunction(
                "sum", new Call(1, Integer.MAX_VALUE, x -> Arrays.stream(x).sum()));
        all.addFunction(
                "average", new Call(1, Integer.MAX_VALUE, x -> Arrays.stream(x).sum() / x.length));
        return all;
    }

    private static void infix(MapBasedOperatorDictionary all, String names, int precedence, DoubleBinaryOperator rule) {
        for (String name : names.split(" ", 0)) {
            all.addOperator(name, new Infix(precedence, rule));
        }
    }

    private static void unary(MapBasedFunctionDictionary all, String names, DoubleUnaryOperator rule) {
        for (String name : names.split(" ", 0)) {
            all.addFunction(name, new Call(1, 1, x -> rule.applyAsDouble(x[0])));
        }
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private static double whole(double x) {
        return x < 0 ? Math.ceil(x) : Math.floor(x);
    }

    private static double round(double x, double places) {
        return Math.abs(places) > MOST_PLACES
                ? Double.NaN
                : BigDecimal.valueOf(x)
                        .setScale((int) places, RoundingMode.HALF_UP)
                        .doubleValue();
    }

    private static double[] numbers(EvaluationValue... values) {
        return Arrays.stream(values)
                .mapToDouble(value -> value.getNumberValue().doubleValue())
                .toArray();
    }

    private static EvaluationValue result(Token token, double value) throws EvaluationException {
        if (!Double.isFinite(value)) {
            throw new EvaluationException(token, "'%s' gives no number here".formatted(token.getValue()));
        }
        return EvaluationValue.numberValue(BigDecimal.valueOf(value));
    }

    private record Infix(int precedence, DoubleBinaryOperator rule) implements OperatorIfc {
        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... operands)
                throws EvaluationException {
            double[] x = numbers(operands);
            if (x[1] == 0 && token.getValue().equals("/")) {
                throw new EvaluationException(token, "it divides by zero");
            }
            return result(token, rule.applyAsDouble(x[0], x[1]));
        }

        @Override
        public int getPrecedence() {
            return precedence;
        }

        @Override
        public int getPrecedence(ExpressionConfiguration configuration) {
            return precedence;
        }

        @Override
        public boolean isLeftAssociative() {
            return true;
        }

        @Override
        public boolean isPrefix() {
            return false;
        }

        @Override
        public boolean isPostfix() {
            return false;
        }

        @Override
        public boolean isInfix() {
            return true;
        }

        @Override
        public boolean isOperandLazy() {
            return false;
        }
    }

    /** A function with its fewest and most arguments. */
    private record Call(int fewest, int most, ToDoubleFunction<double[]> rule) implements FunctionIfc {
        private static final FunctionParameterDefinition NUMBER =
                FunctionParameterDefinition.builder().name("number").build();

        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... arguments)
                throws EvaluationException {
            return result(token, rule.applyAsDouble(numbers(arguments)));
        }

        @Override
        public void validatePreEvaluation(Token token, EvaluationValue... arguments) throws EvaluationException {
            if (arguments.length < fewest || arguments.length > most) {
                throw new EvaluationException(
                        token, "'%s' has the wrong number of arguments".formatted(token.getValue()));
            }
        }

        @Override
        public List<FunctionParameterDefinition> getFunctionParameterDefinitions() {
            return Collections.singletonList(NUMBER);
        }

        @Override
        public boolean hasVarArgs() {
            return true;
        }
    }
}
