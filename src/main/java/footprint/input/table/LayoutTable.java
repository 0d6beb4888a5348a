package footprint.input.table;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A foreign sheet, read through a layout. Each row keeps its own cells. */
final class LayoutTable implements Source {
    private final SheetLayout layout;
    private final Header header;
    private final Sheet sheet;
    private final Map<String, Integer> titles;
    /** The cells behind each of our columns; several for a sum. */
    private final Map<String, List<Integer>> cells;

    private final List<Integer> wide;
    private final Problems problems;
    private @Nullable List<Row> body;

    private LayoutTable(
            SheetLayout layout,
            Header header,
            Sheet sheet,
            Map<String, Integer> titles,
            Map<String, List<Integer>> cells,
            Problems problems) {
        this.layout = layout;
        this.header = header;
        this.sheet = sheet;
        this.titles = titles;
        this.cells = cells;
        this.problems = problems;
        Set<Integer> used = Stream.concat(
                        cells.values().stream().flatMap(List::stream),
                        Stream.concat(layout.otherTitles(), layout.scope().ignore().stream())
                                .map(this::indexOf))
                .collect(Collectors.toSet());
        List<Value> row = Headers.titles(header, sheet);
        wide = layout.wide().isEmpty()
                ? List.of()
                : IntStream.range(
                                0,
                                sheet.rows().stream()
                                        .mapToInt(any -> any.values().size())
                                        .max()
                                        .orElse(0))
                        .filter(i -> !used.contains(i)
                                && (i >= row.size()
                                        || !Headers.isRemark(row.get(i))
                                                && !(Body.isTotal(row.get(i).text())
                                                        && !row.get(i).text().contains(" "))))
                        .boxed()
                        .toList();
    }

    /** Empty if the sheet lacks the layout's titles. */
    static Optional<LayoutTable> of(SheetLayout layout, String file, Sheet sheet, Problems problems) {
        int depth = layout.scope().headerRows();
        for (int last = depth - 1;
                layout.scope().covers(file, sheet.name())
                        && last < Math.min(Headers.TITLE_ROWS, sheet.rows().size());
                last++) {
            var titles = new HashMap<String, Integer>();
            var twice = new HashSet<String>();
            for (Row row : sheet.rows().subList(last - depth + 1, last + 1)) {
                for (int i = 0; i < row.values().size(); i++) {
                    String title = Words.squash(row.at(i).text());
                    if (titles.computeIfAbsent(title, key -> -1) < 0) {
                        titles.put(title, i);
                    } else {
                        twice.add(title);
                    }
                }
            }
            twice.forEach(titles::remove);
            var cells = new LinkedHashMap<String, List<Integer>>();
            layout.columns()
                    .forEach((column, names) -> names.stream()
                            .map(name -> (layout.figures().contains(column)
                                                    && !layout.parts().isEmpty()
                                            ? layout.parts()
                                            : List.of(""))
                                    .stream()
                                            .map(part -> titles.getOrDefault(Words.squash(name + part), -1))
                                            .toList())
                            .filter(found -> !found.contains(-1))
                            .findFirst()
                            .ifPresent(found -> cells.put(column, found)));
            if (layout.columns().keySet().stream()
                            .allMatch(column -> cells.containsKey(column)
                                    || layout.optional().contains(column))
                    && layout.otherTitles().map(Words::squash).allMatch(titles::containsKey)) {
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
                        titles,
                        cells,
                        problems));
            }
        }
        return Optional.empty();
    }

    SheetLayout layout() {
        return layout;
    }

    private int indexOf(String title) {
        return titles.getOrDefault(Words.squash(title), -1);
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
            Map<Integer, String> skipped = layout.skip().entrySet().stream()
                    .collect(Collectors.toMap(skip -> indexOf(skip.getKey()), skip -> Words.key(skip.getValue())));
            body = new Body(header, sheet, Set.copyOf(figureColumns(Numbers::addsUp)), problems)
                    .rows.stream()
                            .filter(row -> skipped.entrySet().stream()
                                    .noneMatch(skip -> Words.key(
                                                    row.at(skip.getKey()).text())
                                            .equals(skip.getValue())))
                            .toList();
        }
        return body;
    }

    @Override
    public Stream<Value> figures() {
        return figureColumns(Numbers::mayBeIn).stream()
                .flatMap(index -> body().stream().map(row -> row.at(index)));
    }

    @Override
    public List<Fields> rows(Numbers numbers) {
        var rows = new ArrayList<Fields>();
        Map<Integer, Problem> miscut = MiscutRows.in(header, sheet);
        var titleRow = new Row(header.row(), Headers.titles(header, sheet));
        for (int across : layout.wide().isEmpty() ? List.of(header.columns().getOrDefault("amount", -1)) : wide) {
            var columns = new HashMap<>(header.columns());
            if (!layout.wide().isEmpty()) {
                columns.put("amount", across);
                columns.put(layout.wide(), across);
            }
            var context = new Fields.Context(
                    new Header(header.table(), header.file(), header.sheet(), header.row(), columns),
                    Tables.widthOf(sheet, titleRow.values()),
                    true,
                    numbers,
                    problems,
                    new HashMap<>(),
                    miscut);
            Quantity title = Quantity.inTitle(titleRow.at(across).text());
            for (Row row : body()) {
                if (layout.wide().isEmpty() || !row.at(across).isBlank()) {
                    var fields = new Fields(context, row);
                    fill(fields, row, numbers);
                    if (!layout.wide().isEmpty()) {
                        fields.put(layout.wide(), Value.ofText(title.rest()));
                        fields.require(layout.wide(), "as this column's title");
                    }
                    if (!layout.scale().containsKey("amount")) {
                        OwnTable.takeUnit(fields, "amount", row.at(across), title.unit());
                    }
                    rows.add(fields);
                }
            }
        }
        return rows;
    }

    private void fill(Fields fields, Row row, Numbers numbers) {
        layout.values().forEach((column, text) -> {
            if (!cells.containsKey(column)) {
                fields.put(column, filledIn(text, row));
            }
        });
        layout.translate()
                .forEach((column, words) -> Optional.ofNullable(words.get(Words.key(fields.raw(column))))
                        .ifPresent(ours -> fields.put(column, Value.ofText(ours))));
        cells.forEach((column, indexes) -> {
            if (indexes.size() > 1 || layout.scale().containsKey(column)) {
                // If a part is no number, it is passed on in place of the sum, so that it is reported in the usual
                // way.
                fields.put(
                        column,
                        indexes.stream()
                                .map(row::at)
                                .filter(part -> Double.isNaN(numbers.parseIfAny(part)))
                                .findFirst()
                                .orElseGet(() -> Value.ofNumber(
                                        indexes.stream()
                                                        .map(row::at)
                                                        .mapToDouble(numbers::parseIfAny)
                                                        .sum()
                                                * layout.scale().getOrDefault(column, 1.0),
                                        Value.Kind.NUMBER)));
            }
        });
    }

    /** A layout's value with its placeholders replaced by the row's cells; blank if any of those cells is blank. */
    private Value filledIn(String text, Row row) {
        if (SheetLayout.PLACEHOLDER
                .matcher(text)
                .results()
                .anyMatch(found -> row.at(indexOf(found.group(1))).isBlank())) {
            return Value.BLANK;
        }
        if (text.matches("-?\\d+(\\.\\d+)?")) {
            return new Value(Value.Kind.NUMBER, text);
        }
        return Value.ofText(SheetLayout.PLACEHOLDER
                .matcher(text)
                .replaceAll(found ->
                        Matcher.quoteReplacement(row.at(indexOf(found.group(1))).text())));
    }
}
