package footprint.inventory.shares;

import footprint.inventory.system.Amounts;
import footprint.inventory.system.Node;
import footprint.standards.allocation.AllocationRule;
import java.util.Set;

/**
 * The exchange amounts for a sensitivity analysis, in which every activity that has the data for another allocation
 * key uses it.
 *
 * @param totals the totals nodes whose allocation changes
 */
public record AlternativeAllocation(AllocationRule rule, Amounts amounts, Set<Node> totals) {}
