package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.formula.FormulaFault;
import footprint.input.formula.ParsedFormula;
import footprint.input.table.Fields;
import footprint.input.table.Header;
import java.util.function.UnaryOperator;

/**
 * One change of a scenario, whose name is the row's id.
 *
 * @param value as it was written
 * @param number the value, if that is a number or the change needs one; else NaN
 * @param formula the value with decimal points, if it can be read as a formula; else ""
 * @param activity the product, activity or group that it is for; "" for all
 * @param share how much of the target is replaced
 */
public record ScenarioRow(
        Header header,
        int row,
        String id,
        Change change,
        String target,
        String value,
        double number,
        String formula,
        String activity,
        double share,
        boolean refused)
        implements InputRow.OfWhatIf {
    public enum Change {
        SET,
        SCALE,
        REPLACE
    }

    static ScenarioRow parse(Fields row) {
        String name = row.text("scenario");
        Change change = row.choice("change", Change.class);
        String target = row.text("target");
        String value = row.text("value");
        double number = change == Change.SCALE
                ? Fields.given(
                        row.number("value", n -> n >= 0, "a factor of 0 or more, such as 0.9 or 90% for a tenth less"))
                : row.plainNumber("value");
        if (change == Change.SCALE && value.startsWith("+")) {
            row.refuse(
                    "out-of-range", "value", "This is a factor and takes no sign. Write 1.1 or 110% for a tenth more.");
        }
        String activity = row.text("activity");
        if (change != null && change != Change.REPLACE) {
            row.forbid("share", "unless the change is replace");
        }
        Double share = row.number(
                "share", n -> n > 0 && n <= 1, "a fraction above 0 and up to 1, or a percentage with its % sign");
        return new ScenarioRow(
                row.header(),
                row.row(),
                name,
                change == null ? Change.SET : change,
                target,
                value,
                number,
                Double.isNaN(number) ? formulaOf(row, value) : "",
                activity.equals("*") ? "" : activity,
                share == null ? 1 : share,
                row.isRefused());
    }

    private static String formulaOf(Fields row, String value) {
        try {
            ParsedFormula formula = row.numbers().formula(value);
            return formula.names().isEmpty() ? "" : formula.text();
        } catch (FormulaFault mayBeAName) {
            return "";
        }
    }

    public String scope() {
        return Words.key(activity);
    }

    /** Whether it holds for the rows with this id. The function gives the key of a product's group. */
    public boolean isFor(String rowId, UnaryOperator<String> groupOf) {
        String scope = scope();
        return scope.isEmpty() || scope.equals(Words.key(rowId)) || scope.equals(groupOf.apply(Words.key(rowId)));
    }

    @Override
    public Cell figureCell() {
        return cell("value");
    }

    public Problem error(String code, String column, String message) {
        String quoted =
                switch (column) {
                    case "target" -> target;
                    case "activity" -> activity;
                    case "share" -> Words.figure(share);
                    default -> value;
                };
        return Problem.error(code, cell(column), quoted, message);
    }
}
