package footprint.inventory.index;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.input.rows.FormRow;
import footprint.input.rows.InputRow;
import footprint.input.table.Table;
import footprint.inventory.system.Node;
import java.util.OptionalDouble;

/** Converts a row's unit, or refuses the row. */
public final class UnitConversion {
    private UnitConversion() {}

    public static double of(Measure wanted, Measure given, InputRow row, String what) throws Refusal {
        OptionalDouble factor = wanted.per(given);
        if (factor.isEmpty()) {
            throw new Refusal(
                            "unit-mismatch",
                            row.cell("unit"),
                            given.unit().symbol(),
                            wanted.refusal(given.unit(), what)
                                    + (row.header().columns().containsKey(FormRow.ANSWER)
                                                    && row.header().table() == Table.INPUTS
                                            ? " To accept %s, add a row to the mappings table with this item under both name and to, the unit %1$s, and under factor how many %s one of it is."
                                                    .formatted(given.unit(), wanted.unit())
                                            : ""))
                    .tellingSender("We need this in a unit of %s. Use one, or tell us how to convert yours."
                            .formatted(Words.label(wanted.unit().dimension())));
        }
        return factor.getAsDouble();
    }

    /**
     * The factor for an amount whose unit a rule has fixed. A mismatch is then reported at the cell that names the
     * target.
     */
    public static double of(Node target, Measure given, Cell cell) throws Refusal {
        return target.measure()
                .per(given)
                .orElseThrow(() -> new Refusal(
                        "unit-mismatch",
                        cell,
                        target.name(),
                        "This is measured in %s, but is needed here in %s."
                                .formatted(target.measure().unit(), given.unit())));
    }
}
