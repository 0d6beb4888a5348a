package footprint.input.rows;

import footprint.basics.problem.Words;
import footprint.input.sheet.Value;
import footprint.input.table.Fields;
import footprint.input.table.Header;
import footprint.input.table.Table;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's value for one column of a table.
 *
 * @param scope the key of the id or group whose rows get it; "" for all rows
 * @param subject the key of the item, flow or source that those rows must name; "" for any
 * @param value null if the figure is multiplied by the number of the scenario's row instead
 */
public record CellEdit(
        Table table,
        String column,
        String scope,
        String subject,
        @Nullable Value value,
        ScenarioRow origin) {
    private static final List<String> SUBJECTS = List.of("item", "flow", "from");

    /** The column, other than the first, that tells the rows of one id apart. */
    public static Optional<String> subjectColumnOf(Table table) {
        return table.columns().stream().skip(1).filter(SUBJECTS::contains).findFirst();
    }

    /** The higher it is, the more closely the edit names the id; 0 if it is not for that id. */
    int fit(Header header, String id, Variables variables) {
        String key = header.table().equals(table) ? Words.key(id) : "";
        if (key.isEmpty()) {
            return 0;
        }
        return 1 + List.of("", variables.groupOf(key), key).indexOf(scope);
    }

    /** The same for a whole row. Of two edits for one id, that which names the row's item is closer. */
    int fit(Fields row, String id, Variables variables) {
        int ofId = 2 * fit(row.header(), id, variables);
        if (ofId == 0 || subject.isEmpty()) {
            return ofId;
        }
        return subject.equals(Words.key(row.raw(subjectColumnOf(table).orElseThrow()))) ? ofId + 1 : 0;
    }
}
