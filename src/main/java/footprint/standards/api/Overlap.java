package footprint.standards.api;

import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says what an activity's row of emissions is to a rule that models the same flow.
 *
 * @param flow as the emissions table writes it
 * @param replaces true for a measurement of the same source, and false for another source
 */
public record Overlap(RowContext context, String flow, boolean replaces) implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "overlaps",
            "activity* flow* measured*",
            row -> new Overlap(
                    RowContext.of(row),
                    row.text("flow"),
                    row.oneOf("measured", List.of("replaces", "adds")).equals("replaces")));

    public static final String ADVICE =
            "If this is a measurement of the same source, add the activity and the flow to the overlaps table with replaces in the column measured. If it is another source, such as a tractor or a manure store, write adds there.";

    /** Of an activity's rule rows, the one about this row of its emissions. */
    public static @Nullable Overlap about(ExchangeRow measured, List<RuleRow> rows) {
        return rows.stream()
                .filter(Overlap.class::isInstance)
                .map(Overlap.class::cast)
                .filter(overlap -> overlap.topic().equals(Words.key(measured.subject())))
                .findFirst()
                .orElse(null);
    }

    @Override
    public String section() {
        return "";
    }

    @Override
    public Joining joining() {
        return Joining.ONE;
    }

    @Override
    public String topic() {
        return Words.key(flow);
    }

    @Override
    public void apply(Modelling out) {
        // It is consulted when another rule emits.
    }
}
