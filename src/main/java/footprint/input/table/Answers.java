package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lets a questionnaire's rows be read as the rows of the tables that they name, at their own cells. */
final class Answers {
    private Answers() {}

    /** The header by which to read each row of a sheet. */
    static Function<Row, Header> headersOf(Header sheet) {
        if (sheet.table() != Table.QUESTIONNAIRE) {
            return row -> sheet;
        }
        var columns = new HashMap<>(sheet.columns());
        Map.of("amount", "answer", "item", "subject", "flow", "subject")
                .forEach((ours, asked) -> columns.put(ours, columns.getOrDefault(asked, -1)));
        Map<String, Header> headers = Stream.of(Table.OUTPUTS, Table.INPUTS, Table.EMISSIONS)
                .collect(Collectors.toMap(
                        Table::label, table -> new Header(table, sheet.file(), sheet.sheet(), sheet.row(), columns)));
        return row -> headers.getOrDefault(
                Words.key(row.at(columns.getOrDefault("table", -1)).text()), sheet);
    }
}
