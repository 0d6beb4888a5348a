package footprint.inventory.system;

import static java.util.Objects.requireNonNull;

import footprint.input.rows.ExchangeRow;
import footprint.input.rows.ExchangeRowBlock;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * A node's exchanges, read-only outside this package. Most only restate an input row, and there may be tens of
 * millions. To save memory, those are packed as a target and a row index, and rebuilt whenever they are read.
 */
final class ExchangeList extends AbstractList<Exchange> implements RandomAccess {
    private static final int ROUTING_BITS = 7;
    private static final int ROUTING = (1 << ROUTING_BITS) - 1;
    private static final int MOST_ROWS = 1 << Integer.SIZE - 1 - ROUTING_BITS;
    private static final Node[] NO_TARGETS = {};
    private static final int[] NO_PLACES = {};
    private static final Comparator<Exchange> ORDER = (one, other) -> {
        int order = Node.ORDER.compare(one.target(), other.target());
        return order != 0 ? order : Double.compare(one.amount(), other.amount());
    };

    private @Nullable ExchangeRowBlock block;
    private Node[] targets = NO_TARGETS;

    /**
     * For a packed exchange, its row's index and its routing's number. For any other, the bitwise complement of its
     * index in {@link #whole}.
     */
    private int[] places = NO_PLACES;

    /** The exchanges' amounts; null if all packed ones equal their rows' amounts. */
    private double @Nullable [] amounts;

    /** The unpacked exchanges: first those that {@link #places} points to, then any that were added after packing. */
    private List<Exchange> whole = List.of();

    private int wholeWithPlace;
    private boolean sorted = true;

    void append(Exchange exchange) {
        if (!(whole instanceof ArrayList)) {
            whole = new ArrayList<>(whole);
        }
        whole.add(exchange);
        sorted = false;
    }

    /** Sorting makes sums come out the same to the last digit, whatever the order of rows and files. */
    void sortAndPack() {
        if (sorted) {
            return;
        }
        var all = new ArrayList<>(this);
        all.sort(ORDER);
        sorted = true;
        block = blockOf(all);
        if (block == null) {
            whole = List.copyOf(all);
            return;
        }
        targets = new Node[all.size()];
        places = new int[all.size()];
        double[] each = new double[all.size()];
        var unpacked = new ArrayList<Exchange>();
        boolean asStated = true;
        for (int i = 0; i < places.length; i++) {
            Exchange exchange = all.get(i);
            targets[i] = exchange.target();
            each[i] = exchange.amount();
            if (exchange.origin() instanceof ExchangeRow row && row.block() == block && isPlain(exchange)) {
                places[i] = row.index() << ROUTING_BITS | exchange.routing().number();
                asStated &= row.amount() == exchange.amount();
            } else {
                places[i] = ~unpacked.size();
                unpacked.add(exchange);
            }
        }
        amounts = asStated ? null : each;
        whole = List.copyOf(unpacked);
        wholeWithPlace = whole.size();
    }

    private static @Nullable ExchangeRowBlock blockOf(List<Exchange> exchanges) {
        for (Exchange exchange : exchanges) {
            if (exchange.origin() instanceof ExchangeRow row && row.block().size() < MOST_ROWS) {
                return row.block();
            }
        }
        return null;
    }

    private static boolean isPlain(Exchange exchange) {
        return exchange.basis() == null
                && exchange.standards() == Exchange.EVERY
                && !exchange.differsAtGate()
                && exchange.routing().number() >= 0;
    }

    /** The unpacked exchanges, and at least one packed one for each combination of routing and row attributes. */
    List<Exchange> kinds() {
        if (block == null) {
            return this;
        }
        var kinds = new ArrayList<>(whole);
        int[] seen = new int[Math.min(places.length, 16)];
        int count = 0;
        for (int i = 0; i < places.length; i++) {
            int kind = places[i] < 0
                    ? 0
                    : block.formNumber(places[i] >>> ROUTING_BITS) << ROUTING_BITS | places[i] & ROUTING;
            if (places[i] >= 0 && ArrayUtils.lastIndexOf(seen, kind, Math.min(count, seen.length) - 1) < 0) {
                seen[count++ % seen.length] = kind;
                kinds.add(get(i));
            }
        }
        return kinds;
    }

    @Override
    public Exchange get(int index) {
        if (index >= places.length) {
            return whole.get(wholeWithPlace + index - places.length);
        }
        int place = places[index];
        if (place < 0) {
            return whole.get(~place);
        }
        ExchangeRow row = requireNonNull(block).get(place >>> ROUTING_BITS);
        return new Exchange(
                targets[index],
                amounts == null ? row.amount() : amounts[index],
                StageRouting.numbered(place & ROUTING),
                row);
    }

    @Override
    public int size() {
        return places.length + whole.size() - wholeWithPlace;
    }
}
