package footprint.standards.fertiliser;

import footprint.input.rows.Entry;
import footprint.standards.api.Statement;
import java.util.Optional;

/** A row of one of the proposal's own tables. */
interface FertiliserRow extends Statement {
    @Override
    default Optional<Entry.Rules> standard() {
        return Optional.of(Entry.Rules.BIO_BASED_FERTILISER);
    }
}
