package footprint.impact.organisation;

import footprint.impact.solve.Blend;
import java.util.Map;

/**
 * One line of the reconciliation.
 *
 * @param name of the product, item or site
 * @param sites how it is split between sites, whose shares sum to 1
 */
public record Posting(Kind kind, String name, Blend.Term term, Map<String, Double> sites, String reason) {
    public enum Kind {
        SOLD,
        STOCK_CHANGE,
        TRANSFERRED_OUT,
        CORPORATE,
        UNATTRIBUTED
    }

    Posting times(double share) {
        return new Posting(
                kind,
                name,
                new Blend.Term(term.node(), term.amount() * share, term.booking(), term.variant(), term.origin()),
                sites,
                reason);
    }
}
