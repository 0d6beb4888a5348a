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

    /** Refuses the row if its product has no mix, since only a mix turns such rows into exchanges. */
    default void requireMix(Modelling out) throws Refusal {
        out.exchanges().serveOthers();
        if (out.activity().rows(Mix.class).isEmpty() && !out.activity().isFaulty()) {
            throw refusal("missing-value", "product", id(), "This product has no row in the mixes table.");
        }
    }
}
