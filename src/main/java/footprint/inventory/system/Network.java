package footprint.inventory.system;

import footprint.input.rows.Entry;
import footprint.input.rows.Stage;
import footprint.input.table.Table;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The products, in the order of their ids, and the nodes that others may draw on.
 *
 * @param shared every node that is the target of a line, and every dataset
 * @param atGate the lines that stand in for others when an intermediate is calculated with A = 1 (PEF method, 4.4.8.12)
 * @param leading the standard for what belongs to no product: the first that any product follows
 */
public record Network(List<Listed> products, List<Node> shared, Map<Line, Line> atGate, Entry.Rules leading) {
    /**
     * A product and the node of one unit of it at the user's.
     *
     * @param item the node of one unit as it is made
     * @param yield the share of what is made that is consumed
     * @param scenarios the tables in which a row asks for a scenario for it
     * @param year the latest of its own rows, or 0
     */
    public record Listed(
            Entry.Product product,
            Node node,
            Node item,
            double yield,
            Set<Table> scenarios,
            String location,
            int year) {}

    /** Also marks what counts in some product's result, or up to the gate of the further roots. */
    public static Network of(
            List<Listed> products, Collection<Node> datasets, Collection<Node> roots, Map<Line, Line> atGate) {
        var shared = new LinkedHashSet<>(datasets);
        shared.addAll(roots);
        var consumers = new HashMap<Node, List<Node>>();
        var open = new ArrayDeque<>(shared);
        for (Listed listed : products) {
            for (Line line : listed.node.lines()) {
                if (shared.add(line.target())) {
                    open.add(line.target());
                }
            }
        }
        for (Node node = open.poll(); node != null; node = open.poll()) {
            node.sortAndPack();
            for (Line line : node.lines()) {
                consumers
                        .computeIfAbsent(line.target(), target -> new ArrayList<>(2))
                        .add(node);
                if (shared.add(line.target())) {
                    open.add(line.target());
                }
            }
        }
        fill(shared, consumers);
        Set<Node> idle = inIdleLoops(shared, consumers);
        idle.forEach(Node::open);
        fill(
                idle.stream()
                        .flatMap(node -> consumers.getOrDefault(node, List.of()).stream())
                        .toList(),
                consumers);
        products.parallelStream()
                .filter(listed -> !shared.contains(listed.node))
                .forEach(listed -> complete(listed.node));
        Map<Entry.Rules, List<Listed>> byRules = products.stream()
                .collect(Collectors.groupingBy(listed -> listed.product.rules(), TreeMap::new, Collectors.toList()));
        Entry.Rules leading = byRules.keySet().stream().findFirst().orElse(Entry.Rules.PEF);
        markUse(leading, List.of(), roots);
        byRules.forEach((rules, own) -> markUse(rules, own, List.of()));
        return new Network(products, List.copyOf(shared), atGate, leading);
    }

    private static void fill(Collection<Node> nodes, Map<Node, List<Node>> consumers) {
        for (var waiting = new LinkedHashSet<>(nodes); !waiting.isEmpty(); ) {
            Node node = waiting.iterator().next();
            waiting.remove(node);
            if (node.fill()) {
                waiting.addAll(consumers.getOrDefault(node, List.of()));
            }
        }
    }

    /** A loop with no burden at all holds nothing, but must still be solved to see whether it is possible. */
    private static Set<Node> inIdleLoops(Set<Node> shared, Map<Node, List<Node>> consumers) {
        Set<Node> idle = shared.stream().filter(Node::isIdle).collect(Collectors.toCollection(HashSet::new));
        var open = new ArrayDeque<>(idle);
        for (Node node = open.poll(); node != null; node = open.poll()) {
            if (node.lines().stream().noneMatch(line -> idle.contains(line.target())) && idle.remove(node)) {
                open.addAll(consumers.getOrDefault(node, List.of()));
            }
        }
        return idle;
    }

    /** Readies a node that nothing draws on, once those that it draws on are. */
    public static Node complete(Node node) {
        node.sortAndPack();
        node.fill();
        return node;
    }

    private static void markUse(Entry.Rules rules, List<Listed> products, Collection<Node> roots) {
        var open = new ArrayDeque<>(roots);
        for (Node root : roots) {
            Stream.of(Slot.RAW_MATERIALS, Slot.MANUFACTURING, Slot.SUPPLIED).forEach(slot -> root.use(rules, slot));
            root.use(
                    rules,
                    root.kind() == Node.Kind.TOTALS
                            ? Slot.DISTRIBUTION
                            : root.kind() == Node.Kind.OVERHEADS ? Slot.MATERIAL_END : Slot.SUPPLIED);
        }
        for (Listed listed : products) {
            for (Slot slot : Slot.ALL) {
                if (listed.node.has(slot.stage()) || slot.stage() == Stage.BESIDE) {
                    listed.node.use(rules, slot);
                }
            }
            open.add(listed.node);
        }
        for (Node node = open.poll(); node != null; node = open.poll()) {
            for (Line line : node.lines()) {
                if (!line.holdsFor(rules) || line.target().isWhollyUsed(rules)) {
                    continue;
                }
                boolean news = false;
                for (Booking.Move move : line.booking().moves()) {
                    news |= node.isUsed(rules, move.to())
                            && (move.from() == Slot.SUPPLIED || line.target().holds(move.from()))
                            && line.target().use(rules, move.from());
                }
                if (news) {
                    open.add(line.target());
                }
            }
        }
    }

    /** The products that are one of these nodes or draw on one, at any depth. */
    public List<Listed> productsDrawingOn(Set<Node> nodes) {
        Set<Node> reached = firstReached(List.copyOf(nodes)).keySet();
        return products.stream()
                .filter(listed -> reached.contains(listed.node)
                        || listed.node.lines().stream().anyMatch(line -> reached.contains(line.target())))
                .toList();
    }

    /** For these nodes and the shared ones that draw on them, the first in the list that each is or draws on. */
    public Map<Node, Node> firstReached(List<Node> nodes) {
        var consumers = new HashMap<Node, List<Node>>();
        shared.forEach(node -> node.lines().stream()
                .filter(node::counts)
                .forEach(line -> consumers
                        .computeIfAbsent(line.target(), target -> new ArrayList<>())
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
}
