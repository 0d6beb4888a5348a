package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.input.table.Fields;
import footprint.input.table.Table;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A year's quantities of one product at one site. */
public record Sale(
        RowContext context,
        double produced,
        double sold,
        double stockChange,
        @Nullable Double turnover,
        String site) implements InputRow.OfRuleTable {
    public static final RuleTable TABLE = new RuleTable(
            Table.SALES,
            row -> new Sale(
                    RowContext.of(row),
                    Fields.given(row.notNegative("produced")),
                    Fields.given(row.notNegative("sold")),
                    Objects.requireNonNullElse(row.number("stock_change", n -> true, ""), 0.0),
                    row.notNegative("turnover"),
                    row.text("site")));

    public int year() {
        return context.attributes().year();
    }

    @Override
    public Cell figureCell() {
        return cell("sold");
    }
}
