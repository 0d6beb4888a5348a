package footprint.impact.organisation;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Scores;
import footprint.impact.solve.Account;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solution;
import footprint.impact.solve.Solutions;
import footprint.impact.solve.Trace;
import footprint.input.rows.Entry;
import footprint.inventory.system.Line;
import footprint.inventory.system.Network;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;

/** Splits a result into direct, upstream and downstream (OEF method, 4.2). A burden takes the class of the last own row on its way. */
final class Classes {
    private final Map<Entry.BurdenClass, double[]> sums = new EnumMap<>(Entry.BurdenClass.class);
    private final Map<Account, double[]> outside = new IdentityHashMap<>();

    private Classes() {}

    static Map<Entry.BurdenClass, double[]> of(Result result, Network network, Solutions solutions) {
        var classes = new Classes();
        Stream.of(Entry.BurdenClass.values()).forEach(kind -> classes.sums.put(kind, Scores.zero()));
        solutions
                .variants()
                .forEach(variant -> classes.remember(
                        network,
                        solutions.of(variant),
                        solutions.cut(variant, (holder, line, supplier) -> isOwnRow(holder, line))));
        var trace = new Trace(node -> node.kind() != Node.Kind.DATASET, classes::add);
        for (Account account : result.accounts()) {
            Scores.add(
                    classes.sum(
                            account.slot().stage().isUpToGate() || account.slot() == Slot.CORPORATE
                                    ? Entry.BurdenClass.UPSTREAM
                                    : Entry.BurdenClass.DOWNSTREAM),
                    1,
                    classes.outside(account));
            trace.demand(account, 1);
        }
        trace.run();
        return classes.sums;
    }

    /** With the own rows cut, each node is left what lies outside them. */
    private void remember(Network network, Solution whole, Solution cut) {
        for (Node node : network.shared()) {
            Iterator<Account> parts = cut.accountsOf(node).iterator();
            whole.accountsOf(node)
                    .forEach(account -> outside.put(account, parts.next().scores()));
        }
    }

    private double[] outside(Account account) {
        double[] known = outside.get(account);
        if (known != null) {
            return known;
        }
        double[] sum = Scores.zero();
        account.takes().stream()
                .filter(take -> !isOwnRow(account.node(), take.line()))
                .forEach(take -> Scores.add(sum, take.line().amount(), outside(take.supplier())));
        return sum;
    }

    private static boolean isOwnRow(Node holder, Line line) {
        return holder.isOwn()
                && (line.origin() instanceof Entry.Booked
                        || line.origin() instanceof Entry.Output
                                && line.basis() == null
                                && line.target().kind() != Node.Kind.TOTALS);
    }

    private void add(Trace.Step step) {
        if (isOwnRow(step.consumer().node(), step.line())) {
            Entry.BurdenClass stated = step.line().origin() instanceof Entry.Booked row
                    ? row.terms().burdenClass()
                    : null;
            boolean afterGate = !step.consumer().slot().stage().isUpToGate()
                    || step.consumer().node().isPastGate();
            // What a row says of its purchase does not reach the end of life of what is sold.
            Entry.BurdenClass kind = stated != null
                            && step.consumer().slot().compareTo(Slot.END_OF_LIFE) <= 0
                            && step.supplier().slot().compareTo(Slot.USE) < 0
                    ? stated
                    : afterGate
                            ? Entry.BurdenClass.DOWNSTREAM
                            : step.supplier().node().kind() == Node.Kind.FLOW
                                    ? Entry.BurdenClass.DIRECT
                                    : Entry.BurdenClass.UPSTREAM;
            Scores.add(sum(kind), step.amount(), outside(step.supplier()));
        }
    }

    private double[] sum(Entry.BurdenClass kind) {
        return requireNonNull(sums.get(kind));
    }
}
