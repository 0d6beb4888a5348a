package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows below a header, without those that only repeat it or add up others, and with merged cells filled in. */
final class Body {
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)((grand|sub)[ -]?)?(totals?|sum|summe|zwischensumme|gesamtsumme|gesamt|totaal|totale|somme|sous-total|suma|somma)\\b.{0,60}");

    private final Header header;
    private final Sheet sheet;
    private final Problems problems;
    private final Set<Integer> figures;
    final List<Row> rows = new ArrayList<>();

    /** A figure that is merged over several rows stays in the first, since it could be for each or for all. */
    Body(Header header, Sheet sheet, TitleRow titles, Captions captions, Set<Integer> figures, Problems problems) {
        this.figures = figures;
        this.header = header;
        this.sheet = sheet;
        this.problems = problems;

        Map<Integer, Map<Integer, Value>> merged = merged();
        int sinceTotal = 0;
        for (int i = 0; i < sheet.rows().size(); i++) {
            Row row = sheet.rows().get(i);
            if (row.number() <= titles.last() || titles.isRepeatedBy(row) || captions.hold(row)) {
                continue;
            }
            if (row.isStruckOut() && !isBuiltOn(i)) {
                problems.warn(
                        "struck-out-row",
                        cell(row.number(), 0),
                        row.at(0).text(),
                        "This row is struck out, and was skipped. Delete it, or take the line off it if it should count.");
                continue;
            }
            Row filled = merged.isEmpty() ? row : fill(row, merged.getOrDefault(row.number(), Map.of()));
            int label = totalIn(filled, sinceTotal);
            if (label < 0) {
                rows.add(filled);
            } else {
                sinceTotal = rows.size();
                problems.warn(
                        "total-row",
                        cell(row.number(), label),
                        filled.at(label).text(),
                        "This row was taken for a total of others, and skipped.");
            }
        }
        tellOfHidden();
    }

    static boolean isTotal(String text) {
        return !text.isEmpty()
                && "tTsSgGzZ".indexOf(text.charAt(0)) >= 0
                && TOTAL.matcher(text).matches();
    }

    /** Whether the next row that counts has this one as its parent, or takes its parent from it. It would get another's. */
    private boolean isBuiltOn(int index) {
        Row struck = sheet.rows().get(index);
        Row next = sheet.rows().subList(index, sheet.rows().size()).stream()
                .filter(row -> !row.isStruckOut())
                .findFirst()
                .orElse(null);
        if (next == null) {
            return false;
        }
        List<Value> cells = Stream.of(struck, next)
                .map(row -> Value.ofText(
                        row.at(header.columns().getOrDefault(Bill.LEVEL, -1)).text()))
                .toList();
        var levels = new BillLevels(cells, false);
        return Stream.of("activity", Bill.PRODUCT).anyMatch(column -> !isBlank(struck, column) && isBlank(next, column))
                || levels.depthOf(cells.get(1)).orElse(0)
                        > levels.depthOf(cells.get(0)).orElse(0);
    }

    private Cell cell(int row, int column) {
        return new Cell(header.file(), header.sheet(), row, column);
    }

    /** The values that merged cells fill in, by row and then by column. */
    private Map<Integer, Map<Integer, Value>> merged() {
        var fills = new HashMap<Integer, Map<Integer, Value>>();
        if (sheet.marks().merged().isEmpty()) {
            return fills;
        }
        var byNumber = new TreeMap<Integer, Row>();
        sheet.rows().forEach(row -> byNumber.put(row.number(), row));
        for (Sheet.Merged range : sheet.marks().merged()) {
            Row top = byNumber.get(range.first());
            if (top != null && range.first() > header.row() && range.last() > range.first()) {
                Value value = top.at(range.column());
                byNumber.subMap(range.first(), false, range.last(), true)
                        .keySet()
                        .forEach(number -> fills.computeIfAbsent(number, key -> new HashMap<>())
                                .put(
                                        range.column(),
                                        figures.contains(range.column()) && !value.isBlank()
                                                ? new Value(Value.Kind.MERGED, value.text())
                                                : value));
            }
        }
        return fills;
    }

    private static Row fill(Row row, Map<Integer, Value> fills) {
        int width = Math.max(
                row.values().size(),
                1 + fills.keySet().stream().max(Integer::compare).orElse(0));
        return fills.isEmpty()
                ? row
                : new Row(
                        row.number(),
                        IntStream.range(0, width)
                                .mapToObj(i -> fills.getOrDefault(i, row.at(i)))
                                .toList());
    }

    /**
     * If this is a row of totals, the column of its label; otherwise -1. A product may be called Total, so the row
     * must also lack a name, or hold the sum of those above it.
     */
    private int totalIn(Row row, int sinceTotal) {
        int labelled = Math.max(3, 1 + header.columns().getOrDefault("item", 0));
        // A question may well start with "Total", and its blank answer must not be lost.
        for (int i = 0;
                !header.columns().containsKey("question")
                        && i < Math.min(labelled, row.values().size());
                i++) {
            String text = row.at(i).text();
            if (isTotal(text)
                            && (lacksAName(row, i)
                                    || addsUp(row, sinceTotal)
                                    || addsUp(row, 0)
                                    || addsUp(row, startOfParent()))
                    || endsInTotal(text)
                            && isBlank(row, header.table().columns().get(1))) {
                return i;
            }
        }
        return -1;
    }

    /** A pivot table labels its totals "cake Total". */
    private boolean endsInTotal(String text) {
        return Bill.mayBe(header.table())
                        && text.length() > 6
                        && text.regionMatches(true, text.length() - 6, " total", 0, 6)
                || Bill.mayBe(header.table()) && text.endsWith(" Ergebnis");
    }

    private boolean isBlank(Row row, String column) {
        return header.columns().containsKey(column)
                && row.at(header.columns().getOrDefault(column, -1)).isBlank();
    }

    /** Where the rows of the latest parent start. */
    private int startOfParent() {
        int column = header.columns().getOrDefault("activity", -1);
        int start = rows.size();
        String parent = "";
        while (start > 0
                && (parent.isEmpty() || rows.get(start - 1).at(column).text().equals(parent))) {
            parent = rows.get(--start).at(column).text();
        }
        return start;
    }

    /** "Total nitrogen" with no unit is a faulty row, not a total. */
    private boolean lacksAName(Row row, int label) {
        boolean bare = !row.at(label).text().matches("(?s).*\\p{L}\\W+\\p{L}.*")
                || row.at(label).text().matches("(?i)(grand|sub|sous)\\W\\p{L}+\\W*");
        boolean leads = label == 0 || label == header.columns().getOrDefault("activity", -1);
        return header.table().required().stream()
                .filter(column -> !Quantity.COLUMNS.contains(column) && (bare || leads && !column.equals("unit")))
                .anyMatch(column -> isBlank(row, column));
    }

    /** In a wide sheet, every column of amounts must add up. */
    private boolean addsUp(Row row, int from) {
        List<Integer> columns = (header.columns().containsKey("amount")
                        ? Stream.of(header.columns().getOrDefault("amount", -1))
                        : figures.stream())
                .filter(column -> !row.at(column).isBlank())
                .toList();
        return !columns.isEmpty()
                && rows.size() - from > 1
                && row.values().stream()
                        .anyMatch(value ->
                                value.text().matches("(?i)((grand|sub|sous)[ -]?)?\\p{L}+:?") && isTotal(value.text()))
                && Stream.of(Numbers.Mark.POINT, Numbers.Mark.COMMA)
                        .map(mark -> new Numbers(mark, false))
                        .anyMatch(numbers -> columns.stream().allMatch(column -> {
                            double sum = rows.subList(from, rows.size()).stream()
                                    .filter(above -> !above.at(column).isBlank())
                                    .mapToDouble(
                                            above -> numbers.parseIfAny(TitledFigures.withoutUnit(above.at(column))))
                                    .sum();
                            return Math.abs(sum - numbers.parseIfAny(TitledFigures.withoutUnit(row.at(column))))
                                    <= 1e-9 * Math.abs(sum);
                        }));
    }

    private void tellOfHidden() {
        if (sheet.marks().hidden()) {
            problems.warn(
                    "hidden-sheet",
                    Cell.wholeSheet(header.file(), header.sheet()),
                    header.sheet(),
                    "This sheet is hidden, and was read like any other. Delete it if it should not count.");
        }
        Set<Integer> hidden = new HashSet<>(sheet.marks().hiddenRows());
        List<Row> counted = hidden.isEmpty()
                ? List.of()
                : rows.stream().filter(row -> hidden.contains(row.number())).toList();
        if (!counted.isEmpty()) {
            problems.warn(
                    "hidden-rows",
                    cell(counted.get(0).number(), 0),
                    "",
                    "Hidden or filtered rows were read like any other: %s. Delete them if they should not count."
                            .formatted(Words.some(counted.stream()
                                    .map(row -> String.valueOf(row.number()))
                                    .toList())));
        }
    }
}
