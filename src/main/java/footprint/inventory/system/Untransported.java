package footprint.inventory.system;

import java.util.Map;

/**
 * What one unit of a node buys from outside, and how much of that has no transport to the factory. Where a node's rows
 * carry the purchases of its components, those count negative here.
 *
 * @param kilograms all that it buys, without its components' purchases
 * @param lacking kg, by item
 * @param unweighed the amounts of items of unknown mass
 * @param mayBeCovered whether rows that name no purchase may be for what is lacking
 */
public record Untransported(
        double kilograms, Map<String, Double> lacking, Map<String, Double> unweighed, boolean mayBeCovered) {}
