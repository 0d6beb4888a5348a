package footprint.standards.fertiliser;

import footprint.basics.problem.Words;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.Modelling;

/** What a plant's bookkeeping gives as its whole use of one kind of energy or auxiliary material (6.2). It changes no result. */
public record PlantBook(RowContext context, String name, double amount, int months, boolean normal)
        implements FertiliserRow {
    public static final RuleTable TABLE = RuleTable.of(
            "plant-books",
            "activity* item* total* unit* months* normal_operation* year",
            row -> new PlantBook(
                    RowContext.of(row),
                    row.text("item"),
                    Fields.given(row.notNegative("total")),
                    row.whole("months", 1, 120),
                    row.isYes("normal_operation")));

    @Override
    public String section() {
        return "Novafert 6.2";
    }

    @Override
    public Joining joining() {
        return Joining.ONE;
    }

    @Override
    public String topic() {
        return Words.key(name);
    }

    @Override
    public void apply(Modelling out) {
        out.exchanges().serveOthers();
    }
}
