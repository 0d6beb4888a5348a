package footprint.standards.api;

import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Table;

/** A row that puts the user's own figure in place of a default: for one activity or group, or for all. */
public record Parameter(RowContext context, double value, String activity) implements InputRow.OfRuleTable {
    public static final RuleTable TABLE = new RuleTable(
            Table.of("parameters", "parameter* value* activity").withOwnIds(),
            row -> new Parameter(RowContext.of(row), row.number("value"), row.text("activity")));
}
