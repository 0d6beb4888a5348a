package footprint.inventory.system;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Impacts;
import footprint.basics.method.Inventory;
import footprint.basics.problem.Cell;
import footprint.basics.unit.Measure;
import footprint.input.rows.StandardId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes nodes, fills them in and joins them into a product system. It is the only way to change a node, and refuses to once it has finished. */
public final class ProductSystemBuilder {
    private static final int PACKED_AT_ONCE = 1000;

    private final List<Node> nodes = new ArrayList<>();
    private final List<Node> toPack = new ArrayList<>();
    private boolean variesAtGate;
    private boolean built;
    private boolean finished;
    /** The number of its first node. */
    private int first;

    /** A builder for leaf products, whose nodes are numbered after this one's. This one must have finished. */
    public ProductSystemBuilder forLeaves() {
        var leaves = new ProductSystemBuilder();
        leaves.first = first + nodes.size();
        leaves.variesAtGate = variesAtGate;
        return leaves;
    }

    /** Completes a leaf product whose item was the first node that was made for it, and returns which of its buckets count. */
    public UseMarks complete(StudiedProduct leaf) {
        for (Node node : leaf.ownNodes()) {
            own(node).exchanges.sort();
            BucketsHeld.update(node);
        }
        return UseMarks.ofLeaf(leaf, first + nodes.size() - leaf.item().number);
    }
    /** The nodes that were made after this one. */
    public List<Node> madeAfter(Node node) {
        return List.copyOf(nodes.subList(own(node).number - first + 1, nodes.size()));
    }

    public Node node(Node.Kind kind, String id, Cell source, Measure measure) {
        return node(kind, id, id, source, measure);
    }

    public Node node(Node.Kind kind, String id, String name, Cell source, Measure measure) {
        checkNotBuilt();
        var node = new Node(first + nodes.size(), kind, id, name, source, measure);
        nodes.add(node);
        return node;
    }

    /** Adds an exchange, unless its amount is 0. Such an exchange must not pass on its target's unknown impacts. */
    public void add(Node consumer, Exchange exchange) {
        variesAtGate |= exchange.differsAtGate();
        if (exchange.amount() != 0) {
            addShare(consumer, exchange);
        }
    }

    /**
     * Adds an exchange even if its amount is 0, since a sensitivity analysis may put another allocation share in its
     * place.
     */
    public void addShare(Node consumer, Exchange exchange) {
        checkNotBuilt();
        own(consumer).exchanges.append(exchange);
        if (exchange.target().kind() == Node.Kind.NOTE) {
            consumer.notes = Stream.concat(consumer.notes.stream(), Stream.of(exchange.target()))
                    .toList();
        }
    }

    /** Makes the solver prepare a solution with A = 1, for intermediates whose exchanges are not linked yet. */
    public void expectAmountsAtGate() {
        variesAtGate = true;
    }

    /** Whether any exchange so far has another amount for intermediates. */
    public boolean variesAtGate() {
        return variesAtGate;
    }

    public void addDriver(Node node, Driver driver) {
        if (own(node).drivers.isEmpty()) {
            node.drivers = new ArrayList<>(2);
        }
        node.drivers.add(driver);
    }

    /** Gives a dataset or flow its own impacts. The inventory is null for a dataset that gives only its results. */
    public void score(Node node, Impacts scores, @Nullable Inventory inventory) {
        own(node).scores = scores;
        node.inventory = inventory;
    }

    public void describe(Node node, DatasetQuality quality) {
        own(node).quality = quality;
    }

    public void operate(Node node, Node.Operator operator) {
        own(node).operator = operator;
    }

    public void setSoleInput(Node node, Node input) {
        own(node).soleInput = input;
    }

    /** Marks a node as an intermediate, which has no use stage or end of life. */
    public void endAtCustomer(Node node) {
        own(node).endsAtCustomer = true;
    }

    /** Still allowed after {@link #build}, since some checks must know which nodes count in a result. */
    public void flag(Node node, DataFlags added) {
        own(node).flags = node.flags.and(added);
    }

