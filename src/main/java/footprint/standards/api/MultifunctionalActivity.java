package footprint.standards.api;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.standards.allocation.AllocationRule;
import footprint.standards.allocation.Coproduct;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An activity whose burdens a standard is asked to allocate.
 *
 * @param substituted its outputs that are credited by substitution, and so get no share
 * @param rows its rule rows, and those of what it makes
 * @param made the products of the portfolio among its outputs
 * @param value gives a parameter, and lists it if it is a default
 */
public record MultifunctionalActivity(
        InputRow.Activity activity,
        List<Coproduct> products,
        List<InputRow.Output> substituted,
        List<RuleRow> rows,
        List<InputRow.Product> made,
        ToDoubleFunction<String> value) {
    public <T> List<T> rows(Class<T> kind) {
        return rows.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Whether the activity names one of the PEF method's livestock rules. */
    public boolean namesLivestockRule() {
        return !activity.allocation().isEmpty() && AllocationRule.KEYS.stream().noneMatch(key -> names(key.name()));
    }

    public void forbidSubstitution(String why) throws Refusal {
        if (!substituted.isEmpty()) {
            throw new Refusal(
                    "wrong-key",
                    substituted.get(0).cell("substitutes"),
                    substituted.get(0).allocationData().substitutes(),
                    why + " Clear this cell.");
        }
    }

    public boolean names(String key) {
        return Words.squash(activity.allocation()).equals(Words.squash(key));
    }

    /** The error for an activity that names an allocation key other than the accepted ones; otherwise null. */
    public @Nullable Refusal objection(String demand, String... accepted) {
        return activity.allocation().isEmpty() || Stream.of(accepted).anyMatch(this::names)
                ? null
                : new Refusal("wrong-key", activity.cell("allocation"), activity.allocation(), demand);
    }
}
