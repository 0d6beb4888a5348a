package footprint.inventory.index;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.input.rows.Entry;
import footprint.input.rows.Ledger;
import footprint.input.rows.Tally;
import footprint.inventory.system.Caveat;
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
public record Linking(
        Ledger ledger,
        Catalogue catalogue,
        Problems problems,
        Disclosure disclosure,
        Map<Problem, Node> ifUsed,
        Set<Entry> refused) {
    public Linking(Ledger ledger, Catalogue catalogue, Problems problems) {
        this(
                ledger,
                catalogue,
                problems,
                new Disclosure(),
                new HashMap<>(),
                Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** Reports the refusal of a rule's row, which is counted once however many products it serves. */
    public Caveat refuse(Entry.Stated row, Refusal refusal) {
        if (refused.add(row)) {
            ledger.tally.add(Tally.Count.USED, -1);
            ledger.tally.add(Tally.Count.REFUSED, 1);
        }
        return Caveat.report(refusal, problems);
    }
}
