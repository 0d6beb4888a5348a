package footprint.food;

import footprint.ledger.Entry;
import footprint.rule.Statement;
import java.util.Optional;

/** A row of one of the food rules' own tables. */
interface FoodRow extends Statement {
    @Override
    default Optional<Entry.Rules> standard() {
        return Optional.of(Entry.Rules.FOOD_BEVERAGE);
    }

    @Override
    default Joining joining() {
        return Joining.ONE;
    }
}
