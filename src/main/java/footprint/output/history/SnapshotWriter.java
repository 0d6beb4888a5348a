package footprint.output.history;

import footprint.basics.finding.Finding;
import footprint.basics.method.Impacts;
import footprint.basics.method.Inventory;
import footprint.basics.method.LocatedFlow;
import footprint.basics.problem.Cell;
import footprint.basics.unit.Unit;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.input.table.Header;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Driver;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageRouting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a run's product system and results, so that they can be explained and compared without its input: the shared nodes
 * in one block, and each shard's products in a block of their own. Such a block names shared nodes by their keys, so it can be
 * copied into a later run. Enum constants are stored by name, since later versions add to them.
 */
public final class SnapshotWriter {
    private final Bytes out = new Bytes();
    private final Numbering<Place> places = new Numbering<>();
    private final Numbering<StageRouting> routings = new Numbering<>();
    private final Numbering<Basis> bases = new Numbering<>();
    private final Numbering<LocatedFlow> flows = new Numbering<>();
    private final Numbering<String> items = new Numbering<>();

    /** The shared nodes that are named, and the number of each by its place. */
    private final List<Node> targets = new ArrayList<>();

    private int[] numbersOfTargets = new int[0];
    private @Nullable Basis lastBasis;
    private int numberOfBasis;
    private final Map<Header, Map<Unit, Integer>> placesOfHeaders = new IdentityHashMap<>();

    /** A product's result, with all its findings. */
    public record Product(Result result, List<Finding> findings) {}

    /** A column of figures in the input, with the unit of some of its rows. */
    private record Place(String table, String file, String sheet, int column, String unit) {}

    /** Numbers things from 1; 0 stands for none. */
    private static final class Numbering<T> {
        private final Map<T, Integer> all = new LinkedHashMap<>();
        /** Saves hashing the millions that are the very same. */
        private final Map<T, Integer> seen = new IdentityHashMap<>();

        private @Nullable T last;
        private int lastNumber;

        int of(@Nullable T thing) {
            if (thing != last) {
                last = thing;
                lastNumber = thing == null ? 0 : seen.computeIfAbsent(thing, this::byValue);
            }
            return lastNumber;
        }

        int byValue(T thing) {
            Integer known = all.get(thing);
            return known != null ? known : all.computeIfAbsent(thing, key -> all.size() + 1);
        }
    }

    private SnapshotWriter() {}

    public static byte[] shared(ProductSystem system, Conditions conditions) {
        var writer = new SnapshotWriter();
        system.shared().forEach(writer::numberOf);
        writer.out.all(system.shared(), writer::head);
        system.shared().forEach(node -> writer.exchanges(node, List.of()));
        var start = new Bytes().whole(Snapshot.FORMAT);
        conditions.write(start);
        return writer.lists(start).raw(writer.out).toArray();
    }

    /** The block starts with its length and its products' ids. Where each product's record starts stands before the records. */
    public static byte[] products(List<Product> products) {
        var writer = new SnapshotWriter();
        var findings = new Numbering<Finding>();
        int[] starts = new int[products.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = writer.out.size();
            writer.product(products.get(i).result);
            writer.out.all(products.get(i).findings, finding -> writer.out.whole(findings.byValue(finding)));
        }
        var ids = new Bytes();
        ids.all(products, product -> ids.text(product.result.product().id()));
        var lists = new Bytes();
        writer.lists(lists).larges(writer.targets.stream().mapToLong(Node::key).toArray());
        lists.all(
                findings.all.keySet(),
                finding -> lists.text(finding.citation())
                        .text(finding.requirement().title())
                        .text(finding.verdict().name())
                        .text(finding.message()));
        Bytes start = new Bytes().block(ids.toArray()).wholes(starts).block(lists.toArray());
        return new Bytes()
                .whole(start.size() + writer.out.size())
                .raw(start)
                .raw(writer.out)
                .toArray();
    }

    private Bytes lists(Bytes to) {
        to.all(
                places.all.keySet(),
                place -> to.text(place.table)
                        .text(place.file)
                        .text(place.sheet)
                        .whole(place.column)
                        .text(place.unit));
        to.all(routings.all.keySet(), routing -> routing(to, routing));
        to.all(
                        bases.all.keySet(),
                        basis -> to.text(basis.kind().name())
                                .text(basis.section())
                                .text(basis.words()))
                .all(items.all.keySet(), to::text);
        return to.all(
                flows.all.keySet(),
                flow -> to.text(flow.flow().uuid())
                        .text(flow.flow().name())
                        .text(flow.flow().compartment())
                        .text(flow.location())
                        .figures(flow.scores().toArray()));
    }

