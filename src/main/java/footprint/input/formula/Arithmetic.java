package footprint.input.formula;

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
 * All the operators and functions that a formula may use. The library only parses them. They work in doubles, as spreadsheets and LCA programs do:
 * the library's own work in decimals of any size, where one power can take minutes. True is 1 and false is 0.
 */
final class Arithmetic {
    /** What the company's own tables may use. */
    static final ExpressionConfiguration OF_EXCEL = configuration(excelOperators(), excelFunctions());

    /** What SimaPro, openLCA and other LCA programs write. */
    static final ExpressionConfiguration OF_DATABASES = configuration(databaseOperators(), databaseFunctions());

    /** No double has a digit further from the decimal point. */
    private static final int MOST_PLACES = 340;

    private Arithmetic() {}

    private static ExpressionConfiguration configuration(
            MapBasedOperatorDictionary operators, MapBasedFunctionDictionary functions) {
        return ExpressionConfiguration.builder()
                .operatorDictionary(operators)
                .functionDictionary(functions)
                .defaultConstants(Map.of())
                .implicitMultiplicationAllowed(false)
                .arraysAllowed(false)
                .structuresAllowed(false)
                .build();
    }

    private static MapBasedOperatorDictionary commonOperators(DoubleBinaryOperator minus) {
        var all = new MapBasedOperatorDictionary();
        all.addOperator("+", new PrefixPlusOperator());
        all.addOperator("-", new PrefixMinusOperator());
        infix(all, "^", OperatorIfc.OPERATOR_PRECEDENCE_POWER, Math::pow);
        infix(all, "*", OperatorIfc.OPERATOR_PRECEDENCE_MULTIPLICATIVE, (a, b) -> a * b);
        infix(all, "/", OperatorIfc.OPERATOR_PRECEDENCE_MULTIPLICATIVE, (a, b) -> a / b);
        infix(all, "+", OperatorIfc.OPERATOR_PRECEDENCE_ADDITIVE, (a, b) -> a + b);
        infix(all, "-", OperatorIfc.OPERATOR_PRECEDENCE_ADDITIVE, minus);
        infix(all, "<", OperatorIfc.OPERATOR_PRECEDENCE_COMPARISON, (a, b) -> truth(minus.applyAsDouble(a, b) < 0));
        infix(all, "<=", OperatorIfc.OPERATOR_PRECEDENCE_COMPARISON, (a, b) -> truth(minus.applyAsDouble(a, b) <= 0));
        infix(all, ">", OperatorIfc.OPERATOR_PRECEDENCE_COMPARISON, (a, b) -> truth(minus.applyAsDouble(a, b) > 0));
        infix(all, ">=", OperatorIfc.OPERATOR_PRECEDENCE_COMPARISON, (a, b) -> truth(minus.applyAsDouble(a, b) >= 0));
        infix(all, "=", OperatorIfc.OPERATOR_PRECEDENCE_COMPARISON, (a, b) -> truth(minus.applyAsDouble(a, b) == 0));
        infix(all, "<>", OperatorIfc.OPERATOR_PRECEDENCE_COMPARISON, (a, b) -> truth(minus.applyAsDouble(a, b) != 0));
        return all;
    }

    private static MapBasedOperatorDictionary excelOperators() {
        MapBasedOperatorDictionary all = commonOperators(Arithmetic::differenceInExcel);
        all.addOperator("%", new Operator(OperatorIfc.OPERATOR_PRECEDENCE_UNARY, true, (a, none) -> a / 100));
        return all;
    }

    /** Excel works to 15 digits, so 0.1 + 0.2 is 0.3 there. */
    private static double differenceInExcel(double a, double b) {
        return Math.abs(a - b) <= 1e-15 * Math.abs(a) ? 0 : a - b;
    }

    private static MapBasedOperatorDictionary databaseOperators() {
        MapBasedOperatorDictionary all = commonOperators((a, b) -> a - b);
        infix(all, "div", OperatorIfc.OPERATOR_PRECEDENCE_MULTIPLICATIVE, (a, b) -> whole(a / b));
        infix(all, "mod", OperatorIfc.OPERATOR_PRECEDENCE_MULTIPLICATIVE, (a, b) -> a % b);
        infix(all, "==", OperatorIfc.OPERATOR_PRECEDENCE_COMPARISON, (a, b) -> truth(a == b));
        infix(all, "!=", OperatorIfc.OPERATOR_PRECEDENCE_COMPARISON, (a, b) -> truth(a != b));
        infix(all, "and &&", OperatorIfc.OPERATOR_PRECEDENCE_AND, (a, b) -> truth(a != 0 && b != 0));
        infix(all, "or ||", OperatorIfc.OPERATOR_PRECEDENCE_OR, (a, b) -> truth(a != 0 || b != 0));
        return all;
    }

    private static MapBasedFunctionDictionary excelFunctions() {
        var all = new MapBasedFunctionDictionary();
        all.addFunction("if", new IfFunction());
        unary(all, "abs", Math::abs);
        unary(all, "sqrt", Math::sqrt);
        unary(all, "exp", Math::exp);
        unary(all, "ln", Math::log);
        all.addFunction(
                "min",
                new Call(1, Integer.MAX_VALUE, x -> Arrays.stream(x).min().orElseThrow()));
        all.addFunction(
                "max",
                new Call(1, Integer.MAX_VALUE, x -> Arrays.stream(x).max().orElseThrow()));
        return all;
    }

    private static MapBasedFunctionDictionary databaseFunctions() {
        MapBasedFunctionDictionary all = excelFunctions();
        List.of("iff", "iif").forEach(name -> all.addFunction(name, new IfFunction()));
        unary(all, "not", x -> truth(x == 0));
        unary(all, "sqr", x -> x * x);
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
                "sum", new Call(1, Integer.MAX_VALUE, x -> Arrays.stream(x).sum()));
        all.addFunction(
                "average", new Call(1, Integer.MAX_VALUE, x -> Arrays.stream(x).sum() / x.length));
        return all;
    }

    private static void infix(MapBasedOperatorDictionary all, String names, int precedence, DoubleBinaryOperator rule) {
        for (String name : names.split(" ", 0)) {
            all.addOperator(name, new Operator(precedence, false, rule));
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

    /** A postfix operator ignores its second operand. */
    record Operator(int precedence, boolean postfix, DoubleBinaryOperator rule) implements OperatorIfc {
        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... operands) {
            throw notInDecimals();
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
            return postfix;
        }

        @Override
        public boolean isInfix() {
            return !postfix;
        }

        @Override
        public boolean isOperandLazy() {
            return false;
        }
    }

    private static UnsupportedOperationException notInDecimals() {
        return new UnsupportedOperationException("Formulas are calculated by Term");
    }

    /** A function with its fewest and most arguments. */
    record Call(int fewest, int most, ToDoubleFunction<double[]> rule) implements FunctionIfc {
        private static final FunctionParameterDefinition NUMBER =
                FunctionParameterDefinition.builder().name("number").build();

        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... arguments) {
            throw notInDecimals();
        }

        @Override
        public void validatePreEvaluation(Token token, EvaluationValue... arguments) {
            throw notInDecimals();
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
