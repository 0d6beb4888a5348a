package footprint.input.rows;

import java.util.IdentityHashMap;
import java.util.Map;

/** Collects copies of rows with other amounts or items. Each copy stays with those of its file, so that rows of two files are still told apart. */
public final class ChangedRows {
    private static final int ROOM = 16;

    private final Map<ExchangeRowBlock, ExchangeRowBlock.Builder> byFile = new IdentityHashMap<>();

    /** A row at the same place, perhaps for something else. Its amount and its spread are multiplied by the factor. */
    public ExchangeRow scaled(ExchangeRow row, String subject, double factor, ExchangeAttributes attributes) {
        ExchangeRowBlock.Builder block = blockOf(row);
        ExchangeRow added = block.add(row.header(), row.row(), row.id(), subject, row.amount() * factor, attributes);
        Spread spread = row.spread();
        block.spread(spread == null || factor == 0 ? null : spread.times(factor));
        return added;
    }

    /** It has no spread. */
    public ExchangeRow withAmount(ExchangeRow row, double amount) {
        return blockOf(row).add(row.header(), row.row(), row.id(), row.subject(), amount, row.attributes());
    }

    private ExchangeRowBlock.Builder blockOf(ExchangeRow row) {
        return byFile.computeIfAbsent(row.block(), block -> new ExchangeRowBlock.Builder(ROOM));
    }
}
