package footprint.inventory.system;

import footprint.input.rows.ExchangeRow;
import footprint.input.rows.ExchangeRowBlock;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** A node's lines in little room. One that only restates a row is kept as its target and two numbers, and made anew whenever it is asked for. */
final class ExchangeList extends AbstractList<Exchange> implements RandomAccess {
    private static final int BOOKING_BITS = 7;
    private static final int BOOKING = (1 << BOOKING_BITS) - 1;

    private final ExchangeRowBlock block;
    private final Node[] targets;

    /** A row's index and its booking's; for a loose line, the complement of its place among those. */
    private final int[] places;

    /** Null where all are as their rows state them. */
    private final double @Nullable [] amounts;

    private List<Exchange> loose = List.of();
    private final int looseInPlace;

    private ExchangeList(List<Exchange> exchanges, ExchangeRowBlock block) {
        this.block = block;
        targets = new Node[exchanges.size()];
        places = new int[exchanges.size()];
        double[] all = new double[exchanges.size()];
        boolean asStated = true;
        for (int i = 0; i < places.length; i++) {
            Exchange exchange = exchanges.get(i);
            targets[i] = exchange.target();
            all[i] = exchange.amount();
            if (exchange.origin() instanceof ExchangeRow row
                    && row.block() == block
                    && exchange.basis() == null
                    && exchange.standards() == Exchange.EVERY
                    && exchange.routing().number() >= 0) {
                places[i] = row.index() << BOOKING_BITS | exchange.routing().number();
                asStated &= row.amount() == exchange.amount();
            } else {
                places[i] = ~loose.size();
                add(exchange);
            }
        }
        amounts = asStated ? null : all;
        looseInPlace = loose.size();
    }

    /** The list itself, where it has nothing to pack. */
    static List<Exchange> of(ArrayList<Exchange> exchanges) {
        for (Exchange exchange : exchanges) {
            if (exchange.origin() instanceof ExchangeRow row
                    && row.block().size() < 1 << Integer.SIZE - 1 - BOOKING_BITS) {
                return new ExchangeList(exchanges, row.block());
            }
        }
        exchanges.trimToSize();
        return exchanges;
    }

    /** The loose lines, and one of the others for each booking and form of row. */
    List<Exchange> kinds() {
        var kinds = new ArrayList<>(loose);
        int[] seen = new int[Math.min(places.length, 16)];
        int count = 0;
        for (int i = 0; i < places.length; i++) {
            int kind = places[i] < 0
                    ? 0
                    : block.formNumber(places[i] >>> BOOKING_BITS) << BOOKING_BITS | places[i] & BOOKING;
            if (places[i] >= 0 && ArrayUtils.lastIndexOf(seen, kind, Math.min(count, seen.length) - 1) < 0) {
                seen[count++ % seen.length] = kind;
                kinds.add(get(i));
            }
        }
        return kinds;
    }

    /** Whether nothing has been added since it was packed. */
    boolean isAsPacked() {
        return loose.size() == looseInPlace;
    }

    @Override
    public boolean add(Exchange exchange) {
        if (loose.isEmpty()) {
            loose = new ArrayList<>(2);
        }
        return loose.add(exchange);
    }

    @Override
    public Exchange get(int index) {
        if (index >= places.length) {
            return loose.get(looseInPlace + index - places.length);
        }
        int place = places[index];
        if (place < 0) {
            return loose.get(~place);
        }
        ExchangeRow row = block.get(place >>> BOOKING_BITS);
        return new Exchange(
                targets[index],
                amounts == null ? row.amount() : amounts[index],
                StageRouting.numbered(place & BOOKING),
                row);
    }

    @Override
    public int size() {
        return places.length + loose.size() - looseInPlace;
    }
}
