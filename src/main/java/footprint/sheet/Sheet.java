package footprint.sheet;

import java.util.List;

/**
 * The rows of a sheet that are not blank. A CSV file is one sheet with no name.
 *
 * @param commaSeparated true for CSV with commas between values, whose decimal mark is a point by custom
 */
public record Sheet(String name, List<Row> rows, boolean commaSeparated) {
    public Sheet {
        rows = rows.stream().filter(row -> !row.isBlank()).toList();
    }
}
