package footprint.impact.solve;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Scores;
import footprint.input.rows.Entry;
import footprint.inventory.system.Booking;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Line;
import footprint.inventory.system.Network;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The solved shared nodes. It is only read, so products can be calculated on any thread. */
public final class Solution {
    private final Map<Node, @Nullable Account[]> shared = new IdentityHashMap<>();
    private final Solver.Cut cut;
    private final Entry.Rules rules;
    private final UnaryOperator<Line> swap;

    Solution(List<Node> nodes, Entry.Rules rules, UnaryOperator<Line> swap, Solver.Cut cut) {
        this.rules = rules;
        this.cut = cut;
        this.swap = swap;
        nodes.forEach(node -> shared.put(node, open(node)));
        shared.forEach(this::connect);
    }

    private static @Nullable Account[] open(Node node) {
        var accounts = new Account[Slot.ALL.size()];
        for (Slot slot : Slot.ALL) {
            if (node.holds(slot)) {
                accounts[slot.ordinal()] = new Account(node, slot);
            }
        }
        return accounts;
    }

    private void connect(Node node, @Nullable Account[] accounts) {
        for (Line stated : node.lines()) {
            if (!stated.holdsFor(rules)) {
                continue;
            }
            Line line = swap.apply(stated);
            @Nullable Account[] suppliers = requireNonNull(shared.get(line.target()));
            for (Booking.Move move : line.booking().moves()) {
                Account supplier = suppliers[move.from().ordinal()];
                Account consumer = accounts[move.to().ordinal()];
                if (supplier == null || consumer == null) {
                    continue;
                }
                if (cut.leavesOut(node, line, supplier)) {
                    consumer.cut = consumer.cut.isEmpty() ? new ArrayList<>() : consumer.cut;
                    consumer.cut.add(new Account.Take(line, supplier));
                } else {
                    consumer.takes.add(new Account.Take(line, supplier));
                }
            }
        }
    }

    /** Callers must not change them. */
    public double[] scoresOf(Node node, Slot slot) {
        return accountsOf(node).stream()
                .filter(account -> account.slot() == slot)
                .findFirst()
                .map(Account::scores)
                .orElseGet(Scores::zero);
    }

    /** With the amounts that they have in this variant. */
    public List<Line> linesOf(Node node) {
        return node.lines().stream()
                .filter(line -> line.holdsFor(rules))
                .map(swap)
                .toList();
    }

    /** A product that nothing else draws on is worked out here, as a short sum. */
    public List<Account> accountsOf(Node node) {
        @Nullable Account[] accounts = shared.get(node);
        boolean solved = accounts != null;
        if (accounts == null) {
            accounts = open(node);
            connect(node, accounts);
        }
        var held = new ArrayList<Account>();
        for (Account account : accounts) {
            if (account != null) {
                if (!solved) {
                    account.takes.forEach(account::add);
                }
                held.add(account);
            }
        }
        return held;
    }

    public Result calculate(Network.Listed listed) {
        return Result.of(
                listed,
                accountsOf(listed.node()).stream()
                        .filter(account -> listed.node().has(account.slot().stage()))
                        .toList(),
                this);
    }

    /** What one unit of a line's target brings to a buyer: its burdens up to the gate, and any delivery. */
    public double[] broughtPerUnit(Line line) {
        double[] sum = Scores.zero();
        for (Account account : accountsOf(line.target())) {
            line.booking().moves().stream()
                    .filter(move -> move.from() == account.slot() && move.to().compareTo(Slot.SUPPLIED) <= 0)
                    .forEach(move -> Scores.add(sum, 1, account.scores));
        }
        return sum;
    }

    public Caveat caveatOf(Node node) {
        return accountsOf(node).stream().map(account -> account.caveat).reduce(Caveat.NONE, Caveat::and);
    }
}
