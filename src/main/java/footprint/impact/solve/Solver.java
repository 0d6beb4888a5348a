package footprint.impact.solve;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.input.rows.Burden;
import footprint.input.rows.Entry;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Line;
import footprint.inventory.system.Network;
import footprint.inventory.system.Node;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Orders the shared nodes' accounts by strongly connected components, and solves only the loops as linear systems. */
public final class Solver {
    private static final java.util.concurrent.atomic.AtomicInteger FAMILIES =
            new java.util.concurrent.atomic.AtomicInteger();

    static final Cut UNCUT = (holder, line, supplier) -> false;

    private final Problems problems;

    private Solver(Problems problems) {
        this.problems = problems;
    }

    /** Which draws a variant leaves out. */
    public interface Cut {
        boolean leavesOut(Node holder, Line line, Account supplier);
    }

    /** The operator may put another amount in a line, to try a variant of the network. */
    static Solution solve(Network network, Entry.Rules rules, UnaryOperator<Line> swap, Cut cut, Problems problems) {
        var solution = new Solution(network.shared(), rules, swap, cut);
        List<Account> accounts = network.shared().stream()
                .flatMap(node -> solution.accountsOf(node).stream())
                .toList();
        var solver = new Solver(problems);
        int family = FAMILIES.incrementAndGet();
        int rank = 0;
        for (List<Account> component : components(accounts)) {
            for (Account account : component) {
                account.family = family;
                account.rank = rank++;
            }
            solver.settle(component);
        }
        return solution;
    }

    /** By height above the leaves and then by name, so that a product's sums do not depend on what else is in the network. */
    private static List<List<Account>> components(List<Account> accounts) {
        List<Set<Account>> found = Components.of(
                accounts,
                account -> account.takes.stream()
                        .map(Account.Take::supplier)
                        .filter(supplier -> !supplier.takes.isEmpty()));
        var heights = new IdentityHashMap<Account, Integer>();
        for (Set<Account> component : found) {
            int height = component.stream()
                    .flatMap(account -> account.takes.stream())
                    .mapToInt(take -> 1 + heights.getOrDefault(take.supplier(), 0))
                    .max()
                    .orElse(0);
            component.forEach(account -> heights.put(account, height));
        }
        return found.stream()
                .map(component -> component.stream().sorted(Account.ORDER).toList())
                .sorted(Comparator.comparing((List<Account> component) -> requireNonNull(heights.get(component.get(0))))
                        .thenComparing(component -> component.get(0), Account.ORDER))
                .toList();
    }

    private void settle(List<Account> members) {
        int first = members.get(0).rank;
        boolean closes = false;
        for (Account member : members) {
            for (Account.Take take : member.takes) {
                if (take.supplier().rank < first) {
                    member.add(take);
                } else {
                    closes = true;
                }
            }
        }
        if (!closes) {
            return;
        }
        var loop = new Loop(members);
        Caveat shared = members.stream().map(member -> member.caveat).reduce(Caveat.NONE, Caveat::and);
        if (!loop.solve()) {
            shared = shared.and(refuse(members));
        }
        for (Account member : members) {
            member.caveat = shared;
            member.loop = loop;
        }
    }

    private Caveat refuse(List<Account> members) {
        var closing = new TreeMap<Cell, String>();
        members.forEach(member -> member.takes.stream()
                .filter(take -> take.supplier().rank >= members.get(0).rank)
                .forEach(take -> {
                    Entry row = take.line().origin();
                    closing.put(
                            row == null ? member.node().source() : row.figureCell(),
                            row instanceof Burden burden ? Words.figure(burden.amount()) : "");
                }));
        var place = closing.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .findFirst()
                .orElse(closing.firstEntry());
        var problem = Problem.error(
                "impossible-loop",
                place.getKey(),
                place.getValue(),
                "This loop consumes as much as it makes, or more, so it has no footprint: %s. Check that its inputs and outputs are for the same quantity and unit."
                        .formatted(Words.some(members.stream()
                                .map(member -> member.node().id())
                                .distinct()
                                .toList())));
        problems.add(members.stream().anyMatch(member -> member.node().isUsed()) ? problem : problem.asWarning());
        return Caveat.errorAt(place.getKey());
    }
}
