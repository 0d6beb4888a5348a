package footprint.inventory.system;

import footprint.input.rows.InputRow;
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
public record ProductSystem(
        List<StudiedProduct> products, List<Node> shared, Map<Exchange, Exchange> atGate, InputRow.Rules leading) {
    /**
     * A product and the node of one unit of it at the user's.
     *
     * @param item the node of one unit as it is made
     * @param yield the share of what is made that is consumed
     * @param scenarios the tables in which a row asks for a scenario for it
     * @param year the latest of its own rows, or 0
     */
    public record StudiedProduct(
            InputRow.Product product,
            Node node,
            Node item,
            double yield,
            Set<Table> scenarios,
            String location,
            int year) {}

    /** Also marks what counts in some product's result, or up to the gate of the further roots. */
    public static ProductSystem of(
            List<StudiedProduct> products,
            Collection<Node> datasets,
            Collection<Node> roots,
            Map<Exchange, Exchange> atGate) {
        var shared = new LinkedHashSet<>(datasets);
        shared.addAll(roots);
        var consumers = new HashMap<Node, List<Node>>();
        var open = new ArrayDeque<>(shared);
        for (StudiedProduct studied : products) {
            for (Exchange exchange : studied.node.exchanges()) {
                if (shared.add(exchange.target())) {
                    open.add(exchange.target());
                }
            }
        }
        for (Node node = open.poll(); node != null; node = open.poll()) {
            node.sortAndPack();
            for (Exchange exchange : node.exchanges()) {
                consumers
                        .computeIfAbsent(exchange.target(), target -> new ArrayList<>(2))
                        .add(node);
                if (shared.add(exchange.target())) {
                    open.add(exchange.target());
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
                .filter(studied -> !shared.contains(studied.node))
                .forEach(studied -> complete(studied.node));
        Map<InputRow.Rules, List<StudiedProduct>> byStandard = products.stream()
                .collect(Collectors.groupingBy(
                        studied -> studied.product.standard(), TreeMap::new, Collectors.toList()));
        InputRow.Rules leading = byStandard.keySet().stream().findFirst().orElse(InputRow.Rules.PEF);
        markUse(leading, List.of(), roots);
        byStandard.forEach((standard, own) -> markUse(standard, own, List.of()));
        return new ProductSystem(products, List.copyOf(shared), atGate, leading);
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
            if (node.exchanges().stream().noneMatch(exchange -> idle.contains(exchange.target()))
                    && idle.remove(node)) {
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

    private static void markUse(InputRow.Rules standard, List<StudiedProduct> products, Collection<Node> roots) {
        var open = new ArrayDeque<>(roots);
        for (Node root : roots) {
            Stream.of(StageBucket.RAW_MATERIALS, StageBucket.MANUFACTURING, StageBucket.SUPPLIED)
                    .forEach(bucket -> root.use(standard, bucket));
            root.use(
                    standard,
                    root.kind() == Node.Kind.TOTALS
                            ? StageBucket.DISTRIBUTION
                            : root.kind() == Node.Kind.OVERHEADS ? StageBucket.MATERIAL_END : StageBucket.SUPPLIED);
        }
        for (StudiedProduct studied : products) {
            for (StageBucket bucket : StageBucket.ALL) {
                if (studied.node.has(bucket.stage()) || bucket.stage() == Stage.BESIDE) {
                    studied.node.use(standard, bucket);
                }
            }
            open.add(studied.node);
        }
        for (Node node = open.poll(); node != null; node = open.poll()) {
            for (Exchange exchange : node.exchanges()) {
                if (!exchange.holdsFor(standard) || exchange.target().isWhollyUsed(standard)) {
                    continue;
                }
                boolean news = false;
                for (StageRouting.Move move : exchange.routing().moves()) {
                    news |= node.isUsed(standard, move.to())
                            && (move.from() == StageBucket.SUPPLIED
                                    || exchange.target().holds(move.from()))
                            && exchange.target().use(standard, move.from());
                }
                if (news) {
                    open.add(exchange.target());
                }
            }
        }
    }

    /** The products that are one of these nodes or draw on one, at any depth. */
    public List<StudiedProduct> productsDrawingOn(Set<Node> nodes) {
        Set<Node> reached = firstReached(List.copyOf(nodes)).keySet();
        return products.stream()
                .filter(studied -> reached.contains(studied.node)
                        || studied.node.exchanges().stream().anyMatch(exchange -> reached.contains(exchange.target())))
                .toList();
    }

    /** For these nodes and the shared ones that draw on them, the first in the list that each is or draws on. */
    public Map<Node, Node> firstReached(List<Node> nodes) {
        var consumers = new HashMap<Node, List<Node>>();
        shared.forEach(node -> node.exchanges().stream()
                .filter(node::counts)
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
}
