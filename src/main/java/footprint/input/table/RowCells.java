package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.unit.Unit;
import footprint.input.sheet.Row;
import footprint.input.sheet.Value;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cells of one row, what a bill, a layout or a scenario has put in their place, and the faults found in them. */
public abstract sealed class RowCells permits Fields {
    final Context context;

    final Row row;

    private int faults;

    private Map<String, Value> given = Map.of();

    private BillTerms terms = BillTerms.NONE;

    /** What a bill has multiplied the amount by, and the amount before that. */
    private double scale = 1;

    private @Nullable Value statedAmount;

    /** What the rows of a sheet share. */
    record Context(
            Header header,
            int width,
            boolean sound,
            Numbers numbers,
            Problems problems,
            Map<String, Optional<Unit>> units,
            Map<Integer, Problem> miscut) {}

    RowCells(Context context, Row row) {
        this.context = context;
        this.row = row;
        Optional.ofNullable(context.miscut.get(row.number())).ifPresent(this::report);
        for (int i = context.width; i < row.values().size(); i++) {
            if (!row.at(i).isBlank()) {
                report(
                        Problem.error(
                                "extra-value",
                                new Cell(header().file(), header().sheet(), row.number(), i),
                                row.at(i).text(),
                                "The row has more values than the header. Put quotes round a name or number that holds the separator."));
            }
        }
    }

    /** Overrides a column's value, in place of what its cell holds. */
    void put(String column, Value value) {
        if (given.isEmpty()) {
            given = new HashMap<>(4);
        }
        given.put(column, value);
    }

    /** Notes that the amount is about to be multiplied, as by a base quantity, so that its spread can follow. */
    void noteScale(double factor) {
        statedAmount = statedAmount();
        scale *= factor;
    }

    public double scale() {
        return scale;
    }

    /** The amount as it was written. */
    public Value statedAmount() {
        return statedAmount != null ? statedAmount : value("amount");
    }

    public Numbers numbers() {
        return context.numbers;
    }

    /** Refuses the row for a fault that is reported at another cell. */
    void withhold() {
        faults++;
    }

    void setTerms(BillTerms stated) {
        terms = stated;
    }

    public BillTerms terms() {
        return terms;
    }

    /** Whether no column has been overridden. */
    public boolean isAsWritten() {
        return given.isEmpty();
    }

    public Header header() {
        return context.header;
    }

    public int row() {
        return row.number();
    }

    public boolean isRefused() {
        return faults > 0 || !context.sound;
    }

    public int faults() {
        return faults;
    }

    public boolean isInSoundTable() {
        return context.sound;
    }

    public void warn(String code, String column, String message) {
        context.problems.warn(code, header().cell(row.number(), column), quoted(column), message);
    }

    /** The text of a cell, unchecked. */
    public String raw(String column) {
        return value(column).text();
    }

    /** The cells of some columns, unchecked. */
    public List<Value> values(List<String> columns) {
        var values = new Value[columns.size()];
        Arrays.setAll(values, i -> value(columns.get(i)));
        return Arrays.asList(values);
    }

    public void refuse(String code, String column, String message) {
        report(Problem.error(code, header().cell(row.number(), column), quoted(column), message));
    }

    /** A fault in a dataset is an error only for the products that use it, so here it is a warning. */
    private void report(Problem problem) {
        faults++;
        context.problems.add(header().table() == Table.DATASETS ? problem.asWarning() : problem);
    }

    public Value value(String column) {
        Value instead = given.isEmpty() ? null : given.get(column);
        if (instead != null) {
            return instead;
        }
        return cell(column);
    }

    /** What the cell itself holds, whatever has been put in its place. */
    public Value cell(String column) {
        return row.at(header().columns().getOrDefault(column, -1));
    }

    /** A code that was handed on in place of a scaled figure or a sum must not pass for that figure. */
    Value figure(String column) {
        Value value = value(column);
        return value.kind() == Value.Kind.CODE && !given.containsKey(column) ? value.asFigure() : value;
    }

    /** What a problem quotes: a figure with the unit that its format gives it. */
    private String quoted(String column) {
        Value written = cell(column);
        return written.look().unit().isEmpty()
                ? raw(column)
                : written.text() + " " + written.look().unit();
    }

    /** Takes over what has been put in the place of another row's cells. */
    void takeOverrides(RowCells other) {
        other.given.forEach(this::put);
        scale = other.scale;
        statedAmount = other.statedAmount;
    }
}
