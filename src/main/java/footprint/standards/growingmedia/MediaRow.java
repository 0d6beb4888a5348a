package footprint.standards.growingmedia;

import footprint.basics.problem.Refusal;
import footprint.input.rows.StandardId;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;
import java.util.Optional;

/** A row of one of the guideline's own tables. */
interface MediaRow extends RuleRow {
    @Override
    default Optional<StandardId> standard() {
        return Optional.of(GrowingMedia.ID);
    }

    /** For a row that only the mix makes lines of. */
    default void requireMix(Modelling out) throws Refusal {
        out.exchanges().serveOthers();
        if (out.activity().rows(Mix.class).isEmpty() && !out.activity().isFaulty()) {
            throw refusal("missing-value", "product", id(), "This product has no row in the mixes table.");
        }
    }
}
