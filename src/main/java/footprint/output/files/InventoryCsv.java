package footprint.output.files;

import footprint.basics.problem.Words;
import footprint.impact.solve.LifeCycleInventory;

/** A life cycle inventory as CSV. */
public final class InventoryCsv {
    private static final Columns<LifeCycleInventory.Row> COLUMNS = Columns.<LifeCycleInventory.Row>none()
            .text("flow", row -> Words.harmless(row.flow()))
            .text("compartment", row -> Words.harmless(row.compartment()))
            .text("direction", row -> row.input() ? "input" : "output")
            .text("unit", row -> Words.harmless(row.unit()))
            .number("amount", LifeCycleInventory.Row::amount)
            .text("ef_flow", LifeCycleInventory.Row::efFlow);

    private InventoryCsv() {}

    public static String of(LifeCycleInventory inventory) {
        var text = new StringBuilder(COLUMNS.header());
        inventory.rows().forEach(row -> COLUMNS.append(row, text));
        return text.toString();
    }
}
