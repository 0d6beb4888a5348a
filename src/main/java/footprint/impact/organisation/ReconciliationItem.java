package footprint.impact.organisation;

import footprint.impact.solve.FinalDemand;
import java.util.Map;

/**
 * One line of the reconciliation.
 *
 * @param name of the product, item or site
 * @param sites how it is split between sites, whose shares sum to 1
 */
public record ReconciliationItem(
        Kind kind, String name, FinalDemand.Term term, Map<String, Double> sites, String reason) {
    public enum Kind {
        SOLD,
        STOCK_CHANGE,
        TRANSFERRED_OUT,
        CORPORATE,
        UNATTRIBUTED
    }

    ReconciliationItem times(double share) {
        return new ReconciliationItem(
                kind,
                name,
                new FinalDemand.Term(term.node(), term.amount() * share, term.routing(), term.variant(), term.origin()),
                sites,
                reason);
    }
}
