package footprint.standards.api;

import footprint.input.rows.InputRow;
import java.util.List;

/**
 * An activity that makes a product, with all that it takes in a year. A product with no maker is its own plant, per unit.
 *
 * @param outputs empty where the rows are per unit
 * @param kilograms the mass of the product that it makes; NaN if that is not known
 * @param rows its own, those per unit of what it makes, and its site's overheads
 */
public record Plant(String id, List<InputRow.Output> outputs, double kilograms, List<Row> rows) {
    /**
     * A row of inputs or of a rule table.
     *
     * @param times turns its amount into that of the plant's mean year
     * @param item the id of what it names, or ""
     */
    public record Row(InputRow.WithAttributes row, double times, String item) {}
}
