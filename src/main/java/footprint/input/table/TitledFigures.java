package footprint.input.table;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.unit.Units;
import footprint.input.sheet.Look;
import footprint.input.sheet.Row;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Applies what the titles say about the figures below them: a unit, a % sign, or the unit of an impact category. */
final class TitledFigures {
    private final Header header;
    private final TitleRow titles;
    private final Numbers numbers;

    /** The units in and under the title of each column of quantities. */
    private final Map<String, List<String>> quantities = new LinkedHashMap<>();

    /** For each column with a % sign, whether some figure shows that bare ones are percentages. */
    private final Map<String, Boolean> percentages = new LinkedHashMap<>();

    /** The titles of impact categories that state a unit, by column. */
    private final Map<String, IndicatorTitle> categories = new TreeMap<>();

    /** What a row of units says of the columns whose unit is fixed. */
    private final Map<String, Look> underTitles = new LinkedHashMap<>();

    /** The columns that are compared between rows, but whose number formats show several units. */
    private final List<String> mixed = new ArrayList<>();

    private final boolean otherMethod;

    /** A layout's own scale or sum replaces what the titles of some columns say; those are left as they are. */
    TitledFigures(
            Header header, TitleRow titles, List<Row> body, Set<String> leftAlone, Numbers numbers, Problems problems) {
        this.header = header;
        this.titles = titles;
        this.numbers = numbers;
        header.columns().forEach((column, index) -> {
            if (!leftAlone.contains(column) && Bill.holdsFigures(column)) {
                note(column, index, body);
            }
        });
        otherMethod = !categories.isEmpty()
                && IndicatorTitle.showAnotherMethod(
                        Stream.concat(titles.values().stream().map(Value::text), titles.units().stream()));
        if (otherMethod) {
            problems.warn(
                    "other-method",
                    header.cell(header.row(), ""),
                    "",
                    "The units in these titles are those of another method, such as ReCiPe or CML, so its categories are all unknown. Calculate the results with EF 3.1.");
        } else {
            categories.forEach((column, title) -> {
                if (isForeign(column, title)) {
                    problems.warn("other-method", header.cell(titles.last(), column), title.unit(), title.refusal());
                }
            });
        }
    }

    private void note(String column, int index, List<Row> body) {
        Title title = titles.title(index);
        String under = titles.unitUnder(index);
        if (header.table() == Table.DATASETS
                && Indicator.ALL.stream()
                        .anyMatch(indicator -> indicator.column().equals(column))) {
            (under.isEmpty() ? IndicatorTitle.parse(title.text()) : IndicatorTitle.of(column, under))
                    .filter(found -> !found.unit().isEmpty())
                    .ifPresent(found -> categories.put(column, found));
        } else if (Quantity.COLUMNS.contains(column) && header.table().columns().contains("unit")) {
            // A word under the title that is no unit of ours is passed on, to be reported in the usual way.
            String below = Title.ofUnit(under).unit().isEmpty()
                            && !title.percent()
                            && Title.ofUnit(under).base() == null
                    ? under
                    : Title.ofUnit(under).unit();
            quantities.put(
                    column,
                    Stream.of(title.unit(), below)
                            .filter(unit -> !unit.isEmpty())
                            .toList());
        } else if (!under.isEmpty() && !under.contains("%")) {
            underTitles.put(column, new Look(0, Title.ofUnit(under).unit(), under, ""));
        }
        if ((column.equals("price") || column.equals("key"))
                && body.stream()
                                .map(row -> row.at(index).look().label().replaceFirst("(?s)\\s*(/|\\bper ).*", ""))
                                .filter(label -> !label.isEmpty())
                                .distinct()
                                .count()
                        > 1) {
            mixed.add(column);
        }
        if (title.percent()) {
            // Nobody scraps all of a part, so there a 1 is 1%.
            double least = column.equals(Bill.SCRAP) ? 1 : Math.nextUp(1.0);
            percentages.put(column, body.stream().anyMatch(row -> bare(row.at(index)) >= least));
        }
    }

    /** A cell as evidence of the file's decimal mark. */
    static Value withoutUnit(Value value) {
        Quantity quantity = Quantity.inCell(value);
        return quantity.unit().isEmpty() ? value : new Value(Value.Kind.TEXT, quantity.rest());
    }

    void apply(Fields row) {
        quantities.forEach((column, units) -> takeUnit(row, column, units));
        percentages.forEach((column, shown) -> asPercentage(row, column, shown));
        categories.forEach((column, title) -> convert(row, column, title));
        underTitles.forEach((column, look) -> {
            String conflict = row.raw(column).isEmpty() ? "" : ShownUnit.conflict(look, column, row.raw("unit"));
            if (!conflict.isEmpty()) {
                row.refuse("contradiction", column, conflict);
            }
        });
        mixed.stream()
                .filter(column -> !row.raw(column).isEmpty())
                .forEach(
                        column -> row.refuse(
                                "number-format",
                                column,
                                "The number formats of this column show different units. Convert its figures to one unit, and set their format to General."));
    }

    private static void takeUnit(Fields row, String column, List<String> inTitle) {
        Quantity quantity = Quantity.inCell(row.value(column));
        if (!quantity.unit().isEmpty()) {
            row.put(column, new Value(Value.Kind.TEXT, quantity.rest()));
            agree(row, column, quantity.unit());
        }
        for (String unit : inTitle) {
            agree(row, column, unit);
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
    private double bare(Value cell) {
        return cell.isPercentage() ? Double.NaN : numbers.parseIfAny(cell);
    }

    /** Under a title such as "Share (%)", a bare 40 is 40%. A bare 0.4 could be either, unless its column also holds a figure above 1. */
    private void asPercentage(Fields row, String column, boolean shownByOthers) {
        double bare = bare(row.value(column));
        if (bare > 0 && !shownByOthers) {
            row.refuse(
                    "ambiguous-number",
                    column,
                    "Under a title with a % sign, this could be a fraction or a percentage. Type its % sign, or give the column a scale in a layout: 0.01 for percentages, 1 for fractions.");
        } else if (!Double.isNaN(bare)) {
            row.put(column, Value.ofNumber(bare / 100, Value.Kind.PERCENTAGE));
        }
    }

    /** A title with such a unit names no column, so only a layout or a row of units can bring one here. */
    private boolean isForeign(String column, IndicatorTitle title) {
        return title.factor().isEmpty()
                && !titles.unitUnder(header.columns().getOrDefault(column, -1)).isEmpty();
    }

    /** Brings a result from the unit in its title to EF's. A cell that is no number stays, to be reported in the usual way. */
    private void convert(Fields row, String column, IndicatorTitle title) {
        double result = row.numberIfAny(column) * title.factor().orElse(1);
        if (otherMethod || isForeign(column, title)) {
            row.put(column, Value.ofText("unknown"));
        } else if (Double.isFinite(result)) {
            row.put(column, Value.ofNumber(result, Value.Kind.NUMBER));
        }
        if (!title.per().isEmpty() && !Words.squash(title.per()).matches("(declared|functional)?unit|[fd]u")) {
            agree(row, column, title.per().replaceFirst("(?i)\\s+(of |de )?(product|produit)$", ""));
        }
    }
}
