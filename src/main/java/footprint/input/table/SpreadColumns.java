package footprint.input.table;

import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.basics.process.Distribution;
import footprint.input.sheet.Sheet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Tells our columns for uncertainty from an export's own: there, Min may be a stock level, and Distribution a sales channel. */
final class SpreadColumns {
    private static final List<String> KINDS =
            Stream.of(Distribution.Kind.values()).map(Words::label).toList();

    private SpreadColumns() {}

    /** The header without those columns, unless it has a distribution beside a deviation, or some row names a distribution. */
    static Header onlyIfMeant(Header header, Sheet sheet) {
        Map<String, Integer> columns = header.columns();
        Integer kind = columns.get("distribution");
        if (!header.table().hasSpreads()
                || Table.SPREAD_COLUMNS.stream().noneMatch(columns::containsKey)
                || kind != null
                        && (columns.containsKey("gsd") || columns.containsKey("sd") || namesAKind(sheet, kind))) {
            return header;
        }
        var others = new HashMap<>(columns);
        Table.SPREAD_COLUMNS.forEach(others::remove);
        return new Header(header.table(), header.file(), header.sheet(), header.row(), others);
    }

    private static boolean namesAKind(Sheet sheet, int column) {
        return sheet.rows().stream()
                .map(row -> row.at(column).text())
                .distinct()
                .anyMatch(text -> !Spelling.probably(text, KINDS).isEmpty());
    }
}
