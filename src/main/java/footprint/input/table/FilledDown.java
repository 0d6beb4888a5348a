package footprint.input.table;

import footprint.input.sheet.Row;
import java.util.List;
import java.util.regex.Pattern;

/** Finds a text that was filled down far past the end of a table, such as "kg" to the sheet's last row. */
final class FilledDown {
    /** Fewer rows may be ones that have lost their figures, so each of those is reported. */
    private static final int SHORTEST = 1000;

    private static final Pattern FIGURE = Pattern.compile("(?s)[^\\p{L}]*\\d.*");

    private FilledDown() {}

    /** The index of the first such row, or the number of rows if there is none. */
    static int startIn(List<Row> rows, Header header) {
        int start = rows.size();
        while (start > 1) {
            int first = firstLike(rows, start - 1);
            if (start - first < SHORTEST || !saysNothing(rows.get(first), header)) {
                break;
            }
            start = first;
        }
        return start;
    }

    /** A row that names an item has lost its amount, however often it is repeated. */
    private static boolean saysNothing(Row row, Header header) {
        List<String> telling = header.table().required().stream()
                .filter(column -> !column.equals("activity")
                        && !column.equals("unit")
                        && header.columns().containsKey(column))
                .toList();
        return !telling.isEmpty()
                && telling.stream().allMatch(column -> header.isBlank(row, column))
                && row.values().stream()
                        .noneMatch(cell -> FIGURE.matcher(cell.text()).matches());
    }

    /** The equal rows at the end, if they are so many that a whole row was probably filled down. */
    static List<Row> copiesIn(List<Row> rows) {
        int first = rows.isEmpty() ? 0 : firstLike(rows, rows.size() - 1);
        return rows.size() - first < SHORTEST ? List.of() : rows.subList(first, rows.size());
    }

    /** Where the run of equal rows starts that ends at this index. */
    private static int firstLike(List<Row> rows, int last) {
        int first = last;
        while (first > 0 && rows.get(first - 1).values().equals(rows.get(last).values())) {
            first--;
        }
        return first;
    }
}
