package footprint.inventory.index;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowCounts;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.standards.api.Disclosure;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/**
 * What the parts of linking share.
 *
 * @param ifUsed problems that matter only if a product draws on the node
 */
public record LinkContext(
        InputData input,
        Catalogue catalogue,
        Problems problems,
        Disclosure disclosure,
        Map<Problem, Node> ifUsed,
        Set<InputRow> refused) {
    public LinkContext(InputData input, Catalogue catalogue, Problems problems) {
        this(
                input,
                catalogue,
                problems,
                new Disclosure(),
                new HashMap<>(),
                Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** Reports the refusal of a rule's row, which is counted once however many products it serves. */
    public DataFlags refuse(InputRow.OfRuleTable row, Refusal refusal) {
        if (refused.add(row)) {
            input.counts.add(RowCounts.Count.USED, -1);
            input.counts.add(RowCounts.Count.REFUSED, 1);
        }
        return DataFlags.report(refusal, problems);
    }
}
