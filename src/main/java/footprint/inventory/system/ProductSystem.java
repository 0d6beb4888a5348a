package footprint.inventory.system;

import static java.util.Objects.requireNonNull;

import footprint.input.rows.StandardId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The linked graph: the products, in the order of their ids, and all the nodes that they use.
 *
 * @param shared every dataset, and every target of an exchange but for an item that only its own product's losses take
 * @param variesAtGate whether any exchange has another amount for intermediates
 * @param leading the standard for what belongs to no product: the first that any product follows
 */
public record ProductSystem(
        List<StudiedProduct> products, List<Node> shared, boolean variesAtGate, StandardId leading, UseMarks use) {

    /** The products' own nodes, and then the shared ones. */
    public Stream<Node> nodes() {
        return Stream.concat(products.stream().flatMap(studied -> studied.ownNodes().stream()), shared.stream());
    }

    /** Whether a product is one of these nodes or draws on one, at any depth. */
    public Predicate<StudiedProduct> drawingOn(Set<Node> nodes) {
        Set<Node> reached = firstReached(List.copyOf(nodes)).keySet();
        return studied -> reached.contains(studied.node())
                || studied.ownNodes().stream()
                        .flatMap(node -> node.exchanges().stream())
                        .anyMatch(exchange -> reached.contains(exchange.target()));
    }

    /**
     * Maps each of these nodes, and each shared node that uses one at any depth, to the first of the list that it is
     * or uses.
     */
    public Map<Node, Node> firstReached(List<Node> nodes) {
        var consumers = new HashMap<Node, List<Node>>();
        shared.forEach(node -> node.exchanges().stream()
                .filter(exchange -> use.counts(node, exchange))
                .forEach(exchange -> consumers
                        .computeIfAbsent(exchange.target(), target -> new ArrayList<>())
                        .add(node)));
        var reached = new HashMap<Node, Node>();
        for (Node first : nodes) {
            for (var open = new ArrayDeque<>(List.of(first)); !open.isEmpty(); ) {
                Node node = open.remove();
                if (reached.putIfAbsent(node, first) == null) {
                    open.addAll(consumers.getOrDefault(node, List.of()));
                }
            }
        }
        return reached;
    }

    /** Finds a shared node by its key. */
    public LongFunction<Node> byKey() {
        Map<Long, Node> all =
                shared.stream().collect(Collectors.toMap(Node::key, Function.identity(), (one, other) -> one));
        return key -> requireNonNull(all.get(key));
    }
}
