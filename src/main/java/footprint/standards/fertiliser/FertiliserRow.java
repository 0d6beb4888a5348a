package footprint.standards.fertiliser;

import footprint.input.rows.StandardId;
import footprint.standards.api.RuleRow;
import java.util.Optional;

/** A row of one of the proposal's own tables. */
interface FertiliserRow extends RuleRow {
    @Override
    default Optional<StandardId> standard() {
        return Optional.of(BioBasedFertiliser.ID);
    }
}
