package footprint.impact.solve;

import footprint.input.rows.Entry;
import footprint.inventory.system.Booking;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Line;
import footprint.inventory.system.Network;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A sum of amounts of other nodes, such as a year's sales, under a name of its own. */
public record Blend(Entry.Product name, List<Term> terms, Caveat caveat, int year) implements Calculable {
    /**
     * So much of a node's slots, booked in the blend's.
     *
     * @param variant null for the one of what belongs to no product
     */
    public record Term(
            Node node,
            double amount,
            Booking booking,
            Solutions.@Nullable Variant variant,
            @Nullable Entry origin) {
        public Solution within(Solutions solutions) {
            return variant == null ? solutions.standard() : solutions.of(variant);
        }

        /** Hands over each account that it brings, with the slot that this goes to. */
        public void each(Solution solution, BiConsumer<Account, Slot> action) {
            for (Account account : solution.accountsOf(node)) {
                booking.moves().stream()
                        .filter(move -> move.from() == account.slot())
                        .forEach(move -> action.accept(account, move.to()));
            }
        }
    }

    /** All that counts in a product's own result. */
    public static Term whole(Network.Listed product, double amount, @Nullable Entry origin) {
        return new Term(
                product.node(),
                amount,
                product.product().isIntermediate() ? Booking.UP_TO_CUSTOMER : Booking.WHOLE_LIFE,
                Solutions.Variant.of(product.product()),
                origin);
    }

    @Override
    public Result in(Solutions solutions) {
        var node = new Node(Node.Kind.BLEND, name.id(), name.idCell(), name.measure());
        node.flag(caveat);
        if (name.isIntermediate()) {
            node.endAtCustomer();
        }
        var accounts = new EnumMap<Slot, Account>(Slot.class);
        List<List<Map.Entry<Slot, Account.Take>>> brought = terms.parallelStream()
                .map(term -> {
                    var takes = new ArrayList<Map.Entry<Slot, Account.Take>>();
                    var line = new Line(term.node, term.amount, term.booking, term.origin);
                    term.each(
                            term.within(solutions),
                            (account, slot) -> takes.add(Map.entry(slot, new Account.Take(line, account))));
                    return List.copyOf(takes);
                })
                .toList();
        brought.forEach(takes -> takes.forEach(take -> {
            Account account = accounts.computeIfAbsent(take.getKey(), slot -> new Account(node, slot));
            account.takes.add(take.getValue());
            account.add(take.getValue());
        }));
        return Result.of(
                new Network.Listed(name, node, node, 1, Set.of(), "", year),
                List.copyOf(accounts.values()),
                solutions.standard());
    }
}
