package footprint.impact.organisation;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Scores;
import footprint.basics.problem.Words;
import footprint.impact.solve.Account;
import footprint.impact.solve.Blend;
import footprint.impact.solve.Solution;
import footprint.impact.solve.Solutions;
import footprint.impact.solve.Trace;
import footprint.inventory.sites.Sales;
import footprint.inventory.sites.Works;
import footprint.inventory.system.Booking;
import footprint.inventory.system.Network;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The organisation as its ledger reports it: every product as produced and every own activity as run, whatever the recipes need.
 * The network is solved once more, with the lines to those cut, so that each physical flow counts once and no product's result is used.
 */
final class Books {
    static final Booking AT_GATE = Booking.keeping(Slot.RAW_MATERIALS, Slot.MANUFACTURING);

    private final Map<Node, Double> reported = new IdentityHashMap<>();
    private final Map<Node, double[]> needed = new IdentityHashMap<>();
    private final double[] total = Scores.zero();

    /** The demands are sales, stock and what belongs to no product. */
    Books(Network network, Solutions solutions, Works works, List<Blend.Term> demands) {
        network.products()
                .forEach(listed -> reported.put(
                        listed.item(),
                        works.sales().sum(Words.key(listed.product().id()), Sales.Quantities::produced)));
        works.made().forEach(made -> reported.put(made.node(), made.amount()));
        Solution cut = solutions.cut(solutions.leading(), (holder, line, supplier) -> isReported(supplier));
        var trace = new Trace(node -> node.kind() != Node.Kind.DATASET, step -> {
            if (isReported(step.supplier())) {
                need(step.supplier(), step.amount());
            }
        });
        Map<Node, List<Blend.Term>> byNode = demands.stream()
                .collect(Collectors.groupingBy(Blend.Term::node, LinkedHashMap::new, Collectors.toList()));
        Stream.of(
                        network.products().stream().map(Network.Listed::item),
                        works.made().stream().map(Works.Made::node),
                        byNode.keySet().stream())
                .flatMap(Function.identity())
                .distinct()
                .forEach(node -> {
                    for (Account account : cut.accountsOf(node)) {
                        double asked = byNode.getOrDefault(node, List.of()).stream()
                                .filter(term ->
                                        term.booking().moves().stream().anyMatch(move -> move.from() == account.slot()))
                                .mapToDouble(Blend.Term::amount)
                                .sum();
                        if (isReported(account)) {
                            need(account, asked);
                        }
                        double level = isReported(account) ? requireNonNull(reported.get(node)) : asked;
                        if (level != 0) {
                            Scores.add(total, level, account.scores());
                            trace.demand(account, level);
                        }
                    }
                });
        trace.run();
    }

    /** Up to the gate, lines follow production; after it they follow sales, but for an activity's stated totals of distribution. */
    private boolean isReported(Account account) {
        Slot slot = account.slot();
        return (slot == Slot.RAW_MATERIALS
                        || slot == Slot.MANUFACTURING
                        || slot == Slot.DISTRIBUTION && account.node().kind() == Node.Kind.TOTALS)
                && reported.containsKey(account.node());
    }

    private void need(Account account, double amount) {
        needed.computeIfAbsent(account.node(), node -> new double[Slot.ALL.size()])[
                account.slot().ordinal()] += amount;
    }

    /** With the default A throughout. */
    double[] total() {
        return total;
    }

    double reported(Node node) {
        return reported.getOrDefault(node, 0.0);
    }

    /** What recipes, sales and stock take of a node's slot. */
    double needed(Node node, Slot slot) {
        return needed.getOrDefault(node, new double[Slot.ALL.size()])[slot.ordinal()];
    }

    /** The same up to the gate, where both slots are always taken alike. */
    double needed(Node node) {
        return needed(node, node.holds(Slot.RAW_MATERIALS) ? Slot.RAW_MATERIALS : Slot.MANUFACTURING);
    }
}
