package footprint.network;

import footprint.ledger.Entry;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * The products, in the order of their ids, and the nodes that others may draw on.
 *
 * @param shared every node that is the target of a line, and every dataset
 */
public record Network(List<Listed> products, List<Node> shared) {
    public record Listed(Entry.Product product, Node node) {}

    /** Also marks what counts in some product's result. */
    public static Network of(List<Listed> products, Collection<Node> datasets) {
        var shared = new LinkedHashSet<>(datasets);
        datasets.forEach(Node::sortLines);
        var open = new ArrayDeque<Node>();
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
}
