package footprint.inventory.system;

import static java.util.Objects.requireNonNull;

import footprint.input.rows.ExchangeRow;
import footprint.input.rows.ExchangeRowBlock;
import footprint.input.rows.InputRow;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * A node's exchanges, read-only outside this package. There may be tens of millions, so they are packed into columns and
 * rebuilt whenever they are read. One that only restates an input row takes 8 bytes, and one that a rule has made 20.
 */
final class ExchangeList extends AbstractList<Exchange> implements RandomAccess {
    private static final int ROUTING_BITS = 7;
    private static final int ROUTING = (1 << ROUTING_BITS) - 1;
    private static final int MOST_ROWS = 1 << Integer.SIZE - 1 - ROUTING_BITS;

    /** How many of the latest models an exchange is compared with. */
    private static final int MODELS_TRIED = 24;

    private static final Node[] NO_TARGETS = {};
    private static final int[] NO_PLACES = {};
    private static final Comparator<Exchange> ORDER = (one, other) -> {
        int order = one.target() == other.target() ? 0 : Node.ORDER.compare(one.target(), other.target());
        return order != 0 ? order : Double.compare(one.amount(), other.amount());
    };

    private @Nullable ExchangeRowBlock block;
    private Node[] targets = NO_TARGETS;

    /** For an exchange that restates a row, that row's index and its routing's number. For any other, the bitwise complement of its model's index. */
    private int[] places = NO_PLACES;

    /** Null if each amount is that of the row or the model. */
    private double @Nullable [] amounts;

    /** For each exchange, its basis, or just the item if it is otherwise that of the model. Null if each basis is that of the model. */
    private @Nullable Object @Nullable [] bases;

    /** Each stands for the exchanges that differ from it only in target, amount and basis, such as a rule's transport of thirty purchases. */
    private List<Exchange> models = List.of();

    /** Those that were added since it was last packed. */
    private List<Exchange> added = List.of();

    void append(Exchange exchange) {
        if (added.isEmpty()) {
            added = new ArrayList<>(places.length == 0 ? 10 : 2);
        }
        added.add(exchange);
    }

    /** Sorting makes sums come out the same to the last digit, whatever the order of rows and files. */
    void sortAndPack() {
        if (added.isEmpty()) {
            return;
        }
        var all = new Exchange[size()];
        Arrays.setAll(all, this::get);
        Arrays.sort(all, ORDER);
        added = List.of();
        block = blockOf(all);
        targets = new Node[all.length];
        places = new int[all.length];
        double[] eachAmount = new double[all.length];
        @Nullable Object[] eachBasis = new Object[all.length];
        var distinct = new ArrayList<Exchange>();
        boolean amountsAsStated = true;
        boolean basesAsStated = true;
        for (int i = 0; i < all.length; i++) {
            Exchange exchange = all[i];
            targets[i] = exchange.target();
            eachAmount[i] = exchange.amount();

            if (exchange.origin() instanceof ExchangeRow row && row.block() == block && isPlain(exchange)) {
                places[i] = row.index() << ROUTING_BITS | exchange.routing().number();
                amountsAsStated &= row.amount() == exchange.amount();
            } else {
                places[i] = ~modelOf(exchange, distinct);
                amountsAsStated &= Double.compare(distinct.get(~places[i]).amount(), exchange.amount()) == 0;
                Basis ofModel = distinct.get(~places[i]).basis();
                Basis basis = exchange.basis();
                basesAsStated &= ofModel == basis;
                eachBasis[i] = basis != null
                                && ofModel != null
                                && ofModel != basis
                                && !basis.item().isEmpty()
                                && basis.isLike(ofModel)
                        ? basis.item()
                        : basis;
            }
        }
        amounts = amountsAsStated ? null : eachAmount;
        bases = basesAsStated ? null : eachBasis;
        models = List.copyOf(distinct);
    }

    /** For a node that is soon dropped again, for which packing would only cost time. */
    void sort() {
        if (places.length > 0) {
            sortAndPack();
        } else if (!added.isEmpty()) {
            added.sort(ORDER);
        }
    }

