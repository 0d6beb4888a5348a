package footprint.output.history;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.method.Inventory;
import footprint.basics.method.LocatedFlow;
import footprint.basics.problem.Cell;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.input.table.Header;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageRouting;
import footprint.inventory.system.StudiedProduct;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a run's product system and results, so that they can be explained and compared without its input. Enum constants are
 * stored by name, since later versions add to them.
 */
public final class SnapshotWriter {
    private static final Comparator<Basis> SHOWN =
            Comparator.comparing(Basis::kind).thenComparing(Basis::section).thenComparing(Basis::text);

    private final ProductSystem system;
    private final Map<Node, Integer> nodes = new IdentityHashMap<>();
    private final Numbering<Header> places = new Numbering<>();
    private final Numbering<StageRouting> routings = new Numbering<>();
    private final Numbering<Basis> bases = new Numbering<>();
    private final Numbering<LocatedFlow> flows = new Numbering<>();
    private final Map<Header, Integer> columns = new IdentityHashMap<>();

    /** Numbers things from 1; 0 stands for none. */
    private static final class Numbering<T> {
        final List<T> all = new ArrayList<>();
        private final Map<T, Integer> numbers = new IdentityHashMap<>();

        /** For things that come sorted: one that is like the last gets its number. */
        void ofAlike(T thing, BiPredicate<T, T> areAlike) {
            if (all.isEmpty() || !areAlike.test(all.get(all.size() - 1), thing)) {
                all.add(thing);
            }
            numbers.put(thing, all.size());
        }

        int of(@Nullable T thing) {
            if (thing == null) {
                return 0;
            }
            Integer known = numbers.get(thing);
            if (known != null) {
                return known;
            }
            all.add(thing);
            numbers.put(thing, all.size());
            return all.size();
        }
    }

    /** Numbers all that exchanges refer to, so that products can then be written on any thread. */
    public SnapshotWriter(ProductSystem system) {
        this.system = system;
        system.shared().forEach(node -> nodes.put(node, nodes.size()));
        Stream.concat(
                        system.shared().stream(),
                        system.products().stream().flatMap(studied -> studied.ownNodes().stream()))
                .forEach(node -> node.kindsOfExchange().forEach(exchange -> {
                    InputRow row = exchange.origin();
                    if (row != null && places.of(row.header()) > columns.size()) {
                        columns.put(row.header(), row.figureCell().column());
                    }
                    routings.of(exchange.routing());
                }));
        // Rules give each product a hundred bases, so those are gathered on all cores.
        system.nodes().toList().parallelStream()
                .collect(
                        () -> Collections.<@Nullable Basis>newSetFromMap(new IdentityHashMap<>()),
                        (all, node) -> node.forEachBasis(all::add),
                        Set::addAll)
                .stream()
                .filter(Objects::nonNull)
                .sorted(SHOWN)
                .forEach(basis -> bases.ofAlike(basis, (one, other) -> SHOWN.compare(one, other) == 0));
        system.shared().stream()
                .map(Node::inventory)
                .filter(Objects::nonNull)
                .forEach(inventory -> inventory.flows().forEach(flows::of));
    }

    public byte[] shared(Conditions conditions) {
        var out = new Bytes().whole(Snapshot.FORMAT);
        conditions.write(out);
        out.all(
                places.all,
                place -> out.text(place.table().label())
                        .text(place.file())
                        .text(place.sheet())
                        .whole(requireNonNull(columns.get(place))));
        out.all(
                routings.all,
                routing -> out.all(
                        routing.moves(),
                        move -> out.text(move.from().name()).text(move.to().name())));
        out.all(
                bases.all,
                basis -> out.text(basis.kind().name()).text(basis.section()).text(basis.text()));
        out.all(
                flows.all,
                flow -> out.text(flow.flow().uuid())
                        .text(flow.flow().name())
                        .text(flow.flow().compartment())
                        .text(flow.location())
                        .figures(flow.scores().toArray()));
        out.all(system.shared(), node -> head(out, node));
        system.shared().forEach(node -> exchanges(out, node));
        return out.toArray();
    }

    public byte[] product(StudiedProduct studied, Snapshot.Outline result) {
        InputRow.Product product = studied.product();
        var out = new Bytes()
                .text(product.id())
                .text(result.status().name())
                .figures(result.total().toArray())
                .text(product.name())
                .text(product.kind().name())
                .text(Snapshot.nameOf(product.standard()))
                .figure(product.referenceAmount());
        cell(out, product.cell("reference_amount"));
        Node node = studied.node();
        Integer shared = nodes.get(node);
        out.whole(shared == null ? 0 : shared + 1);
        if (shared == null) {
            out.all(studied.ownNodes(), own -> {
                head(out, own);
                exchanges(out, own);
            });
        }
        // A reader that does not know this last field stops before it.
        return new Bytes().block(out.text(product.per()).toArray()).toArray();
    }

    private void head(Bytes out, Node node) {
        cell(
                out.text(node.kind().name())
                        .text(node.id())
                        .text(node.name())
                        .text(node.measure().unit().symbol())
                        .flag(node.has(Stage.USE))
                        .flag(node.flags().illustrative()),
                node.source());
        for (Cell place : Arrays.asList(node.flags().error(), node.flags().gap())) {
            out.flag(place != null);
            if (place != null) {
                cell(out, place);
            }
        }
        out.all(node.drivers(), driver -> cell(out.text(driver.name()).figure(driver.value()), driver.cell()));
        Impacts scores = node.scores();
        Inventory inventory = node.inventory();
        out.figures(scores == null ? new double[0] : scores.toArray()).flag(inventory != null);
        if (inventory != null) {
            out.all(inventory.flows(), flow -> out.whole(flows.of(flow))).figures(inventory.amounts());
        }
    }

    private static void cell(Bytes out, Cell cell) {
        out.text(cell.file()).text(cell.sheet()).whole(cell.row()).whole(cell.column());
    }

    private void exchanges(Bytes out, Node node) {
        out.whole(node.exchanges().size());
        for (Exchange exchange : node.exchanges()) {
            InputRow row = exchange.origin();

            // The only target that is not shared is the product's first own node.
            out.whole(exchange.target().isShared() ? requireNonNull(nodes.get(exchange.target())) : nodes.size())
                    .figure(exchange.amount())
                    .whole(routings.of(exchange.routing()))
                    .whole(bases.of(exchange.basis()))
                    .whole(places.of(row == null ? null : row.header()))
                    .whole(row == null ? 0 : row.row())
                    .whole(exchange.standards() + 1)
                    .flag(exchange.differsAtGate());
            if (exchange.differsAtGate()) {
                out.figure(exchange.amountAtGate());
            }
        }
    }
}
