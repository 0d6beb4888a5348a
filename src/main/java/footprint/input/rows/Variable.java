package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.input.formula.FormulaFault;
import footprint.input.formula.ParsedFormula;
import footprint.input.table.Fields;
import footprint.input.table.Header;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A row of the variables table.
 *
 * @param number NaN if its value is a formula
 * @param formula with decimal points; "" if its value is a number
 * @param activity the product, activity or group for which it holds; "" for all
 */
public record Variable(
        Header header,
        int row,
        String id,
        double number,
        String formula,
        String unit,
        String activity,
        @Nullable Spread spread,
        boolean refused)
        implements InputRow.OfWhatIf {
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*");

    static Variable parse(Fields row, SpreadParser spreads) {
        String name = row.text("variable");
        if (!name.isEmpty() && !NAME.matcher(Words.key(name)).matches()) {
            row.refuse(
                    "bad-name",
                    "variable",
                    "A formula cannot use this name. Accepted: letters, digits and _, with a letter first, such as oven_loss.");
        }
        String formula = formulaIn(row, "value");
        double number = formula.isEmpty() && !row.isRefused() ? row.number("value") : Double.NaN;
        String activity = row.text("activity");
        Spread spread = spreads.of(row, number);
        return new Variable(
                row.header(),
                row.row(),
                name,
                number,
                formula,
                row.value("value").isPercentage() && row.raw("unit").equals("%") ? "" : row.raw("unit"),
                activity.equals("*") ? "" : activity,
                spread,
                row.isRefused());
    }

    /** "" if the cell holds a number, or a text that names nothing. */
    private static String formulaIn(Fields row, String column) {
        String text = row.text(column);
        if (!Double.isNaN(row.plainNumber(column)) || text.chars().noneMatch(Character::isLetter)) {
            return "";
        }
        try {
            ParsedFormula formula = row.numbers().formula(text);
            return formula.names().isEmpty() ? "" : formula.text();
        } catch (FormulaFault fault) {
            row.refuse(Fields.BAD_FORMULA, column, fault.inCell() + " A unit goes in the column unit.");
            return "";
        }
    }

    public String name() {
        return Words.key(id);
    }

    public String scope() {
        return Words.key(activity);
    }

    @Override
    public Cell figureCell() {
        return cell("value");
    }

    /** The same variable with another number, or else another formula. */
    public Variable with(double otherNumber, String otherFormula) {
        return new Variable(header, row, id, otherNumber, otherFormula, unit, activity, spread, refused);
    }
}