    private static int modelOf(Exchange exchange, List<Exchange> models) {
        for (int i = models.size() - 1; i >= Math.max(0, models.size() - MODELS_TRIED); i--) {
            Exchange model = models.get(i);
            if (model.origin() == exchange.origin()
                    && model.routing() == exchange.routing()
                    && model.standards() == exchange.standards()
                    && !isOtherRule(model.basis(), exchange.basis())
                    && !model.differsAtGate()
                    && !exchange.differsAtGate()) {
                return i;
            }
        }
        models.add(exchange);
        return models.size() - 1;
    }

    /** The bases of a model's exchanges then need no object each. */
    private static boolean isOtherRule(@Nullable Basis ofModel, @Nullable Basis basis) {
        return basis != null && !basis.item().isEmpty() && (ofModel == null || !basis.isLike(ofModel));
    }

    /** The block that most rows are from: a product's bill, and not the file with its two rows of packaging. */
    private static @Nullable ExchangeRowBlock blockOf(Exchange[] exchanges) {
        ExchangeRowBlock leader = null;
        int lead = 0;
        for (Exchange exchange : exchanges) {
            if (exchange.origin() instanceof ExchangeRow row && row.block().size() < MOST_ROWS) {
                leader = lead == 0 ? row.block() : leader;
                lead += row.block() == leader ? 1 : -1;
            }
        }
        return leader;
    }

    private static boolean isPlain(Exchange exchange) {
        return exchange.basis() == null
                && exchange.standards() == Exchange.EVERY
                && !exchange.differsAtGate()
                && exchange.routing().number() >= 0;
    }

    /** See {@link Node#kindsOfExchange}. */
    List<Exchange> kinds() {
        var kinds = new ArrayList<>(added);
        models.stream()
                .filter(model -> model.origin() instanceof InputRow.WithAttributes)
                .forEach(kinds::add);
        int[] seen = new int[Math.min(places.length, 16)];
        int count = 0;
        boolean hasOthers = kinds.size() < added.size() + models.size();
        for (int i = 0; i < places.length; i++) {
            if (places[i] < 0) {
                if (hasOthers && !(models.get(~places[i]).origin() instanceof InputRow.WithAttributes)) {
                    kinds.add(get(i));
                }
                continue;
            }
            int kind =
                    requireNonNull(block).formNumber(places[i] >>> ROUTING_BITS) << ROUTING_BITS | places[i] & ROUTING;
            if (ArrayUtils.lastIndexOf(seen, kind, Math.min(count, seen.length) - 1) < 0) {
                seen[count++ % seen.length] = kind;
                kinds.add(get(i));
            }
        }
        return kinds;
    }

    Node targetAt(int index) {
        return index < places.length
                ? targets[index]
                : added.get(index - places.length).target();
    }

    StageRouting routingAt(int index) {
        if (index >= places.length) {
            return added.get(index - places.length).routing();
        }
        return places[index] < 0
                ? models.get(~places[index]).routing()
                : StageRouting.numbered(places[index] & ROUTING);
    }

    @Override
    public Exchange get(int index) {
        if (index >= places.length) {
            return added.get(index - places.length);
        }
        int place = places[index];
        if (place < 0) {
            Exchange model = models.get(~place);
            return new Exchange(
                    targets[index],
                    amounts == null ? model.amount() : amounts[index],
                    model.routing(),
                    model.origin(),
                    basisAt(index, model),
                    model.standards(),
                    model.amountAtGate());
        }
        ExchangeRow row = requireNonNull(block).get(place >>> ROUTING_BITS);
        return new Exchange(
                targets[index],
                amounts == null ? row.amount() : amounts[index],
                StageRouting.numbered(place & ROUTING),
                row);
    }

    private @Nullable Basis basisAt(int index, Exchange model) {
        if (bases == null) {
            return model.basis();
        }
        return bases[index] instanceof String item
                ? requireNonNull(model.basis()).about(item)
                : (Basis) bases[index];
    }

    @Override
    public int size() {
        return places.length + added.size();
    }
}
