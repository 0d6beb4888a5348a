package footprint.inventory.shares;

import footprint.inventory.system.Amounts;
import footprint.inventory.system.Node;
import footprint.standards.allocation.AllocationRule;
import java.util.Set;

/**
 * The product system's amounts if every activity that has the data for another key used it.
 *
 * @param totals the nodes whose burdens would then be shared otherwise
 */
public record AlternativeAllocation(AllocationRule rule, Amounts amounts, Set<Node> totals) {}