    static void routing(Bytes to, StageRouting routing) {
        to.all(
                routing.moves(),
                move -> to.text(move.from().name()).text(move.to().name()));
    }

    private void product(Result result) {
        InputRow.Product product = result.product();
        out.text(product.id())
                .text(result.status().name())
                .figures(result.total().toArray())
                .text(product.name())
                .text(product.kind().name())
                .text(Snapshot.nameOf(product.standard()))
                .figure(product.referenceAmount())
                .figure(result.studied().kilograms())
                .figure(result.studied().yield())
                .text(result.studied().basis().name());
        cell(out, product.cell("reference_amount"));
        List<Node> own = result.studied().ownNodes();
        out.whole(own.isEmpty() ? numberOf(result.studied().node()) : 0);
        if (!own.isEmpty()) {
            out.all(own, node -> {
                head(node);
                exchanges(node, own);
            });
        }
        out.text(product.per());
    }

    private void head(Node node) {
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
        drivers(out, node.kind() == Node.Kind.OVERHEADS ? List.of() : node.drivers());
        Impacts scores = node.scores();
        Inventory inventory = node.inventory();
        out.figures(scores == null ? new double[0] : scores.toArray()).flag(inventory != null);
        if (inventory != null) {
            out.all(inventory.flows(), flow -> out.whole(flows.of(flow))).figures(inventory.amounts());
        }
    }

    static void drivers(Bytes to, List<Driver> drivers) {
        to.all(drivers, driver -> cell(to.text(driver.name()).figure(driver.value()), driver.cell()));
    }

    static void cell(Bytes to, Cell cell) {
        to.text(cell.file()).text(cell.sheet()).whole(cell.row()).whole(cell.column());
    }

    /** The product's own nodes are numbered first, and the shared ones after them. */
    private void exchanges(Node node, List<Node> own) {
        out.whole(node.exchanges().size());
        for (Exchange exchange : node.exchanges()) {
            InputRow row = exchange.origin();
            Node target = exchange.target();
            Basis basis = exchange.basis();
            out.whole(target.isShared() ? own.size() + numberOf(target) - 1 : own.indexOf(target))
                    .figure(exchange.amount())
                    .whole(routings.of(exchange.routing()))
                    .whole(numberOf(basis))
                    .whole(basis == null || basis.item().isEmpty() ? 0 : items.byValue(basis.item()))
                    .whole(row == null ? 0 : placeOf(row))
                    .whole(row == null ? 0 : row.row())
                    .whole(exchange.standards() + 1)
                    .flag(exchange.differsAtGate());
            if (exchange.differsAtGate()) {
                out.figure(exchange.amountAtGate());
            }
        }
    }

    /** From 1. */
    private int numberOf(Node shared) {
        if (shared.place() >= numbersOfTargets.length) {
            numbersOfTargets = Arrays.copyOf(numbersOfTargets, 2 * shared.place() + 1);
        }
        if (numbersOfTargets[shared.place()] == 0) {
            targets.add(shared);
            numbersOfTargets[shared.place()] = targets.size();
        }
        return numbersOfTargets[shared.place()];
    }

    /** That of the basis without its item. */
    private int numberOf(@Nullable Basis basis) {
        if (basis == null) {
            return 0;
        }
        if (lastBasis == null || !basis.isLike(lastBasis)) {
            lastBasis = basis;
            numberOfBasis = bases.byValue(basis.about(""));
        }
        return numberOfBasis;
    }

    private int placeOf(InputRow row) {
        Header header = row.header();
        Map<Unit, Integer> byUnit = placesOfHeaders.computeIfAbsent(header, key -> new IdentityHashMap<>(2));
        Integer known = byUnit.get(row.statedUnit());
        return known != null
                ? known
                : byUnit.computeIfAbsent(
                        row.statedUnit(),
                        unit -> places.byValue(new Place(
                                header.table().label(),
                                header.file(),
                                header.sheet(),
                                row.figureCell().column(),
                                unit.symbol())));
    }
}
