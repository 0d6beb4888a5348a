package footprint.input.table;

import footprint.basics.problem.Problems;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a sheet of inputs or emissions as a bill of materials: gives each row its parent, and its amount per unit of
 * that parent.
 *
 * @param byLayout whether the user has said in a layout how to read it
 * @param scaled whether a layout scales the amounts, which replaces what their title says
 * @param stated what a layout says about the quantities of sub-assemblies' parts
 */
public record Bill(
        Header header,
        TitleRow titles,
        Captions captions,
        boolean byLayout,
        boolean scaled,
        @Nullable Quantities stated) {
    static final String PRODUCT = "product";
    static final String LEVEL = "level";
    static final String PART = "part";
    static final String MATERIAL = "material";
    static final String BASE_QUANTITY = "base_quantity";
    static final String BASE_UNIT = "base_unit";
    static final String SCRAP = "scrap";
    static final String YIELD = "yield";
    static final String FACTOR = "factor";
    static final String PART_MASS = "part_mass";
    static final String TOTAL_MASS = "total_mass";
    static final String MASS_UNIT = "mass_unit";
    static final String TOTAL_QUANTITY = "total_quantity";

    /** The columns that a bill may have besides those of its table. */
    public static final List<String> COLUMNS = List.of(
            PRODUCT,
            LEVEL,
            PART,
            MATERIAL,
            BASE_QUANTITY,
            BASE_UNIT,
            SCRAP,
            YIELD,
            FACTOR,
            PART_MASS,
            TOTAL_MASS,
            MASS_UNIT,
            TOTAL_QUANTITY);

    /** With 4 wheels of 1 kg of steel each, the steel's row says 1 per parent, and 4 if it is multiplied out. */
    public enum Quantities {
        PER_PARENT,
        MULTIPLIED_OUT
    }

    /** @param asks whether the file leaves open if its quantities are multiplied out */
    record Read(List<Fields> rows, boolean asks) {}

    public static boolean mayBe(Table table) {
        return table == Table.INPUTS || table == Table.EMISSIONS;
    }

    /** The column that names what a row takes or emits. */
    String subject() {
        return header.table().columns().get(1);
    }

    boolean has(String column) {
        return header.columns().containsKey(column);
    }

    Title title(String column) {
        return titles.title(header.columns().getOrDefault(column, -1));
    }

    boolean hasOwnTitles() {
        return title("activity").isOurs("activity") && title(subject()).isOurs(subject());
    }

    /** Whether every title that it needs is ours or a plain synonym, so that it is a table of ours and no export. */
    boolean isPlainTable() {
        return Stream.of("activity", subject(), "amount")
                .allMatch(column ->
                        Headers.isPlainly(header.table(), column, title(column).text()));
    }

    /** Whether nothing but a guess at its titles makes it a table of inputs. */
    boolean isExport() {
        return !byLayout
                && !isPlainTable()
                && Headers.named(
                                List.of(header.table()),
                                header.file(),
                                header.sheet(),
                                header.sheet().isEmpty())
                        .isEmpty();
    }

    Read read(List<Fields> rows, Numbers numbers, Problems problems, String advice) {
        if (isFlatAndPerUnit(rows)) {
            return new Read(rows, false);
        }
        List<BillLine> lines = BillParents.linesOf(this, rows);
        var amounts = new BillAmounts(this, numbers, problems);
        amounts.readAll(lines);
        BillTree.link(this, lines);
        amounts.passDownBaseQuantities(lines);
        boolean asks = !new MultipliedOut(this, lines).settle(advice);
        BillRecipes.check(lines);
        BillRecipes.checkBatches(this, lines);
        return new Read(
                lines.stream()
                        .filter(line -> !line.dropped)
                        .flatMap(amounts::rowsOf)
                        .toList(),
                asks);
    }

    /** Most large tables are, and need nothing more. */
    private boolean isFlatAndPerUnit(List<Fields> rows) {
        Title amount = title("amount");
        if (!hasOwnTitles()
                || COLUMNS.stream().anyMatch(this::has)
                || amount.base() != null
                || amount.percent()
                || !amount.is(BillWord.AMOUNT)
                || captions.at(0).base() != null) {
            return false;
        }
        var seen = new HashSet<String>();
        var scattered = new HashSet<String>();
        String above = "";
        for (Fields row : rows) {
            String parent = row.raw("activity");
            String unit = row.raw("unit");
            if (parent.isEmpty()
                    || row.value("amount").isPercentage()
                    || unit.indexOf('%') >= 0
                    || unit.indexOf('/') >= 0
                    || row.cell("amount").look().label().indexOf('/') >= 0) {
                return false;
            }
            if (!parent.equals(above) && !seen.add(parent)) {
                scattered.add(parent);
            }
            above = parent;
        }
        return scattered.isEmpty() || rows.stream().noneMatch(row -> scattered.contains(row.raw(subject())));
    }

    /** Whether a column's cells may show the file's decimal mark. A level such as 1.2 does not. */
    static boolean holdsFigures(String column) {
        return Numbers.mayBeIn(column) && !column.equals(LEVEL) && !column.equals(PART);
    }
}
