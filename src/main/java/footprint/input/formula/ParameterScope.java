package footprint.input.formula;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Named numbers and formulas at one level, such as a process, which hide those of the levels around it.
 * Names ignore letter case and may be used before they are defined. A parameter is calculated once, when first needed,
 * from its own level and those around it. Only one thread may use it.
 */
public final class ParameterScope {
    private final DecimalSign sign;
    private final @Nullable ParameterScope outer;
    private final Map<String, Parameter> own = new HashMap<>();

    /** A name, and the number or formula that it stands for. */
    public record Definition(String name, String text) {}

    private static final class Parameter {
        private final Definition definition;
        private final ParameterScope level;
        private double value;
        private @Nullable ParsedFormula formula;
        private @Nullable FormulaFault fault;

        Parameter(Definition definition, ParameterScope level) {
            this.definition = definition;
            this.level = level;
            value = level.sign.numberOf(definition.text);
        }

        boolean isOpen() {
            return fault == null && Double.isNaN(value);
        }

        void fail(String reason) {
            fault = new FormulaFault("the parameter '%s' has no value, since %s".formatted(definition.name, reason));
        }
    }

    private ParameterScope(DecimalSign sign, @Nullable ParameterScope outer) {
        this.sign = sign;
        this.outer = outer;
    }

    /** The outermost level, which knows only pi. */
    public static ParameterScope of(DecimalSign sign) {
        return new ParameterScope(sign, null).with(List.of(new Definition("pi", "acos(-1)")));
    }

    /** A level within this one. */
    public ParameterScope with(List<Definition> definitions) {
        var inner = new ParameterScope(sign, this);
        for (Definition definition : definitions) {
            var parameter = new Parameter(definition, inner);
            Parameter first = inner.own.putIfAbsent(Words.key(definition.name), parameter);
            if (first != null
                    && first.value != parameter.value
                    && !first.definition.text.equalsIgnoreCase(definition.text)) {
                first.fail("it is defined twice");
            }
        }
        return inner;
    }

    /** The value of a plain number or a formula, which is always finite. */
    public double valueOf(String text) throws FormulaFault {
        double number = sign.numberOf(text);
        if (!Double.isNaN(number)) {
            return number;
        }
        ParsedFormula formula = ParsedFormula.ofDatabase(text, sign);
        for (String name : formula.names()) {
            settle(find(name));
        }
        return formula.valueWith(valuesFor(formula));
    }

    private Parameter find(String name) throws FormulaFault {
        Parameter found = own.get(name);
        if (found != null) {
            return found;
        }
        if (outer == null) {
            throw new FormulaFault("no parameter is named '%s'".formatted(name));
        }
        return outer.find(name);
    }

    private ParsedFormula.Names valuesFor(ParsedFormula formula) throws FormulaFault {
        var values = new HashMap<String, Double>();
        for (String name : formula.names()) {
            Parameter parameter = find(name);
            if (parameter.fault != null) {
                throw parameter.fault;
            }
            values.put(name, parameter.value);
        }
        return name -> requireNonNull(values.get(name));
    }

    /** Keeps its own stack, since a chain of parameters may be of any length. */
    private static void settle(Parameter wanted) {
        var waiting = new ArrayDeque<>(List.of(wanted));
        while (!waiting.isEmpty()) {
            Parameter parameter = waiting.element();
            try {
                Parameter needed = parameter.isOpen() ? advance(parameter) : null;
                if (needed == null) {
                    waiting.pop();
                } else {
                    waiting.push(needed);
                }
            } catch (FormulaFault fault) {
                parameter.fail(fault.reason());
            }
        }
    }

    /** Settles a parameter, or returns another that it needs first. One that is parsed but still open is itself waiting. */
    private static @Nullable Parameter advance(Parameter parameter) throws FormulaFault {
        if (parameter.formula == null) {
            parameter.formula = ParsedFormula.ofDatabase(parameter.definition.text, parameter.level.sign);
        }
        ParsedFormula formula = requireNonNull(parameter.formula);
        for (String name : formula.names()) {
            Parameter needed = parameter.level.find(name);
            if (needed.fault != null) {
                parameter.fault = needed.fault;
                return null;
            }
            if (needed.isOpen() && needed.formula != null) {
                throw new FormulaFault("it depends on itself through '%s'".formatted(needed.definition.name));
            }
            if (needed.isOpen()) {
                return needed;
            }
        }
        parameter.value = formula.valueWith(parameter.level.valuesFor(formula));
        return null;
    }
}
