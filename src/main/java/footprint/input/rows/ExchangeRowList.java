package footprint.input.rows;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** The inputs and emissions of one id. Consecutive rows of one file are stored as a range, to save memory. */
final class ExchangeRowList extends AbstractList<ExchangeRow> implements RandomAccess {
    private final ExchangeRowBlock block;
    private final int first;
    private int inSequence;
    private List<ExchangeRow> others = List.of();

    /** It is empty until this row is appended. */
    ExchangeRowList(ExchangeRow first) {
        block = first.block();
        this.first = first.index();
    }

    void append(ExchangeRow row) {
        if (others.isEmpty() && row.block() == block && row.index() == first + inSequence) {
            inSequence++;
            return;
        }
        if (others.isEmpty()) {
            others = new ArrayList<>();
        }
        others.add(row);
    }

    @Override
    public ExchangeRow get(int index) {
        return Objects.checkIndex(index, size()) < inSequence
                ? block.get(first + index)
                : others.get(index - inSequence);
    }

    @Override
    public int size() {
        return inSequence + others.size();
    }
}
