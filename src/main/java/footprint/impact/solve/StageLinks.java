package footprint.impact.solve;

import footprint.inventory.system.Amounts;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Links a node's buckets to those of its suppliers, with the amounts of one solution. */
record StageLinks(SolvePlan plan, Amounts amounts, boolean atGate) {

    /** New, empty impacts for a node, indexed by the bucket's ordinal; null for a bucket that it does not hold. */
    static @Nullable StageImpact[] open(Node node) {
        var buckets = new StageImpact[StageBucket.ALL.size()];
        for (StageBucket bucket : StageBucket.ALL) {
            if (node.holds(bucket)) {
                buckets[bucket.ordinal()] = new StageImpact(node, bucket);
            }
        }
        return buckets;
    }

    /** A node's exchanges under the plan's standard, with this solution's amounts. */
    List<Exchange> exchangesOf(Node node) {
        List<Exchange> stated = node.exchanges();
        var exchanges = new ArrayList<Exchange>(stated.size());
        for (int i = 0; i < stated.size(); i++) {
            Exchange exchange = stated.get(i);
            if (exchange.holdsFor(plan.standard)) {
                double amount = atGate && exchange.differsAtGate()
                        ? exchange.amountAtGate()
                        : amounts.of(node.exchangeNumber(i), exchange.amount());
                exchanges.add(Double.compare(amount, exchange.amount()) == 0 ? exchange : exchange.withAmount(amount));
            }
        }
        return exchanges;
    }

    /** The function gives the buckets of a supplier. */
    void connect(Node node, @Nullable StageImpact[] buckets, Function<Node, @Nullable StageImpact[]> bucketsOf) {
        Node last = null;
        @Nullable StageImpact[] suppliers = buckets;
        for (Exchange exchange : exchangesOf(node)) {
            // Exchanges are sorted by target, and rules give many to one.
            suppliers = exchange.target() == last ? suppliers : bucketsOf.apply(exchange.target());
            last = exchange.target();
            for (StageRouting.Move move : exchange.routing().movesFrom(last)) {
                StageImpact supplier = suppliers[move.from().ordinal()];
                StageImpact consumer = buckets[move.to().ordinal()];
                if (supplier == null || consumer == null) {
                    continue;
                }
                var link = new StageImpact.Link(exchange, supplier);
                if (plan.cut.leavesOut(node, exchange, move.from())) {
                    consumer.cut = with(consumer.cut, link);
                } else {
                    consumer.links = with(consumer.links, link);
                }
            }
        }
        for (StageImpact bucket : buckets) {
            if (bucket != null && !bucket.links.isEmpty()) {
                bucket.links = Collections.unmodifiableList(bucket.links);
            }
        }
    }

    private static List<StageImpact.Link> with(List<StageImpact.Link> links, StageImpact.Link link) {
        List<StageImpact.Link> longer = links.isEmpty() ? new ArrayList<>() : links;
        longer.add(link);
        return longer;
    }
}
