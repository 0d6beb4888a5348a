package footprint.link;

import footprint.ledger.Entry;
import footprint.ledger.Ledger;
import footprint.ledger.Tally;
import footprint.network.Caveat;
import footprint.network.Node;
import footprint.problem.Problem;
import footprint.problem.Problems;
import footprint.problem.Refusal;
import footprint.rule.Disclosure;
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
record Linking(
        Ledger ledger,
        Catalogue catalogue,
        Problems problems,
        Disclosure disclosure,
        Map<Problem, Node> ifUsed,
        Set<Entry> refused) {
    Linking(Ledger ledger, Catalogue catalogue, Problems problems) {
        this(
                ledger,
                catalogue,
                problems,
                new Disclosure(),
                new HashMap<>(),
                Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** Reports the refusal of a rule's row, which is counted once however many products it serves. */
    Caveat refuse(Entry.Stated row, Refusal refusal) {
        if (refused.add(row)) {
            ledger.tally.add(Tally.Count.USED, -1);
            ledger.tally.add(Tally.Count.REFUSED, 1);
        }
        return Caveat.report(refusal, problems);
    }
}
