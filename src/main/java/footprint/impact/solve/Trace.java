package footprint.impact.solve;

import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Follows a demand down the supply chain. Each line is met once, with all that flows along it, loops included. */
public final class Trace {
    private final Predicate<Account.Take> opens;
    private final Consumer<Step> each;
    private final TreeMap<Account, Double> demands = new TreeMap<>(Account.BY_RANK);

    /**
     * What flows along one line.
     *
     * @param level how many units of the consumer are needed
     * @param opened whether the supplier's own lines are followed too
     */
    public record Step(Account consumer, double level, Line line, Account supplier, boolean opened) {
        /** In the supplier's unit. */
        public double amount() {
            return level * line.amount();
        }
    }

    /** A loop that is entered is opened whole, whatever the predicate says. */
    public Trace(Predicate<Node> opens, Consumer<Step> each) {
        this(each, take -> opens.test(take.supplier().node()));
    }

    /** The same, deciding line by line. */
    public Trace(Consumer<Step> each, Predicate<Account.Take> opens) {
        this.opens = opens;
        this.each = each;
    }

    public Trace demand(Account account, double amount) {
        if (!account.isShared()) {
            follow(account, amount);
        } else if (!account.takes.isEmpty() || !account.cut.isEmpty()) {
            demands.merge(account, amount, Double::sum);
        }
        return this;
    }

    public void run() {
        while (!demands.isEmpty()) {
            Account account = demands.lastKey();
            Loop loop = account.loop;
            if (loop == null) {
                follow(account, demands.pollLastEntry().getValue());
                continue;
            }
            List<Account> members = loop.members();
            double[] levels = loop.levels(members.stream()
                    .mapToDouble(member -> Objects.requireNonNullElse(demands.remove(member), 0.0))
                    .toArray());
            for (int i = 0; i < levels.length; i++) {
                follow(members.get(i), levels[i]);
            }
        }
    }

    private void follow(Account account, double level) {
        account.cut.forEach(take -> each.accept(new Step(account, level, take.line(), take.supplier(), false)));
        for (Account.Take take : account.takes) {
            Account supplier = take.supplier();
            boolean inLoop = supplier.loop != null && supplier.loop == account.loop;
            boolean opened = inLoop || opens.test(take);
            each.accept(new Step(account, level, take.line(), supplier, opened));
            if (opened && !inLoop) {
                demand(supplier, level * take.line().amount());
            }
        }
    }
}
