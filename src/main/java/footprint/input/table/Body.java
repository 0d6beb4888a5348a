package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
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

    private static final Set<String> DITTO = Set.of("\"", "''", "”", "„", "〃", "-\"-", "ditto", "dito", "idem");
    private static final Pattern CLOSING = Pattern.compile(
            "(?is)[^\\p{L}\\p{N}\"\\[].*|[\\p{L} ]{1,30}:( .*)?|\\(?\\d+ (rows|records|lines|items)\\b.*|(printed|generated|created|exported|page|end of|notes?|report|erstellt|gedruckt|seite|imprimé|afgedrukt|pagina|página|impreso|stampato)\\b.*");

    private static final Pattern PAGE_NUMBER =
            Pattern.compile("(?i)(page|seite|p[aá]gina) \\d+( ?(of|von|/|de|di|van|sur) ?\\d+)?");

    private final Header header;
    private final Sheet sheet;
    private final Problems problems;
    private final Set<Integer> figures;
    final List<Row> rows = new ArrayList<>();

    /** The errors of rows that are out of place, by their numbers. */
    final Map<Integer, Problem> faults;

    /** A figure that is merged over several rows stays in the first, since it could be for each or for all. */
    Body(Header header, Sheet sheet, TitleRow titles, Captions captions, Set<Integer> figures, Problems problems) {
        this.figures = figures;
        this.header = header;
        this.sheet = sheet;
        this.problems = problems;

        Map<Integer, Map<Integer, Value>> merged = merged();
        var strays = new StrayRows(header, titles);
        faults = strays.faults;
        var totals = new TotalRows(header, figures, rows);
        int end = FilledDown.startIn(sheet.rows(), header);
        sheet.rows().subList(end, sheet.rows().size()).forEach(this::tellOfFilledDown);
        for (int i = 0; i < end; i++) {
            Row row = sheet.rows().get(i);
            if (row.number() <= titles.last() && !strays.isAboveItsTitles(row)
                    || titles.isRepeatedBy(row)
                    || captions.hold(row)
                    || isPageNumber(row)
                    || strays.startsAnotherTable(row)) {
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
            int label = totals.labelOf(filled);
            if (label < 0) {
                rows.add(strays.check(withoutDitto(filled)));
            } else {

                problems.warn(
                        "total-row",
                        cell(row.number(), label),
                        filled.at(label).text(),
                        "This row was taken for a total of others, and skipped.");
            }
        }
        dropClosingLines();
        tellOfHidden();
        for (Row copy : FilledDown.copiesIn(rows)) {
            problems.warn(
                    "filled-down",
                    cell(copy.number(), 0),
                    "",
                    "A thousand or more rows are the same, and each was read. If one was filled down by mistake, delete its copies.");
        }
    }

    private void tellOfFilledDown(Row row) {
        int column = 0;
        while (row.at(column).isBlank()) {
            column++;
        }
        problems.warn(
                "filled-down",
                cell(row.number(), column),
                row.at(column).text(),
                "This text was filled down into rows that hold no figure, and those were skipped. Delete them.");
    }

    private static boolean isPageNumber(Row row) {
        return row.at(1).isBlank()
                && row.at(2).isBlank()
                && PAGE_NUMBER.matcher(row.at(0).text()).matches();
    }

    private Row withoutDitto(Row row) {
        int column = header.columns().getOrDefault("activity", -1);
        return DITTO.contains(row.at(column).text()) && !rows.isEmpty()
                ? fill(row, Map.of(column, rows.get(rows.size() - 1).at(column)))
                : row;
    }

    /** A lone word in the last row may be a row cut short, so it stays, to be reported. */
    private void dropClosingLines() {
        while (rows.size() > 1
                && header.table().required().size() > 1
                && !header.columns().containsKey("question")) {
            Row last = rows.get(rows.size() - 1);
            List<Value> filled =
                    last.values().stream().filter(cell -> !cell.isBlank()).toList();
            boolean inPlace = header.table().required().stream()
                    .skip(1)
                    .anyMatch(column -> header.columns().getOrDefault(column, 0) > 0
                            && !header.isBlank(last, column)
                            && !filled.get(0).text().endsWith(":"));
            if (faults.containsKey(last.number())
                    || filled.size() > 2
                    || inPlace
                    || filled.get(0).kind() != Value.Kind.TEXT
                    || !CLOSING.matcher(filled.get(0).text()).matches()) {
                return;
            }
            problems.warn(
                    "closing-line",
                    cell(last.number(), last.values().indexOf(filled.get(0))),
                    filled.get(0).text(),
                    "This was taken for a note below the table, and skipped.");
            rows.remove(rows.size() - 1);
        }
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
        return Stream.of("activity", Bill.PRODUCT)
                        .anyMatch(column -> !header.isBlank(struck, column) && header.isBlank(next, column))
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
