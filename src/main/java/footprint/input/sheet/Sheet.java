package footprint.input.sheet;

import java.util.List;

/**
 * The rows of a sheet that are not blank. A CSV file is one sheet with no name.
 *
 * @param commaSeparated true for CSV with commas between values, whose decimal mark is a point by custom
 */
public record Sheet(String name, List<Row> rows, boolean commaSeparated, Marks marks) {
    public Sheet {
        rows = rows.stream().filter(row -> !row.isBlank()).toList();
    }

    /** What a workbook shows differently from what it holds. */
    public record Marks(boolean hidden, List<Integer> hiddenRows, List<Merged> merged) {
        public static final Marks NONE = new Marks(false, List.of(), List.of());
    }

    /** The rows that a merged cell spans in its first column. */
    public record Merged(int column, int first, int last) {}
}
