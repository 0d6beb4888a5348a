package footprint.standards.fertiliser;

import footprint.input.rows.InputRow;
import footprint.standards.api.RuleRow;
import java.util.Optional;

/** A row of one of the proposal's own tables. */
interface FertiliserRow extends RuleRow {
    @Override
    default Optional<InputRow.Rules> standard() {
        return Optional.of(InputRow.Rules.BIO_BASED_FERTILISER);
    }
}
