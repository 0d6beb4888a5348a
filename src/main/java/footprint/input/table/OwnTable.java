package footprint.input.table;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.unit.Units;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sheet that holds one of our tables. If its header is faulty, all its rows are refused. */
final class OwnTable implements Source {
    private final Header header;
    private final int width;
    private final boolean sound;
    private final Problems problems;
    private final List<Row> body;
    private final Map<Integer, Problem> miscut;
    /** The unit in the title of each column of quantities, or "". */
    private final Map<String, String> quantities = new LinkedHashMap<>();

    private final List<String> percentages;

    /** The titles of impact categories that state a unit, by column. */
    private final Map<String, IndicatorTitle> categories = new TreeMap<>();

    private final boolean otherMethod;

    OwnTable(Header header, Sheet sheet, int width, boolean sound, Problems problems) {
        this.header = header;
        this.width = width;
        this.sound = sound;
        this.problems = problems;
        miscut = MiscutRows.in(header, sheet);
        List<Value> titles = Headers.titles(header, sheet);
        header.columns().forEach((column, index) -> {
            if (header.table() == Table.DATASETS) {
                IndicatorTitle.parse(titles.get(index).text())
                        .filter(title -> !title.unit().isEmpty())
                        .ifPresent(title -> categories.put(column, title));
            }
            if (Quantity.COLUMNS.contains(column) && header.table().columns().contains("unit")) {
                quantities.put(
                        column, Quantity.inTitle(titles.get(index).text()).unit());
            }
        });
        otherMethod = !categories.isEmpty()
                && IndicatorTitle.showAnotherMethod(titles.stream().map(Value::text));
        if (otherMethod) {
            problems.warn(
                    "other-method",
                    header.cell(header.row(), ""),
                    "",
                    "The units in these titles are those of another method, such as ReCiPe or CML, so its categories are all unknown. Calculate the results with EF 3.1.");
        }
        percentages = header.columns().keySet().stream()
                .filter(column -> titles.get(indexOf(column)).text().contains("%"))
                .toList();
        body = new Body(
                        header,
                        sheet,
                        header.columns().keySet().stream()
                                .filter(Numbers::addsUp)
                                .map(this::indexOf)
                                .collect(Collectors.toSet()),
                        problems)
                .rows;
    }

    private int indexOf(String column) {
        return header.columns().getOrDefault(column, -1);
    }

    @Override
    public Stream<Value> figures() {
        return header.columns().keySet().stream().filter(Numbers::mayBeIn).flatMap(column -> {
            int index = indexOf(column);
            boolean quantity = quantities.containsKey(column);
            return body.stream().map(row -> quantity ? withoutUnit(row.at(index)) : row.at(index));
        });
    }

    private static Value withoutUnit(Value value) {
        Quantity quantity = Quantity.inCell(value);
        return quantity.unit().isEmpty() ? value : new Value(Value.Kind.TEXT, quantity.rest());
    }

    @Override
    public List<Fields> rows(Numbers numbers) {
        var contexts = new IdentityHashMap<Header, Fields.Context>();
        Function<Row, Header> headers = Answers.headersOf(header);
        var rows = new ArrayList<Fields>(body.size());
        Set<String> shown = percentages.stream()
                .filter(column -> body.stream().anyMatch(row -> bare(row.at(indexOf(column)), numbers) > 1))
                .collect(Collectors.toSet());
        for (Row row : body) {
            var fields = new Fields(
                    contexts.computeIfAbsent(
                            headers.apply(row),
                            own -> new Fields.Context(own, width, sound, numbers, problems, new HashMap<>(), miscut)),
                    row);
            quantities.forEach((column, inTitle) -> takeUnit(fields, column, row.at(indexOf(column)), inTitle));
            percentages.forEach(column ->
                    asPercentage(fields, column, bare(row.at(indexOf(column)), numbers), shown.contains(column)));
            categories.forEach((column, title) -> convert(fields, column, title));
            rows.add(fields);
        }
        return rows;
    }

    static void takeUnit(Fields row, String column, Value cell, String inTitle) {
        Quantity quantity = Quantity.inCell(cell);
        if (!quantity.unit().isEmpty()) {
            row.put(column, new Value(Value.Kind.TEXT, quantity.rest()));
            agree(row, column, quantity.unit());
        }
        if (!inTitle.isEmpty()) {
            agree(row, column, inTitle);
        }
    }

    private static void agree(Fields row, String column, String unit) {
        String stated = row.raw("unit");
        if (stated.isEmpty()) {
            row.put("unit", new Value(Value.Kind.TEXT, unit));
        } else if (!stated.equals(unit)
                && (Units.parse(unit).isEmpty() || !Units.parse(unit).equals(Units.parse(stated)))) {
            row.refuse(
                    "contradiction",
                    column,
                    "This has two units, %s and %s. Keep one: in the unit column, the cell or the title."
                            .formatted(stated, unit));
        }
    }

    /** NaN unless it is a number with no % sign of its own. */
    private static double bare(Value cell, Numbers numbers) {
        return cell.kind() == Value.Kind.PERCENTAGE || cell.text().endsWith("%")
                ? Double.NaN
                : numbers.parseIfAny(cell);
    }

    /** Under a title such as "Share (%)", a bare 40 is 40%. A bare 0.4 could be either, unless its column also holds a figure above 1. */
    private static void asPercentage(Fields row, String column, double bare, boolean shownByOthers) {
        if (bare > 0 && !shownByOthers) {
            row.refuse(
                    "ambiguous-number",
                    column,
                    "Under a title with a % sign, this could be a fraction or a percentage. Type its % sign, or take that out of the title.");
        } else if (!Double.isNaN(bare)) {
            row.put(column, Value.ofNumber(bare / 100, Value.Kind.PERCENTAGE));
        }
    }

    /** Brings a result from the unit in its title to EF's. A cell that is no number stays, to be reported in the usual way. */
    private void convert(Fields row, String column, IndicatorTitle title) {
        double result = row.numberIfAny(column) * title.factor().orElse(1);
        if (otherMethod) {
            row.put(column, Value.ofText("unknown"));
        } else if (Double.isFinite(result)) {
            row.put(column, Value.ofNumber(result, Value.Kind.NUMBER));
        }
        if (!title.per().isEmpty() && !Words.squash(title.per()).matches("(declared|functional)?unit|[fd]u")) {
            agree(row, column, title.per());
        }
    }
}
