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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A foreign sheet, read through one layout. Each row keeps its own cells. */
final class LayoutTable {
    private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,2})(\\d{1,4})");

    private final SheetLayout layout;
    private final Header header;
    private final Sheet sheet;
    private final TitleIndex index;
    private final TitleRow titles;

    /** The cells behind each of our columns; several for a sum. */
    private final Map<String, List<Integer>> cells;

    private final Set<Integer> used;
    private final List<Integer> wide;
    private final Captions captions;
    private final Problems problems;
    private final Map<Integer, Problem> miscut = new HashMap<>();
    private @Nullable List<Row> body;

    private LayoutTable(
            SheetLayout layout,
            Header header,
            Sheet sheet,
            TitleIndex index,
            Map<String, List<Integer>> cells,
            Problems problems) {
        this.layout = layout;
        this.header = header;
        this.sheet = sheet;
        this.index = index;
        this.cells = cells;
        this.problems = problems;
        titles = TitleRow.of(sheet, header.row());
        used = Stream.concat(
                        cells.values().stream().flatMap(List::stream),
                        Stream.concat(layout.otherTitles(), layout.scope().ignore().stream())
                                .map(index::of))
                .collect(Collectors.toSet());
        wide = layout.wide().isEmpty()
                ? List.of()
                : IntStream.range(
                                0,
                                sheet.rows().stream()
                                        .mapToInt(any -> any.values().size())
                                        .max()
                                        .orElse(0))
                        .filter(i -> !used.contains(i)
                                && !Headers.isRemark(Value.ofText(titles.text(i)))
                                && !(TotalRows.isTotal(titles.text(i))
                                        && !titles.text(i).contains(" ")))
                        .boxed()
                        .toList();
        captions = Bill.mayBe(header.table()) ? captions() : Captions.NONE;
    }

    /** Empty if the sheet lacks the layout's titles. */
    static Optional<LayoutTable> of(SheetLayout layout, String file, Sheet sheet, Problems problems) {
        int depth = layout.scope().headerRows();
        for (int last = depth - 1;
                !layout.columns().isEmpty()
                        && layout.scope().covers(file, sheet.name())
                        && last < Math.min(Headers.TITLE_ROWS, sheet.rows().size());
                last++) {
            var index = new TitleIndex(sheet.rows().subList(last - depth + 1, last + 1));
            var cells = new LinkedHashMap<String, List<Integer>>();
            layout.columns()
                    .forEach((column, names) -> names.stream()
                            .map(name -> (layout.figures().contains(column)
                                                    && !layout.parts().isEmpty()
                                            ? layout.parts()
                                            : List.of(""))
                                    .stream().map(part -> index.of(name + part)).toList())
                            .filter(found -> !found.contains(-1))
                            .findFirst()
                            .ifPresent(found -> cells.put(column, found)));
            if (layout.columns().keySet().stream()
                            .allMatch(column -> cells.containsKey(column)
                                    || layout.optional().contains(column))
                    && layout.otherTitles().allMatch(title -> index.of(title) >= 0)) {
                var columns = new HashMap<String, Integer>();
                cells.forEach((column, found) -> columns.put(column, found.get(0)));
                return Optional.of(new LayoutTable(
                        layout,
                        new Header(
                                layout.table(),
                                file,
                                sheet.name(),
                                sheet.rows().get(last).number(),
                                columns),
                        sheet,
                        index,
                        cells,
                        problems));
            }
        }
        return Optional.empty();
    }

    private Captions captions() {
        var columns = new HashMap<>(header.columns());
        if (layout.values().containsKey("activity") || layout.wide().equals("activity")) {
            columns.put("activity", 0);
        }
        Captions labelled = Captions.of(
                new Header(header.table(), header.file(), header.sheet(), header.row(), columns), sheet, titles, false);
        Optional<String> base = Optional.ofNullable(layout.above().get(Bill.BASE_QUANTITY));
        String unit = Optional.ofNullable(layout.above().get(Bill.BASE_UNIT))
                .map(place -> above(place).text())
                .orElse(layout.values().getOrDefault(Bill.BASE_UNIT, ""));
        // A blank cell is passed on as a figure that is none, so that it is reported.
        return labelled.with(
                Optional.ofNullable(layout.above().get("activity")).map(this::above),
                base.map(place -> BaseQuantity.ofCell(above(place), unit)),
                base.map(this::cellAt).orElse(Cell.wholeSheet(header.file(), header.sheet())));
    }

    private Cell cellAt(String place) {
        Matcher address = ADDRESS.matcher(place);
        return address.matches()
                ? new Cell(
                        header.file(),
                        header.sheet(),
                        Integer.parseInt(address.group(2)),
                        index.of("column " + address.group(1)))
                : Cell.wholeSheet(header.file(), header.sheet());
    }

    private Value above(String place) {
        Cell cell = cellAt(place);
        return switch (place) {
            case "sheet" -> Value.ofText(header.sheet());
            case "file" ->
                Value.ofText(header.file().replaceFirst("(?s).*/", "").replaceFirst("\\.\\w+$", ""));
            default ->
                sheet.rows().stream()
                        .filter(row -> row.number() == cell.row())
                        .findFirst()
                        .map(row -> row.at(cell.column()))
                        .orElse(Value.BLANK);
        };
    }

    SheetLayout layout() {
        return layout;
    }

    /** Whether it reads this column of the sheet, or names it as one to leave out. */
    boolean accountsFor(int column) {
        return used.contains(column) || wide.contains(column);
    }

    private List<Integer> figureColumns(Predicate<String> which) {
        return Stream.concat(
                        wide.stream(),
                        cells.entrySet().stream()
                                .filter(column -> which.test(column.getKey()))
                                .flatMap(column -> column.getValue().stream()))
                .toList();
    }

    private List<Row> body() {
        if (body == null) {

            var read = new Body(header, sheet, titles, captions, Set.copyOf(figureColumns(Numbers::addsUp)), problems);
            miscut.putAll(read.faults);
            miscut.putAll(MiscutRows.in(header, sheet));
            body = read.rows.stream()
                    .filter(row -> layout.skip().entrySet().stream()
                            .noneMatch(skip -> skip.getValue()
                                    .contains(Words.key(
                                            row.at(index.of(skip.getKey())).text()))))
                    .toList();
        }
        return body;
    }

    Stream<Value> figures() {
        return figureColumns(Bill::holdsFigures).stream()
                .flatMap(column -> body().stream().map(row -> TitledFigures.withoutUnit(row.at(column))));
    }

    /** Reports the columns in doubt that no layout of the sheet accounts for, and returns whether there are none. */
    boolean checkUnread(Numbers numbers, IntPredicate accounted) {
        List<UnreadColumns.Doubt> doubts = Bill.mayBe(header.table())
                ? new UnreadColumns(new SheetColumns(header, titles, body(), numbers), true).find(accounted)
                : List.of();
        doubts.stream()
                .filter(doubt -> !isScaledAway(doubt))
                .forEach(doubt -> problems.add(TitleCheck.errorOf(
                        header,
                        titles,
                        doubt,
                        " In the layout %s, %slist it under ignore."
                                .formatted(
                                        layout.name(),
                                        doubt.guess().equals(UnreadColumns.SKIP)
                                                ? "leave out the rows that do not count with skip, or "
                                                : "give it as the column %s, or ".formatted(doubt.guess())))));
        return doubts.stream().allMatch(this::isScaledAway);
    }

    /** A scale on the amounts is one way to give a base quantity. */
    private boolean isScaledAway(UnreadColumns.Doubt doubt) {
        return doubt.guess().equals(Bill.BASE_QUANTITY) && layout.scale().containsKey("amount");
    }

    /** The rows of each column of amounts: one list, unless the sheet is wide. */
    List<List<Fields>> rows(Numbers numbers, boolean sound) {
        Set<String> worked = cells.keySet().stream()
                .filter(column -> layout.scale().containsKey(column)
                        || cells.getOrDefault(column, List.of()).size() > 1)
                .collect(Collectors.toSet());

        var lists = new ArrayList<List<Fields>>();
        for (int across : layout.wide().isEmpty() ? List.of(-1) : wide) {
            var columns = new HashMap<>(header.columns());
            if (across >= 0) {
                columns.put("amount", across);
            }
            var figures = new TitledFigures(
                    new Header(header.table(), header.file(), header.sheet(), header.row(), Map.copyOf(columns)),
                    titlesFor(across),
                    body(),
                    worked,
                    numbers,
                    problems);
            if (across >= 0) {
                columns.put(layout.wide(), across);
            }
            var context = new Fields.Context(
                    new Header(header.table(), header.file(), header.sheet(), header.row(), columns),
                    Tables.widthOf(sheet, titles.values()),
                    sound,
                    numbers,
                    problems,
                    new HashMap<>(),
                    miscut);
            var rows = new ArrayList<Fields>();
            for (Row row : body()) {
                if (across < 0 || !row.at(across).isBlank()) {
                    var fields = new Fields(context, row);
                    fill(fields, row, worked, numbers);
                    if (across >= 0) {
                        fields.put(
                                layout.wide(),
                                Value.ofText(
                                        Quantity.inTitle(titles.text(across).replaceFirst("\\s*[(\\[]%[)\\]]$", ""))
                                                .rest()));
                        fields.require(layout.wide(), "as this column's title");
                    }
                    figures.apply(fields);
                    rows.add(fields);
                }
            }
            lists.add(rows);
        }
        return lists;
    }

    /** A wide column's title is a name, such as "Cream 30%". Only what it has in brackets can be a unit or a % sign. */
    private TitleRow titlesFor(int across) {
        if (across < 0 || across >= titles.values().size()) {
            return titles;
        }
        String title = titles.text(across);
        var values = new ArrayList<>(titles.values());
        values.set(
                across,
                Value.ofText("amount (%s)"
                        .formatted(
                                title.matches("(?s).*[(\\[]%[)\\]]")
                                        ? "%"
                                        : Quantity.inTitle(title).unit())));
        return new TitleRow(titles.number(), values, titles.units(), titles.last());
    }

    /** Gives each row its parent and its amount per unit, as for a bill with no layout. */
    List<Fields> asBill(List<Fields> rows, Numbers numbers) {
        if (rows.isEmpty() || !Bill.mayBe(header.table())) {
            return rows;
        }
        Header own = rows.get(0).header();
        var bill = new Bill(
                own,
                titlesFor(layout.wide().isEmpty() ? -1 : own.columns().getOrDefault("amount", -1)),
                captions,
                true,
                layout.scale().containsKey("amount"),
                layout.quantities());
        return bill.read(
                        rows,
                        numbers,
                        problems,
                        " Or add 'quantities: per-parent' or 'quantities: multiplied-out' to the layout %s."
                                .formatted(layout.name()))
                .rows();
    }

    private void fill(Fields fields, Row row, Set<String> worked, Numbers numbers) {
        layout.values().forEach((column, text) -> {
            if (!cells.containsKey(column)) {
                fields.put(column, filledIn(text, row));
            }
        });
        layout.translate()
                .forEach((column, words) -> Optional.ofNullable(words.get(Words.key(fields.raw(column))))
                        .ifPresent(ours -> fields.put(column, Value.ofText(ours))));
        for (String column : worked) {
            List<Value> parts = cells.getOrDefault(column, List.of()).stream()
                    .map(row::at)
                    .map(part -> fields.calculated(column, part))
                    .toList();
            // A percentage is a fraction already, whatever scale the bare figures beside it have.
            double scale = parts.size() == 1
                            && parts.get(0).isPercentage()
                            && layout.scale().getOrDefault(column, 1.0) == 0.01
                    ? 1
                    : layout.scale().getOrDefault(column, 1.0);
            // If a part is no number, it is passed on in place of the sum, so that it is reported in the usual way.
            fields.put(
                    column,
                    parts.stream()
                            .filter(part -> Double.isNaN(numbers.parseIfAny(part)))
                            .findFirst()
                            .orElseGet(() -> Value.ofNumber(
                                    parts.stream()
                                                    .mapToDouble(numbers::parseIfAny)
                                                    .sum()
                                            * scale,
                                    Value.Kind.NUMBER)));
        }
    }

    /** A layout's value with its placeholders replaced by the row's cells; blank if any of those cells is blank. */
    private Value filledIn(String text, Row row) {
        if (SheetLayout.PLACEHOLDER
                .matcher(text)
                .results()
                .anyMatch(found -> row.at(index.of(found.group(1))).isBlank())) {
            return Value.BLANK;
        }
        Optional<Value> doubtful = SheetLayout.PLACEHOLDER
                .matcher(text)
                .results()
                .map(found -> row.at(index.of(found.group(1))))
                .filter(CellFault::isIn)
                .findFirst();
        if (doubtful.isPresent()) {
            return doubtful.get();
        }
        if (text.matches("-?\\d+(\\.\\d+)?")) {
            return new Value(Value.Kind.NUMBER, text);
        }
        return Value.ofText(SheetLayout.PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        row.at(index.of(found.group(1))).text())));
    }
}
