package footprint.fertiliser;

import footprint.ledger.Entry;
import footprint.rule.Statement;
import java.util.Optional;

/** A row of one of the proposal's own tables. */
interface FertiliserRow extends Statement {
    @Override
    default Optional<Entry.Rules> standard() {
        return Optional.of(Entry.Rules.BIO_BASED_FERTILISER);
    }
}
