package footprint.input.rows;

import footprint.basics.problem.Words;
import footprint.input.sheet.Value;
import footprint.input.table.Header;
import footprint.input.table.Table;
import java.util.List;

/**
 * A scenario's value for one column of a table.
 *
 * @param scope the key of the id or group whose rows get it; "" for all rows
 */
public record CellEdit(Table table, String column, String scope, Value value, ScenarioRow origin) {
    /** The higher it is, the more closely the edit names the row; 0 if it is not for the row. */
    int fit(Header header, String id, Variables variables) {
        String key = header.table().equals(table) ? Words.key(id) : "";
        if (key.isEmpty()) {
            return 0;
        }
        return 1 + List.of("", variables.groupOf(key), key).indexOf(scope);
    }
}
