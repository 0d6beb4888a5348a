package footprint.standards.food;

import footprint.input.rows.Entry;
import footprint.standards.api.Statement;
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
