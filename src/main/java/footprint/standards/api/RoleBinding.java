package footprint.standards.api;

import footprint.basics.problem.FormulaGuard;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.input.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A row that binds a role to a dataset, or declares it a data gap with "none".
 *
 * @param dataset "" in a row that has not been confirmed, which has no effect
 * @param reason why a gap is accepted, or ""
 * @param capacity how many of the role's units one unit of the dataset serves
 */
public record RoleBinding(
        RowContext context,
        Role role,
        String dataset,
        @Nullable Double utilisation,
        @Nullable Double capacity,
        String reason)
        implements InputRow.OfRuleTable {
    public static final RuleTable TABLE = new RuleTable(
            Table.of(
                            "roles",
                            "role* dataset* location utilisation capacity dataset_ter dataset_ger description unit suggestion_1 suggestion_2 suggestion_3 reason")
                    .withOwnIds(),
            RoleBinding::parse);

    private static RoleBinding parse(Fields row) {
        String name = row.oneOf("role", Role.names());
        Role role = Role.of(name.isEmpty() ? "truck" : name);
        if (Double.isNaN(role.utilisation())) {
            row.forbid("utilisation", "for anything but a truck, lorry or van");
        }
        if (!role.isLocal()) {
            row.forbid("location", "for anything but a grid mix or gas");
        }
        var context = RowContext.of(row);
        return new RoleBinding(
                context,
                role,
                row.raw("dataset").isEmpty() ? "" : FormulaGuard.takeOff(row.text("dataset")),
                row.number("utilisation", n -> n > 0 && n <= 1, "a share above 0, up to 1"),
                row.positive("capacity"),
                row.text("reason"));
    }

    public boolean isGap() {
        return Words.key(dataset).equals("none");
    }
}
