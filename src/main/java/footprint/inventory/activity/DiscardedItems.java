package footprint.inventory.activity;

import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystemBuilder;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Gives what is bought and thrown away the default A, by whatever name it is bought (PEF method, 4.4.8.12). An item is
 * shared with its other takers, so the row that wastes it takes back the difference that A = 1 would make.
 */
public final class DiscardedItems {
    private static final Basis BASIS = Basis.rule("PEF 4.4.8.12", "the default A for what is thrown away");
    private static final int MOST_ROUNDS = 2000;
    private static final double NEGLIGIBLE = 1e-14;

    /** For one unit of each wasted item, how much more it takes of each dataset with the default A. */
    private final Map<Node, Map<Term, Double>> differences = new ConcurrentHashMap<>();

    /** A dataset or item, under the standards with these bits. */
    private record Term(Node node, int standards) {
        static final Comparator<Term> ORDER =
                Comparator.comparing(Term::node, Node.ORDER).thenComparingInt(Term::standards);
    }

    /** @param consumers for each activity, the nodes to which its rows were linked */
    public void keepDefaultA(ProductSystemBuilder system, List<List<Node>> consumers) {
        if (!system.variesAtGate()) {
            return;
        }

        var added = new ArrayList<Map.Entry<Node, Exchange>>();
        for (List<Node> nodes : consumers) {
            for (Node consumer : nodes) {
                if (consumer.kindsOfExchange().stream()
                        .anyMatch(exchange -> exchange.routing().discardsIn() != null)) {
                    for (Exchange exchange : consumer.exchanges()) {
                        if (mayDiffer(exchange)) {
                            correctionsOf(exchange).forEach(correction -> added.add(Map.entry(consumer, correction)));
                        }
                    }
                }
            }
        }
        added.forEach(correction -> system.addShare(correction.getKey(), correction.getValue()));
    }

    /** The stage in which a row throws its item away, if it does. */
    private static Optional<StageBucket> discardedIn(Exchange exchange) {
        return exchange.origin() instanceof InputRow.WithAttributes && !exchange.differsAtGate()
                ? Optional.ofNullable(exchange.routing().discardsIn())
                : Optional.empty();
    }

    /** A row of inputs takes a copy of a material, which has the default A already. */
    private static boolean mayDiffer(Exchange exchange) {
        Node.Kind kind = exchange.target().kind();
        return (kind == Node.Kind.ITEM || kind == Node.Kind.MATERIAL && !(exchange.origin() instanceof ExchangeRow))
                && exchange.routing().discardsIn() != null;
    }

    private Stream<Exchange> correctionsOf(Exchange exchange) {
        return discardedIn(exchange).stream()
                .flatMap(bucket ->
                        differences.computeIfAbsent(exchange.target(), DiscardedItems::differenceOf).entrySet().stream()
                                .filter(more -> (more.getKey().standards & exchange.standards()) != 0)
                                .map(more -> new Exchange(
                                                more.getKey().node,
                                                0,
                                                StageRouting.into(bucket),
                                                exchange.origin(),
                                                BASIS)
                                        .only(more.getKey().standards & exchange.standards())
                                        .withAmountAtGate(exchange.amount() * more.getValue())));
    }

    private static Map<Term, Double> differenceOf(Node item) {
        var difference = new LinkedHashMap<Term, Double>();
        var reached = new HashMap<Term, Double>();
        Map<Term, Double> front = Map.of(new Term(item, Exchange.EVERY), 1.0);
        for (int round = 0; round < MOST_ROUNDS && !front.isEmpty(); round++) {
            var next = new TreeMap<Term, Double>(Term.ORDER);
            front.forEach((term, level) -> {
                for (Exchange exchange : term.node.exchanges()) {
                    var target = new Term(exchange.target(), term.standards & exchange.standards());
                    // A leaf product is corrected after the shared nodes, whose own corrections must not count here.
                    if (exchange.differsAtGate() && exchange.basis() != BASIS) {
                        difference.merge(target, level * (exchange.amount() - exchange.amountAtGate()), Double::sum);
                    } else if (target.standards != 0 && !exchange.differsAtGate() && isOnTheWay(exchange)) {
                        next.merge(target, level * exchange.amount(), Double::sum);
                    }
                }
            });
            next.entrySet()
                    .removeIf(step -> !(Math.abs(step.getValue())
                            > NEGLIGIBLE * reached.merge(step.getKey(), Math.abs(step.getValue()), Double::sum)));
            front = next;
        }
        return difference;
    }

    /** What the item's own makers throw away has the default A already. */
    private static boolean isOnTheWay(Exchange exchange) {
        Node target = exchange.target();
        boolean upToGate =
                !(exchange.origin() instanceof ExchangeRow row) || row.stage().isUpToGate();
        return target.kind() != Node.Kind.DATASET
                && target.kind() != Node.Kind.FLOW
                && target.kind() != Node.Kind.ROLE
                && upToGate
                && discardedIn(exchange).isEmpty();
    }
}
