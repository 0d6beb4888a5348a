package footprint.standards.api;

import footprint.input.rows.Entry;
import footprint.input.rows.Origin;
import footprint.input.rows.RuleTable;
import footprint.input.table.Table;

/** A row that puts the user's own figure in place of a default: for one activity or group, or for all. */
public record Parameter(Origin at, double value, String activity) implements Entry.Stated {
    public static final RuleTable TABLE = new RuleTable(
            Table.of("parameters", "parameter* value* activity").withOwnIds(),
            row -> new Parameter(Origin.of(row), row.number("value"), row.text("activity")));
}
