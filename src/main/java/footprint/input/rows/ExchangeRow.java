package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Unit;
import footprint.input.table.Header;
import footprint.input.table.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of inputs or emissions. It holds no data itself, but points into an {@link ExchangeRowBlock}. A refused row's
 * amount is NaN.
 */
public record ExchangeRow(ExchangeRowBlock block, int index) implements InputRow.WithAttributes {
    @Override
    public Header header() {
        return block.form(index).header();
    }

    @Override
    public int row() {
        return block.row(index);
    }

    @Override
    public String id() {
        return block.id(index);
    }

    @Override
    public ExchangeAttributes attributes() {
        return block.form(index).attributes();
    }

    @Override
    public Unit statedUnit() {
        return attributes().unit();
    }

    public String subject() {
        return block.subject(index);
    }

    public double amount() {
        return block.amount(index);
    }

    public @Nullable Spread spread() {
        return block.spread(index);
    }

    public boolean isEmission() {
        return header().table() == Table.EMISSIONS;
    }

    public boolean isRefused() {
        return Double.isNaN(amount());
    }

    public Cell subjectCell() {
        return cell(isEmission() ? "flow" : "item");
    }

    /** The row's stage, or the one that a blank stands for. */
    public Stage stage() {
        ExchangeAttributes attributes = attributes();
        if (attributes.stage() != null) {
            return attributes.stage();
        }
        return isEmission() || attributes.unit().dimension() == Dimension.ENERGY
                ? Stage.MANUFACTURING
                : Stage.RAW_MATERIALS;
    }

    /** Compares by source row, since a rule may make the same purchase once for each standard. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExchangeRow that
                && (block == that.block ? index == that.index : content().equals(that.content()));
    }

    private List<Object> content() {
        return List.of(row(), subject(), amount(), id(), block.form(index));
    }

    @Override
    public int hashCode() {
        return 31 * row() + subject().hashCode();
    }
}
