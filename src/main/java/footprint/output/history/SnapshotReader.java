package footprint.output.history;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Flow;
import footprint.basics.method.Impacts;
import footprint.basics.method.Inventory;
import footprint.basics.method.LocatedFlow;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Failure;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.impact.solve.Solutions;
import footprint.input.rows.InputRow;
import footprint.input.rows.StandardId;
import footprint.input.table.Header;
import footprint.input.table.Table;
import footprint.inventory.system.Basis;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Driver;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.ProductSystemBuilder;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import footprint.inventory.system.StudiedProduct;
import footprint.inventory.system.UnitBasis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Builds a kept run's product system again from what {@link SnapshotWriter} wrote. Any thread may ask it for a product. */
record SnapshotReader(
        SnapshotReader.Lists lists, ProductSystem system, Solutions solutions, LongFunction<Node> byKey, int format) {

    /** What exchanges refer to by number. Before format 3, the item that a basis is for stood in its text. */
    record Lists(
            List<Place> places,
            List<StageRouting> routings,
            List<Basis> bases,
            @Nullable List<String> items,
            List<LocatedFlow> flows,
            List<Node> nodes) {}

    /** A column of figures in the input, with the unit of some of its rows. */
    record Place(Header header, Unit unit) {
        InputRow at(int row) {
            return new InputRow.OfKeptRun(header, row, unit);
        }
    }

    static Unit unit(Bytes.Reading in) {
        return Units.parse(in.text()).orElse(Unit.UNKNOWN);
    }

    static StageRouting routing(Bytes.Reading in) {
        return new StageRouting(
                in.all(() -> new StageRouting.Move(StageBucket.valueOf(in.text()), StageBucket.valueOf(in.text()))));
    }

    /** The lists come before the nodes, which the function reads or finds. */
    static Lists lists(Bytes.Reading in, int format, Function<List<LocatedFlow>, List<Node>> nodes) {
        List<Place> places = in.all(() -> new Place(
                new Header(Table.of(in.text(), "amount"), in.text(), in.text(), 0, Map.of("amount", in.whole())),
                format < Snapshot.WITH_UNITS ? Unit.UNKNOWN : unit(in)));
        List<StageRouting> routings = in.all(() -> routing(in));
        List<Basis> bases = in.all(() -> new Basis(Basis.Kind.valueOf(in.text()), in.text(), in.text()));
        List<String> items = format < Snapshot.IN_BLOCKS ? null : in.all(in::text);
        List<LocatedFlow> flows = in.all(() -> new LocatedFlow(
                new Flow(in.text(), in.text(), "", in.text(), "", "", false, Map.of(), Set.of()),
                in.text(),
                Impacts.copyOf(in.figures())));
        return new Lists(places, routings, bases, items, flows, nodes.apply(flows));
    }

    static SnapshotReader read(Bytes.Reading in, int format) {
        var builder = new ProductSystemBuilder();
        // The products are read later, one by one, and any of them may have amounts at the gate.
        builder.expectAmountsAtGate();
        Lists lists = lists(in, format, flows -> in.all(() -> node(in, builder, flows)));
        lists.nodes.forEach(node -> exchanges(in, builder, node, lists, lists.nodes::get));
        ProductSystem system = builder.build(List.of(), lists.nodes, List.of());
        builder.finish();
        return new SnapshotReader(lists, system, Solutions.of(system), system.byKey(), format);
    }

    /** The lists are those of the product's block. */
    StudiedProduct product(String id, Bytes.Reading in, Lists its, List<StandardId> standards) {
        String name = in.text();
        var kind = InputRow.Kind.valueOf(in.text());
        String stored = in.text();
        StandardId standard = standards.stream()
                .filter(known -> Snapshot.nameOf(known).equals(stored))
                .findFirst()
                .orElseThrow(() -> new Failure(
                        "'%s' follows rules that this version of Footprint does not know. Use the version that made the run."
                                .formatted(id)));
        double amount = in.figure();
        boolean hasLosses = format >= Snapshot.WITH_UNITS;
        double kilograms = hasLosses ? in.figure() : Double.NaN;
        double share = hasLosses ? in.figure() : 1;
        UnitBasis basis = hasLosses ? UnitBasis.valueOf(in.text()) : UnitBasis.SOLD;
        Cell place = cell(in);
        int shared = in.whole();
        Node node = shared > 0 ? its.nodes.get(shared - 1) : ownNodes(in, its);
        var header =
                new Header(Table.PRODUCTS, place.file(), place.sheet(), 0, Map.of("reference_amount", place.column()));
        var measure = new Measure(node.measure().unit(), Double.isNaN(kilograms) ? null : kilograms);
        return new StudiedProduct(
                new InputRow.Product(
                        header, place.row(), id, name, measure, kind, amount, "", standard, InputRow.Details.NONE),
                node,
                node.kind() == Node.Kind.DELIVERED ? node.exchanges().get(0).target() : node,
                share,
                basis,
                List.of(),
                "",
                0);
    }

    /** Returns the last, which is the product's. Before format 3 they were numbered after the shared nodes. */
    private Node ownNodes(Bytes.Reading in, Lists its) {
        var builder = new ProductSystemBuilder();
        var own = new ArrayList<Node>();
        int count = format == 1 ? 1 : in.whole();
        IntFunction<Node> ownFirst = number -> number < count ? own.get(number) : its.nodes.get(number - count);
        IntFunction<Node> ownLast =
                number -> number < its.nodes.size() ? its.nodes.get(number) : own.get(number - its.nodes.size());
        while (own.size() < count) {
            Node node = node(in, builder, its.flows);
            exchanges(in, builder, node, its, format < Snapshot.IN_BLOCKS ? ownLast : ownFirst);
            own.add(node);
        }
        builder.buildLeaves(own);
        return own.get(own.size() - 1);
    }

    private static Node node(Bytes.Reading in, ProductSystemBuilder builder, List<LocatedFlow> flows) {
        var kind = Node.Kind.valueOf(in.text());
        String id = in.text();
        String name = in.text();
        var measure = new Measure(unit(in), null);
        boolean hasUse = in.flag();
        boolean illustrative = in.flag();
        Node node = builder.node(kind, id, name, cell(in), measure);
        if (!hasUse) {
            builder.endAtCustomer(node);
        }
        builder.flag(node, illustrative ? DataFlags.ILLUSTRATIVE : DataFlags.NONE);
        builder.flag(node, in.flag() ? DataFlags.errorAt(cell(in)) : DataFlags.NONE);
        builder.flag(node, in.flag() ? DataFlags.gapAt(cell(in)) : DataFlags.NONE);
        drivers(in).forEach(driver -> builder.addDriver(node, driver));
        double[] scores = in.figures();
        Inventory inventory = in.flag() ? new Inventory(in.all(() -> flows.get(in.whole() - 1)), in.figures()) : null;
        if (scores.length > 0) {
            builder.score(node, Impacts.copyOf(scores), inventory);
        }
        return node;
    }

    static List<Driver> drivers(Bytes.Reading in) {
        return in.all(() -> {
            String what = in.text();
            double value = in.figure();
            return new Driver(what, cell(in), value);
        });
    }

    private static @Nullable Basis basis(Bytes.Reading in, Lists lists) {
        int number = in.whole();
        int item = lists.items == null ? 0 : in.whole();
        if (number == 0) {
            return null;
        }
        return item == 0
                ? lists.bases.get(number - 1)
                : lists.bases.get(number - 1).about(requireNonNull(lists.items).get(item - 1));
    }

    static Cell cell(Bytes.Reading in) {
        return new Cell(in.text(), in.text(), in.whole(), in.whole());
    }

    private static void exchanges(
            Bytes.Reading in, ProductSystemBuilder builder, Node node, Lists lists, IntFunction<Node> targets) {
        for (int left = in.whole(); left > 0; left--) {
            Node target = targets.apply(in.whole());
            double amount = in.figure();
            StageRouting routing = lists.routings.get(in.whole() - 1);
            Basis basis = basis(in, lists);
            int place = in.whole();
            int row = in.whole();
            int standards = in.whole() - 1;
            builder.addShare(
                    node,
                    new Exchange(
                            target,
                            amount,
                            routing,
                            place == 0 ? null : lists.places.get(place - 1).at(row),
                            basis,
                            standards,
                            in.flag() ? in.figure() : Double.NaN));
        }
    }
}
