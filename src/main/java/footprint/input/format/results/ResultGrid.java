package footprint.input.format.results;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import footprint.input.sheet.Value;
import footprint.input.table.IndicatorTitle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the results in a sheet, whether its categories are rows or columns.
 *
 * @param header the index of the row of titles
 * @param categoryColumn the column that names the categories, or -1 if each has a column of its own
 */
record ResultGrid(List<Row> rows, int header, int categoryColumn) {
    /** The titles must stand within this many rows of the top. */
    static final int TOP_ROWS = 80;

    private static final int FEWEST_CATEGORIES = 3;
    private static final String CATEGORY = "(impact|damage|lcia)categor(y|ies)(name)?";
    private static final String MAYBE_CATEGORY = "categor(y|ies)|(impact)?indicators?|impacts?|name|label";
    private static final String UNIT = "(reference)?units?";
    private static final String AMOUNT =
            "(reference|declared|product)?(amount|quantity)|(functional|declared)unit|referenceflow|per";
    private static final String NAME =
            "dataset|name|label|product|process|productsystem|activity|material|item|variant";
    private static final String METHOD = "(impact|lcia)?method";
    private static final String NO_RESULT =
            ".*(normali[sz]|weight(ed|ing)|uuid|contribution|percent).*|share|factor|impactfactor|inventoryresult|id|no";

    /** A % sign after a figure belongs to a name, as in "Sodium hydroxide, 50%". */
    private static final Pattern PERCENTAGES = Pattern.compile("(?<!\\d\\s?)%");

    static Optional<ResultGrid> find(List<Row> rows) {
        List<Row> top = rows.subList(0, Math.min(TOP_ROWS, rows.size()));
        for (int i = 0; i < top.size(); i++) {
            Row row = top.get(i);
            List<Row> below = top.subList(i + 1, top.size());
            List<IndicatorTitle> across = row.values().stream()
                    .flatMap(title -> IndicatorTitle.parse(title.text()).stream())
                    .toList();
            if (across.size() >= FEWEST_CATEGORIES && statesUnitsOrMethod(across, top.subList(0, i), below)) {
                return Optional.of(new ResultGrid(rows, i, -1));
            }
            int column = categoryColumn(row, below);
            if (column >= 0) {
                return Optional.of(new ResultGrid(rows, i, column));
            }
        }
        return Optional.empty();
    }

    /** Bare names of categories are also the titles of our own tables. */
    private static boolean statesUnitsOrMethod(List<IndicatorTitle> titles, List<Row> above, List<Row> below) {
        return titles.stream().anyMatch(title -> !title.unit().isEmpty())
                || !below.isEmpty() && isUnits(below.get(0))
                || !Setup.of(above).first("calculation|" + METHOD).isEmpty();
    }

    private static int categoryColumn(Row titles, List<Row> below) {
        boolean hasUnits = indexOf(titles, UNIT) >= 0;
        for (int i = 0; i < titles.values().size(); i++) {
            String title = titles.at(i).text();
            String word = Words.squash(title);
            if (hasUnits && word.matches(CATEGORY)) {
                return i;
            }
            if (word.matches(CATEGORY + "|" + MAYBE_CATEGORY) && !title.endsWith(":")) {
                int column = i;
                if (below.stream()
                                        .flatMap(row -> IndicatorTitle.parse(
                                                row.at(column).text())
                                                .stream())
                                        .filter(found ->
                                                hasUnits || !found.unit().isEmpty() || word.matches(CATEGORY))
                                        .count()
                                >= FEWEST_CATEGORIES
                        && (hasUnits || below.stream().allMatch(row -> indexOf(row, CATEGORY) < 0))) {
                    return i;
                }
            }
        }
        return -1;
    }

    private static boolean isUnits(Row row) {
        return row.values().stream()
                        .anyMatch(value -> Words.squash(value.text()).matches("kgco2e.*|ctu[eh]"))
                || Words.squash(row.at(0).text()).matches(UNIT);
    }

