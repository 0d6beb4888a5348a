package footprint.inventory.activity;

import footprint.inventory.system.Node;
import footprint.standards.api.Input;
import org.jspecify.annotations.Nullable;

/**
 * A purchase and what it draws on.
 *
 * @param target null for a purchase that brings no burden
 * @param units of the target, with the basis of the purchase's row
 * @param whole the purchase as its own row names it; null if this is that one
 * @param nested whether it is a purchase of a component's, and not of the activity itself
 * @param weighedByTaker whether its mass is known only from a row that takes that component
 */
public record Bought(
        Input input,
        @Nullable Node target,
        double units,
        @Nullable Input whole,
        boolean nested,
        boolean weighedByTaker) {
    public Bought(Input input, @Nullable Node target, double units) {
        this(input, target, units, null, false, false);
    }
}
