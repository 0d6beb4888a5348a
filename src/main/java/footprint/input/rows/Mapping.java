package footprint.input.rows;

import footprint.basics.problem.FormulaGuard;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.input.table.Fields;
import footprint.input.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A row of the mappings table, which translates someone else's name to one of our items or flows.
 *
 * @param kind null if it holds for both items and flows
 * @param to "" in a row that has not been confirmed
 * @param factor how many of the target's units one of the row's unit is
 * @param reason why a gap is accepted
 */
public record Mapping(
        RowContext context,
        @Nullable Kind kind,
        String to,
        String toCompartment,
        @Nullable Double factor,
        String reason)
        implements InputRow.OfRuleTable {
    public static final RuleTable TABLE = new RuleTable(
            Table.of(
                            "mappings",
                            "name* kind compartment unit to to_compartment factor suggestion_1 suggestion_2 suggestion_3 reason")
                    .withOwnIds(),
            Mapping::read);

    public enum Kind {
        ITEM,
        FLOW
    }

    private static Mapping read(Fields row) {
        RowContext written = RowContext.of(row);
        // The table is often a saved copy of mappings-to-confirm.csv.
        var mapping = new Mapping(
                new RowContext(
                        written.header(), written.row(), FormulaGuard.takeOff(written.id()), written.attributes()),
                row.choice("kind", Kind.class),
                FormulaGuard.takeOff(row.text("to")),
                row.text("to_compartment"),
                row.number("factor", n -> n != 0, "any number but 0"),
                row.text("reason"));
        if (mapping.acceptsGap() && mapping.reason.isEmpty()) {
            row.refuse(
                    "missing-reason",
                    row.header().columns().containsKey("reason") ? "reason" : "to",
                    "'none' accepts a gap, which the report must explain. Say why in the column reason.");
        }
        return mapping;
    }

    public boolean acceptsGap() {
        return Words.key(to).equals("none");
    }

    public String compartment() {
        return context.attributes().compartment();
    }

    public Unit unit() {
        return context.attributes().unit();
    }
}
