package footprint.inventory.shares;

import footprint.input.rows.StandardId;
import footprint.inventory.system.Amounts;
import footprint.inventory.system.Node;
import footprint.standards.allocation.AllocationRule;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The exchange amounts for a sensitivity analysis, in which every activity that has the data for another allocation
 * key uses it.
 *
 * @param changed the nodes whose allocation changes, with the bits of the standards under which it does
 */
public record AlternativeAllocation(AllocationRule rule, Amounts amounts, Map<Node, Integer> changed) {
    public Set<Node> changedUnder(StandardId standard) {
        return changed.entrySet().stream()
                .filter(node -> (node.getValue() & standard.bit()) != 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}
