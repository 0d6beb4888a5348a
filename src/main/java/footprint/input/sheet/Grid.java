package footprint.input.sheet;

import footprint.input.xml.Limit;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;

/** Collects the cells of a sheet, row by row, within the limits. Rows count from 1 and columns from 0. */
final class Grid {
    private final List<Row> rows = new ArrayList<>();
    private final List<Integer> hiddenRows = new ArrayList<>();
    private final List<Sheet.Merged> merged = new ArrayList<>();
    private List<Value> values = new ArrayList<>();
    private int number;
    private long cells;

    void startRow(int next, boolean hidden) {
        number = next;
        values = new ArrayList<>();
        if (hidden) {
            hiddenRows.add(number);
            Limit.ROWS.check(hiddenRows.size());
        }
    }

    /** The number of the row being filled; 0 before the first. */
    int row() {
        return number;
    }

    void put(int column, Value value) {
        if (value.isBlank()) {
            return;
        }
        if (values.isEmpty()) {
            rows.add(new Row(number, values));
            Limit.ROWS.check(rows.size());
        }
        cells += Math.max(0, column + 1L - values.size());
        Limit.CELLS.check(cells);
        while (values.size() <= column) {
            values.add(Value.BLANK);
        }
        values.set(column, value);
    }

    void merge(int column, int firstRow, int lastRow) {
        merged.add(new Sheet.Merged(column, firstRow, lastRow));
        Limit.CELLS.check(merged.size());
    }

    void merge(CellRangeAddress range) {
        merge(range.getFirstColumn(), range.getFirstRow() + 1, range.getLastRow() + 1);
    }

    Sheet toSheet(String name, boolean hidden) {
        return new Sheet(name, rows, false, new Sheet.Marks(hidden, hiddenRows, merged));
    }
}
