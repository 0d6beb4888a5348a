package footprint.inventory.rules;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.inventory.system.DataFlags;
import footprint.standards.api.Default;
import footprint.standards.api.Disclosure;
import footprint.standards.api.Parameters;
import footprint.standards.api.RuleRow;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives a rule the user's figures for its activity, or else the defaults, which it lists under the rule's row. */
record RuleParameters(RuleScope scope, RuleRow row, String section) implements Parameters {

    @Override
    public double value(String parameter) {
        ParameterValues values = scope.rules().parameters;
        Cell fault = values.fault(parameter);
        if (fault != null) {
            scope.flag(DataFlags.errorAt(fault));
        }
        String key = scope.activity().activityRows.key();
        InputRow.Product product = scope.product();
        return values.value(
                parameter,
                product == null
                        ? List.of(key, "")
                        : List.of(key, Words.key(product.details().group()), ""),
                row,
                scope::assume);
    }

    @Override
    public Map<String, Double> split(List<String> parts, String prefix) throws Refusal {
        var shares = new LinkedHashMap<String, Double>();
        parts.forEach(name -> shares.put(name, value(prefix + name)));
        double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(sum - 1) > 1e-6) {
            throw new Refusal(
                    "shares",
                    row.idCell(),
                    row.id(),
                    "With the parameters table, the shares %s sum to %s%%. Accepted: 100%%."
                            .formatted(
                                    Words.some(parts.stream()
                                            .map(name -> prefix + name)
                                            .toList()),
                                    Words.figure(100 * sum)));
        }
        return shares;
    }

    @Override
    public Optional<Default> defaultNamed(String parameter) {
        return scope.rules().parameters.named(parameter);
    }

    @Override
    public void assume(String what, double value, String unit) {
        scope.assume(new Disclosure.Assumption(row, new Default(what, value, unit, section)));
    }
}