    private static int indexOf(Row row, String pattern) {
        return IntStream.range(0, row.values().size())
                .filter(i ->
                        !row.at(i).isBlank() && Words.squash(row.at(i).text()).matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    List<Row> above() {
        return rows.subList(0, header);
    }

    private List<Row> body() {
        return rows.subList(header + 1, rows.size());
    }

    /** Those that a column of the table names. */
    List<String> methods() {
        int column = indexOf(rows.get(header), METHOD);
        return body().stream()
                .map(row -> row.at(column).text())
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** Leaves out a row or column that holds no digit under any category. */
    List<Series> series(Cell place) {
        return (categoryColumn < 0 ? ofRows(place) : ofColumns(place))
                .filter(series -> series.figures().stream()
                        .anyMatch(figure -> figure.value().text().matches("(?s)\\W*\\d.*")))
                .toList();
    }

    private Stream<Series> ofColumns(Cell place) {
        Row titles = rows.get(header);
        int units = indexOf(titles, UNIT);
        Row amounts = labelled(AMOUNT);
        Row amountUnits = labelled(UNIT);
        List<Row> categories = body().stream()
                .filter(row -> row != amounts && row != amountUnits)
                .toList();
        return IntStream.range(categoryColumn + 1, titles.values().size())
                .filter(i -> !titles.at(i).isBlank()
                        && !PERCENTAGES.matcher(titles.at(i).text()).find()
                        && !Words.squash(titles.at(i).text())
                                .matches(String.join("|", UNIT, METHOD, MAYBE_CATEGORY, NO_RESULT)))
                .mapToObj(i -> new Series(
                        titles.at(i).text(),
                        cell(place, titles, i),
                        amount(
                                amounts.number() > 0,
                                amounts.at(i),
                                amountUnits.at(i).isBlank() ? amounts.at(units) : amountUnits.at(i)),
                        categories.stream()
                                .map(row -> Series.Figure.of(
                                        row.at(categoryColumn).text(),
                                        row.at(units).text(),
                                        row.at(i),
                                        cell(place, row, i)))
                                .toList()));
    }

    private Row labelled(String pattern) {
        return body().stream()
                .filter(row -> Words.squash(row.at(categoryColumn).text()).matches(pattern))
                .findFirst()
                .orElse(new Row(0, List.of()));
    }

    private Stream<Series> ofRows(Cell place) {
        Row titles = rows.get(header);
        Row units = !body().isEmpty() && isUnits(body().get(0)) ? body().get(0) : new Row(0, List.of());
        int names = Math.max(0, indexOf(titles, NAME));
        int amounts = indexOf(titles, AMOUNT);
        int amountUnits = indexOf(titles, UNIT);
        int[] categories = IntStream.range(0, titles.values().size())
                .filter(i -> i != names && i != amounts && i != amountUnits)
                .toArray();
        boolean named = IndicatorTitle.parse(titles.at(names).text()).isEmpty();
        return body().stream()
                .filter(row -> row != units)
                .map(row -> new Series(
                        named ? row.at(names).text() : "Total",
                        cell(place, row, names),
                        amount(amounts >= 0, row.at(amounts), row.at(amountUnits)),
                        IntStream.concat(named ? IntStream.empty() : IntStream.of(names), IntStream.of(categories))
                                .mapToObj(i -> Series.Figure.of(
                                        titles.at(i).text(), units.at(i).text(), row.at(i), cell(place, row, i)))
                                .toList()));
    }

    /** A stored number is written with an exponent, so that its point cannot be taken for a thousands separator. */
    private static String amount(boolean asked, Value amount, Value unit) {
        if (asked && amount.isBlank() && !unit.isBlank()) { // A unit alone would mean one of it.
            return "unknown amount of " + unit.text();
        }
        return ((amount.isNumber()
                                ? String.format(Locale.ROOT, "%.15e", Double.parseDouble(amount.text()))
                                : amount.text())
                        + " " + unit.text())
                .strip();
    }

    private static Cell cell(Cell place, Row row, int column) {
        return new Cell(place.file(), place.sheet(), row.number(), column);
    }
}
