package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.unit.Units;
import footprint.input.sheet.Row;
import footprint.input.sheet.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds rows that are out of place in a table, and that would otherwise be lost or misread with their product left complete. */
final class StrayRows {
    private static final Pattern SEPARATOR = Pattern.compile("[;,\\t|]");

    private final Header header;
    private final TitleRow titles;
    private final Set<String> words;

    /** The error of each such row, by the row's number. */
    final Map<Integer, Problem> faults = new HashMap<>();

    private @Nullable Problem otherTitles;

    StrayRows(Header header, TitleRow titles) {
        this.header = header;
        this.titles = titles;
        words = header.table().required().stream()
                .map(column -> titles.text(header.columns().getOrDefault(column, -1)))
                .filter(title -> !title.isEmpty())
                .collect(Collectors.toSet());
    }

    private Problem error(Row row, int column, String message) {
        return Problem.error(
                "stray-row",
                new Cell(header.file(), header.sheet(), row.number(), column),
                row.at(column).text(),
                message);
    }

    private Value at(Row row, String column) {
        return row.at(header.columns().getOrDefault(column, -1));
    }

    /** Whether a row above the titles has all that a row of the table has. */
    boolean isAboveItsTitles(Row row) {
        boolean whole = row.number() < header.row()
                && at(row, "amount").text().matches("-?[\\d.,]+")
                && Units.isSpelling(at(row, "unit").text())
                && !at(row, header.table().columns().get(1)).isBlank()
                && !at(row, "activity").isBlank()
                && !CaptionLines.isLabel(at(row, "activity").text(), false)
                && !CaptionLines.isLabel(
                        at(row, header.table().columns().get(1)).text(), false);
        if (whole) {
            faults.put(
                    row.number(),
                    error(row, 0, "This row stands above the table's titles. Move it below them, or delete it."));
        }
        return whole;
    }

    /** Whether it starts another table, whose rows do not follow these titles. */
    boolean startsAnotherTable(Row row) {
        int known = 0;
        for (Value cell : row.values()) {
            known += words.contains(cell.text()) ? 1 : 0;
        }
        boolean starts =
                known > 1 && row.values().stream().noneMatch(cell -> cell.text().matches("-?[\\d.,]+"));
        if (starts) {
            otherTitles = error(
                    row,
                    0,
                    "These titles differ from those in row %d, so the rows below them were not read. Give each table a sheet of its own."
                            .formatted(titles.number()));
        }
        return starts;
    }

    /** A row that has landed in one cell is cut back to its first value, which tells whose it is. */
    Row check(Row row) {
        if (otherTitles != null) {
            faults.put(row.number(), otherTitles);
        }
        if (!row.at(1).isBlank()
                || !row.at(2).isBlank()
                || !header.columns().containsKey("amount")
                || !at(row, "amount").isBlank()) {
            return row;
        }
        String[] parts = SEPARATOR.split(row.at(0).text(), -1);
        if (parts.length < 3
                || Stream.of(parts).noneMatch(part -> part.strip().matches("\\d+(\\.\\d+)?( ?\\p{L}+)?"))) {
            return row;
        }
        faults.put(row.number(), error(row, 0, "A whole row stands in this one cell. Spread it over the columns."));
        return new Row(row.number(), List.of(Value.ofText(parts[0])));
    }
}
