package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A table's cells by column, for judging the columns that are not read. */
record SheetColumns(Header header, TitleRow titles, List<Row> body, Numbers numbers) {
    /** -1 if the sheet lacks it. */
    int at(String column) {
        return header.columns().getOrDefault(column, -1);
    }

    int subject() {
        return at(header.table().columns().get(1));
    }

    boolean isNested() {
        return at(Bill.LEVEL) >= 0 || at(Bill.PRODUCT) >= 0;
    }

    boolean hasOwnTitles() {
        return titles.title(at("activity")).isOurs("activity");
    }

    List<Value> filled(int index) {
        return body.stream()
                .map(row -> row.at(index))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    boolean varies(int index) {
        return body.stream()
                        .map(row -> row.at(index).text())
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    static String key(Row row, int index) {
        return Words.key(row.at(index).text());
    }

    double figure(Row row, int index) {
        return numbers.parseIfAny(TitledFigures.withoutUnit(row.at(index)));
    }

    /** A figure with a mark that could be either is still a figure here, and so is that in "per 100 pieces". One that cannot be known is infinite. */
    DoubleStream figures(int index) {
        var lenient = new Numbers(numbers.mark() == Numbers.Mark.AUTO ? Numbers.Mark.POINT : numbers.mark(), false);
        return body.stream()
                .mapToDouble(row -> row.at(index).kind() == Value.Kind.UNCALCULATED
                                || row.at(index).isInDoubt()
                        ? Double.POSITIVE_INFINITY
                        : lenient.parseIfAny(
                                BaseQuantity.ofCell(row.at(index), "").figure()))
                .filter(figure -> !Double.isNaN(figure));
    }

    /** The key of each row's parent, which may stand on the first of its rows only. */
    List<String> parents() {
        var parents = new ArrayList<String>();
        for (Row row : body) {
            parents.add(
                    row.at(at("activity")).isBlank() && !parents.isEmpty()
                            ? parents.get(parents.size() - 1)
                            : key(row, at("activity")));
        }
        return parents;
    }
}
