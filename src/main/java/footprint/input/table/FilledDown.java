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

            Row last = rows.get(start - 1);
            int first = start - 1;
            while (first > 0 && rows.get(first - 1).values().equals(last.values())) {
                first--;
            }
            if (start - first < SHORTEST || !saysNothing(last, header)) {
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

    /** Whether the rows end in so many equal ones that a whole row was probably filled down. */
    static boolean endsInCopies(List<Row> rows) {
        return rows.size() >= SHORTEST
                && rows.subList(rows.size() - SHORTEST, rows.size()).stream()
                        .allMatch(row ->
                                row.values().equals(rows.get(rows.size() - 1).values()));
    }
}
