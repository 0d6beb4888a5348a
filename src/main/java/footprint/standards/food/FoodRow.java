package footprint.standards.food;

import footprint.input.rows.InputRow;
import footprint.standards.api.RuleRow;
import java.util.Optional;

/** A row of one of the food rules' own tables. */
interface FoodRow extends RuleRow {
    @Override
    default Optional<InputRow.Rules> standard() {
        return Optional.of(InputRow.Rules.FOOD_BEVERAGE);
    }

    @Override
    default Joining joining() {
        return Joining.ONE;
    }
}
