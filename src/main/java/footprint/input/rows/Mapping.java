package footprint.input.rows;

import footprint.basics.unit.Unit;
import footprint.input.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A row of the mappings table, which translates someone else's name to one of our items or flows.
 *
 * @param kind null if it holds for both items and flows
 * @param to "" in a row that has not been confirmed
 * @param factor how many of the target's units one of the row's unit is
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
            row -> new Mapping(
                    RowContext.of(row),
                    row.choice("kind", Kind.class),
                    row.text("to"),
                    row.text("to_compartment"),
                    row.number("factor", n -> n != 0, "any number but 0"),
                    row.text("reason")));

    public enum Kind {
        ITEM,
        FLOW
    }

    public String compartment() {
        return context.attributes().compartment();
    }

    public Unit unit() {
        return context.attributes().unit();
    }
}
