package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/**
 * A sheet's titles, with the row of units that may stand under them.
 *
 * @param units what that row says under each title; empty if there is no such row
 * @param last the number of the last row before the table's body
 */
record TitleRow(int number, List<Value> values, List<String> units, int last) {
    private static final Pattern FILLER =
            Pattern.compile("|units?|uom|einheit(en)?|unites?|eenheid|unidad(es)?|unita|text|id|name|code|na");
    private static final Pattern FIGURE = Pattern.compile("(?s)[+\\-−(]?[.,]?\\d.*");

    static TitleRow of(Sheet sheet, int number) {
        List<Row> rows = sheet.rows().stream()
                .dropWhile(row -> row.number() < number)
                .limit(2L + Headers.TITLE_ROWS)
                .toList();
        Row titles = rows.get(0);
        if (rows.size() > 2 && holdsUnits(titles, rows.get(1), rows.subList(2, rows.size()))) {
            return new TitleRow(
                    number,
                    titles.values(),
                    rows.get(1).values().stream().map(TitleRow::bare).toList(),
                    rows.get(1).number());
        }
        return new TitleRow(number, titles.values(), List.of(), number);
    }

    /** It must hold no figure or id, and a unit above a column of figures. */
    private static boolean holdsUnits(Row titles, Row row, List<Row> below) {
        // A row of nothing but dashes and currency signs says that no column has a unit of ours.
        boolean found = row.at(0).isBlank()
                && row.values().stream()
                        .allMatch(cell -> cell.text().matches("[(\\[]?([-–]|\\p{Sc}|EUR|USD|GBP)?[)\\]]?"));
        for (int i = 0; i < row.values().size(); i++) {
            String text = bare(row.at(i));
            int column = i;
            if (text.isEmpty()) {
                continue;
            }
            if (FIGURE.matcher(text).matches()
                    || below.stream()
                            .map(body -> body.at(column))
                            .noneMatch(cell -> FIGURE.matcher(cell.text()).matches())) {
                return false;
            }
            boolean isUnit = text.contains("%")
                    || !Title.ofUnit(text).unit().isEmpty()
                    || Title.ofUnit(text).base() != null
                    || IndicatorTitle.parse(titles.at(i).text()).isPresent();
            if (!isUnit && Headers.isId(titles.at(i).text())) {
                return false;
            }
            found |= isUnit;
        }
        return found;
    }

    private static String bare(Value cell) {
        String text = cell.text()
                .replaceFirst("(?s)^[(\\[](.*)[)\\]]$", "$1")
                .replaceFirst("^in ", "")
                .strip();
        return !text.contains("%") && FILLER.matcher(Words.squash(text)).matches() ? "" : text;
    }

    String text(int column) {
        return column >= 0 && column < values.size() ? values.get(column).text() : "";
    }

    String unitUnder(int column) {
        return column >= 0 && column < units.size() ? units.get(column) : "";
    }

    Title title(int column) {
        return Title.of(text(column), unitUnder(column));
    }

    /** Whether a row further down says the same as the titles or their units. */
    boolean isRepeatedBy(Row row) {
        return isRepeatedBy(row, this::text, Value::text)
                || !units.isEmpty() && isRepeatedBy(row, this::unitUnder, TitleRow::bare);
    }

    private boolean isRepeatedBy(Row row, IntFunction<String> above, Function<Value, String> read) {
        for (int i = 0; i < Math.max(values.size(), row.values().size()); i++) {
            if (!read.apply(row.at(i)).equalsIgnoreCase(above.apply(i))) {
                return false;
            }
        }
        return true;
    }
}
