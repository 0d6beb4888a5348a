package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.input.table.Table;
import java.util.List;

/**
 * A figure of the input that is written as a formula.
 *
 * @param id that of its row
 * @param subject the item or flow of its row, or ""
 * @param variables all that it uses, also through other variables
 */
public record CalculatedFigure(
        Cell cell,
        String table,
        String id,
        String subject,
        String column,
        String formula,
        double value,
        List<Used> variables) {
    /** A variable as it holds for this figure. Its formula is "" if it is a plain number. */
    public record Used(String name, Cell cell, String formula, double value) {}

    /** Its row in words, such as "flour in bread". */
    public String owner() {
        if (id.isEmpty() || id.equals("*")) {
            return "a row of " + table;
        }
        return subject.isEmpty() ? id : subject + " in " + id;
    }

    /** Whether it is the amount of a row of inputs or emissions. */
    public boolean isAmountOfExchange() {
        return column.equals("amount") && (table.equals(Table.INPUTS.label()) || table.equals(Table.EMISSIONS.label()));
    }
}
