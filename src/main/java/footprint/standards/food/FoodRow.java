package footprint.standards.food;

import footprint.input.rows.StandardId;
import footprint.standards.api.RuleRow;
import java.util.Optional;

/** A row of one of the food rules' own tables. */
interface FoodRow extends RuleRow {
    @Override
    default Optional<StandardId> standard() {
        return Optional.of(FoodAndBeverage.ID);
    }

    @Override
    default Joining joining() {
        return Joining.ONE;
    }
}
