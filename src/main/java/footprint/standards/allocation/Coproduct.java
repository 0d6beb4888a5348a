package footprint.standards.allocation;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One product of an activity.
 *
 * @param rows its rows in the outputs table, each scaled to one year
 */
public record Coproduct(List<InputRow.Output> rows) {
    public InputRow.Output first() {
        return rows.get(0);
    }

    public double kilograms() throws Refusal {
        return sum(
                "mass_kg",
                row -> row.measure().kilograms().isPresent()
                        ? row.measure().kilograms().getAsDouble()
                        : null);
    }

    /** The sum of amount x a figure per unit, which every row must give. */
    double sum(String column, Function<InputRow.Output, @Nullable Double> perUnit) throws Refusal {
        double sum = 0;
        for (InputRow.Output row : rows) {
            sum += row.amount() * need(perUnit.apply(row), row, column);
        }
        return sum;
    }

    /** Its role under a named rule, which must be one of those given. */
    InputRow.AnimalProduct role(Set<InputRow.AnimalProduct> accepted) throws Refusal {
        InputRow.AnimalProduct role = first().allocationData().role();
        if (role == null || !accepted.contains(role)) {
            throw new Refusal(
                    "unknown-role",
                    first().cell("role"),
                    role == null ? "" : Words.label(role),
                    "The allocation rule must know what '%s' is. Accepted in the column role: %s."
                            .formatted(
                                    first().item(),
                                    accepted.stream().sorted().map(Words::label).collect(Collectors.joining(", "))));
        }
        return role;
    }

    static double need(@Nullable Double value, InputRow row, String column) throws Refusal {
        if (value == null) {
            throw new Refusal(
                    "missing-value",
                    row.cell(column),
                    "",
                    "The allocation of '%s' needs a value in the column %s.".formatted(row.id(), column));
        }
        return value;
    }
}
