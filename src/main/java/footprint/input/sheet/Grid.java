package footprint.input.sheet;

import footprint.input.xml.Limit;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;

/** Collects the cells of a sheet, row by row, within the limits. Rows count from 1 and columns from 0. */
final class Grid {
    private final HeldCells held;
    private final List<Row> rows = new ArrayList<>();
    private final List<Integer> hiddenRows = new ArrayList<>();
    private final List<Sheet.Merged> merged = new ArrayList<>();
    private List<Value> values = new ArrayList<>();
    private int number;
    private long cells;

    Grid(HeldCells held) {
        this.held = held;
    }

    void startRow(int next, boolean hidden) {
        number = next;
        values = new ArrayList<>(values.size());
        if (hidden) {
            held.places(4);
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
            held.row();
            rows.add(new Row(number, values));
            Limit.ROWS.check(rows.size());
        }
        long more = Math.max(0, column + 1L - values.size());
        cells += more;
        Limit.CELLS.check(cells);
        held.places(more);
        while (values.size() <= column) {
            values.add(Value.BLANK);
        }
        values.set(column, held.value(value));
    }

    void merge(int column, int firstRow, int lastRow) {
        held.places(5);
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
