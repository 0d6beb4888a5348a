package footprint.standards.growingmedia;

import footprint.basics.problem.Refusal;
import footprint.input.rows.Entry;
import footprint.standards.api.Modelling;
import footprint.standards.api.Statement;
import java.util.Optional;

/** A row of one of the guideline's own tables. */
interface MediaRow extends Statement {
    @Override
    default Optional<Entry.Rules> standard() {
        return Optional.of(Entry.Rules.GROWING_MEDIA);
    }

    /** For a row that only the mix makes lines of. */
    default void requireMix(Modelling out) throws Refusal {
        out.serveOthers();
        if (out.subject().rows(Mix.class).isEmpty() && !out.subject().isSpoilt()) {
            throw refusal("missing-value", "product", id(), "This product has no row in the mixes table.");
        }
    }
}
