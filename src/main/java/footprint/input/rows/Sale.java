package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.input.table.Fields;
import footprint.input.table.Table;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A year's quantities of one product at one site. */
public record Sale(
        Origin at,
        double produced,
        double sold,
        double stockChange,
        @Nullable Double turnover,
        String site) implements Entry.Stated {
    public static final RuleTable TABLE = new RuleTable(
            Table.SALES,
            row -> new Sale(
                    Origin.of(row),
                    Fields.given(row.notNegative("produced")),
                    Fields.given(row.notNegative("sold")),
                    Objects.requireNonNullElse(row.number("stock_change", n -> true, ""), 0.0),
                    row.notNegative("turnover"),
                    row.text("site")));

    public int year() {
        return at.terms().year();
    }

    @Override
    public Cell figureCell() {
        return cell("sold");
    }
}
