package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.input.sheet.Row;
import java.util.Collections;
import java.util.Map;

/** Where a table's columns stand in one sheet. */
public record Header(Table table, String file, String sheet, int row, Map<String, Integer> columns) {
    public Header {
        columns = Collections.unmodifiableMap(columns);
    }

    /** A column that the sheet lacks is reported at the row's first cell. */
    public Cell cell(int rowNumber, String column) {
        return new Cell(file, sheet, rowNumber, columns.getOrDefault(column, 0));
    }

    /** Whether the sheet has this column, and the row leaves it blank. */
    boolean isBlank(Row row, String column) {
        return columns.containsKey(column)
                && row.at(columns.getOrDefault(column, -1)).isBlank();
    }
}