    /**
     * Queues a node that has most of its exchanges for packing. Batches are packed on all cores, so that a large
     * portfolio is never in memory unpacked.
     */
    public void packSoon(Node node) {
        toPack.add(own(node));
        if (toPack.size() == PACKED_AT_ONCE) {
            toPack.parallelStream().forEach(waiting -> waiting.exchanges.sortAndPack());
            toPack.clear();
        }
    }

    /**
     * Joins the products and all that they draw on. Call {@link #finish} before handing the system on.
     *
     * @param datasets these are solved even if no product draws on them
     * @param roots further nodes that count up to the gate, such as sampled items and the organisation's own activities
     */
    public ProductSystem build(List<StudiedProduct> products, Collection<Node> datasets, Collection<Node> roots) {
        checkNotBuilt();
        built = true;
        Set<Node> shared = sharedNodes(products, datasets, roots);
        int place = 0;
        for (Node node : shared) {
            node.isShared = true;
            node.place = place++;
        }
        BucketsHeld.settle(shared);
        products.parallelStream().forEach(studied -> studied.ownNodes().forEach(ProductSystemBuilder::completeLeaf));
        number(products.stream().flatMap(studied -> studied.ownNodes().stream()).toList(), number(shared, 0));
        StandardId leading = products.stream()
                .map(studied -> studied.product().standard())
                .min(Comparator.naturalOrder())
                .orElse(StandardId.PEF);
        return new ProductSystem(
                List.copyOf(products),
                List.copyOf(shared),
                variesAtGate,
                leading,
                UseMarks.of(nodes.size(), products, leading, roots));
    }

    /** Completes one product's own nodes, suppliers first, and finishes this builder. Their other suppliers belong to a finished system. */
    public void buildLeaves(List<Node> leaves) {
        leaves.forEach(node -> completeLeaf(own(node)));
        finish();
    }

    /** Ends all changes to its nodes. */
    public void finish() {
        nodes.forEach(node -> node.drivers = List.copyOf(node.drivers));
        built = true;
        finished = true;
    }

    private static Set<Node> sharedNodes(
            List<StudiedProduct> products, Collection<Node> datasets, Collection<Node> roots) {
        var shared = new LinkedHashSet<>(datasets);
        shared.addAll(roots);
        var open = new ArrayDeque<>(shared);
        Consumer<Node> reach = target -> {
            if (!target.isShared) {
                target.isShared = true;
                if (shared.add(target)) {
                    open.add(target);
                }
            }
        };
        for (StudiedProduct studied : products) {
            // What is made for a product with losses is that product's own, unless something else takes it too.
            forEachTarget(studied.item(), reach);
            if (studied.node() != studied.item()) {
                forEachTarget(studied.node(), target -> {
                    if (target != studied.item()) {
                        reach.accept(target);
                    }
                });
            }
        }
        for (Node node = open.poll(); node != null; node = open.poll()) {
            node.exchanges.sortAndPack();
            forEachTarget(node, reach);
        }
        return shared;
    }

    private static void forEachTarget(Node node, Consumer<Node> action) {
        for (int i = 0; i < node.exchanges.size(); i++) {
            action.accept(node.exchanges.targetAt(i));
        }
    }

    private static void completeLeaf(Node node) {
        node.exchanges.sortAndPack();
        BucketsHeld.update(node);
    }

    /** Numbers these nodes' exchanges, and returns the next free number. */
    private static int number(Collection<Node> consumers, int first) {
        int next = first;
        for (Node node : consumers) {
            node.firstExchange = next;
            next += node.exchanges.size();
        }
        return next;
    }

    private Node own(Node node) {
        if (finished
                || node.number < first
                || node.number >= first + nodes.size()
                || nodes.get(node.number - first) != node) {
            throw new IllegalStateException("The node %s belongs to a finished product system".formatted(node));
        }
        return node;
    }

    private void checkNotBuilt() {
        if (built) {
            throw new IllegalStateException("The product system has been built");
        }
    }

    /** All that it has made. */
    public List<Node> nodes() {
        return Collections.unmodifiableList(nodes);
    }
}
