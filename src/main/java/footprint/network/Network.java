package footprint.network;

import footprint.ledger.Entry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The products, in the order of their ids, and the nodes that others may draw on.
 *
 * @param shared every node that is the target of a line, and every dataset
 */
public record Network(List<Listed> products, List<Node> shared) {
    public record Listed(Entry.Product product, Node node) {}

    /** Also marks what counts in some product's result, or in the estimate of a sampled item. */
    public static Network of(List<Listed> products, Collection<Node> datasets, Collection<Node> sampled) {
        var shared = new LinkedHashSet<>(datasets);
        datasets.forEach(Node::sortLines);
        var open = new ArrayDeque<Node>();
        for (Node item : sampled) {
            Stream.of(Slot.RAW_MATERIALS, Slot.MANUFACTURING, Slot.SUPPLIED).forEach(item::use);
            shared.add(item);
            open.add(item);
        }
        for (Listed listed : products) {
            Slot.ALL.forEach(listed.node::use);
            open.add(listed.node);
        }
        for (Node node = open.poll(); node != null; node = open.poll()) {
            node.sortLines();
            for (Line line : node.lines()) {
                boolean news = false;
                for (Booking.Move move : line.booking().moves()) {
                    news |= node.isUsed(move.to()) && line.target().use(move.from());
                }
                shared.add(line.target());
                if (news) {
                    open.add(line.target());
                }
            }
        }
        return new Network(products, List.copyOf(shared));
    }

    /** The products that are one of these nodes or draw on one, at any depth. */
    public List<Listed> productsDrawingOn(Set<Node> nodes) {
        var consumers = new HashMap<Node, List<Node>>();
        shared.forEach(node -> node.lines().stream()
                .filter(node::counts)
                .forEach(line -> consumers
                        .computeIfAbsent(line.target(), target -> new ArrayList<>())
                        .add(node)));
        var reached = new HashSet<>(nodes);
        for (var open = new ArrayDeque<>(nodes); !open.isEmpty(); ) {
            consumers.getOrDefault(open.remove(), List.of()).stream()
                    .filter(reached::add)
                    .forEach(open::add);
        }
        return products.stream()
                .filter(listed -> reached.contains(listed.node)
                        || listed.node.lines().stream().anyMatch(line -> reached.contains(line.target())))
                .toList();
    }
}
