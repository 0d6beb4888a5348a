package footprint.input.format.ilcd;

import footprint.input.formula.DecimalSign;
import footprint.input.formula.FormulaFault;
import footprint.input.formula.ParameterScope;
import footprint.input.xml.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The variables of one process. */
final class Variables {
    private final List<Element> all;
    private final Map<String, ParameterScope> scopes = new HashMap<>();

    Variables(Element root) {
        all = root.all("processInformation", "mathematicalRelations", "variableParameter");
    }

    /** A formula decides. Where it is in a dialect that we cannot calculate, the values that its author's program stored serve. */
    double valueOf(String name) throws FormulaFault {
        try {
            return valueOf(name, "formula", "meanValue");
        } catch (FormulaFault fault) {
            return valueOf(name, "meanValue", "formula");
        }
    }

    /** The name need not be one that a formula could hold, so the variable is calculated from its definition. */
    private double valueOf(String name, String preferred, String otherwise) throws FormulaFault {
        Function<Element, String> text =
                variable -> variable.text(variable.text(preferred).isEmpty() ? otherwise : preferred);
        ParameterScope scope = scopes.computeIfAbsent(
                preferred,
                key -> ParameterScope.of(DecimalSign.POINT)
                        .with(all.stream()
                                .map(variable ->
                                        new ParameterScope.Definition(variable.attribute("name"), text.apply(variable)))
                                .toList()));
        return scope.valueOf(named(name).map(text).orElse(name));
    }

    /** Empty unless exactly one has the name. */
    Optional<Element> named(String name) {
        List<Element> found = all.stream()
                .filter(variable -> variable.attribute("name").equalsIgnoreCase(name))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
