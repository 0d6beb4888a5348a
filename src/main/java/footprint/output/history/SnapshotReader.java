package footprint.output.history;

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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds a kept run's product system again from what {@link SnapshotWriter} wrote. Any thread may ask it for a product. */
record SnapshotReader(SnapshotReader.Lists lists, ProductSystem system, Solutions solutions, int format) {

    /** What exchanges refer to by number. */
    record Lists(
            List<Header> places,
            List<StageRouting> routings,
            List<Basis> bases,
            List<LocatedFlow> flows,
            List<Node> nodes) {}

    static SnapshotReader read(Bytes.Reading in, int format) {
        List<Header> places = in.all(
                () -> new Header(Table.of(in.text(), "amount"), in.text(), in.text(), 0, Map.of("amount", in.whole())));
        List<StageRouting> routings = in.all(() -> new StageRouting(
                in.all(() -> new StageRouting.Move(StageBucket.valueOf(in.text()), StageBucket.valueOf(in.text())))));
        List<Basis> bases = in.all(() -> new Basis(Basis.Kind.valueOf(in.text()), in.text(), in.text()));
        List<LocatedFlow> flows = in.all(() -> new LocatedFlow(
                new Flow(in.text(), in.text(), "", in.text(), "", "", false, Map.of(), Set.of()),
                in.text(),
                Impacts.copyOf(in.figures())));
        var builder = new ProductSystemBuilder();
        // The products are read later, one by one, and any of them may have amounts at the gate.
        builder.expectAmountsAtGate();
        var lists = new Lists(places, routings, bases, flows, in.all(() -> node(in, builder, flows)));
        lists.nodes.forEach(node -> exchanges(in, builder, node, lists, List.of()));
        ProductSystem system = builder.build(List.of(), lists.nodes, List.of());
        builder.finish();
        return new SnapshotReader(lists, system, Solutions.of(system), format);
    }

    StudiedProduct product(String id, Bytes.Reading in, List<StandardId> standards) {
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
        Cell place = cell(in);
        int shared = in.whole();
        Node node = shared > 0 ? lists.nodes.get(shared - 1) : ownNodes(in);
        var header =
                new Header(Table.PRODUCTS, place.file(), place.sheet(), 0, Map.of("reference_amount", place.column()));
        return StudiedProduct.of(
                new InputRow.Product(
                        header,
                        place.row(),
                        id,
                        name,
                        node.measure(),
                        kind,
                        amount,
                        "",
                        standard,
                        InputRow.Details.NONE),
                node,
                0);
    }

    /** Returns the last, which is the product's. They are numbered after the shared nodes. */
    private Node ownNodes(Bytes.Reading in) {
        var builder = new ProductSystemBuilder();
        var own = new ArrayList<Node>();
        for (int left = format == 1 ? 1 : in.whole(); left > 0; left--) {
            Node node = node(in, builder, lists.flows);
            exchanges(in, builder, node, lists, own);
            own.add(node);
        }
        builder.buildLeaves(own);
        return own.get(own.size() - 1);
    }

    private static Node node(Bytes.Reading in, ProductSystemBuilder builder, List<LocatedFlow> flows) {
        var kind = Node.Kind.valueOf(in.text());
        String id = in.text();
        String name = in.text();
        var measure = new Measure(Units.parse(in.text()).orElse(Unit.UNKNOWN), null);
        boolean hasUse = in.flag();
        boolean illustrative = in.flag();
        Node node = builder.node(kind, id, name, cell(in), measure);
        if (!hasUse) {
            builder.endAtCustomer(node);
        }
        builder.flag(node, illustrative ? DataFlags.ILLUSTRATIVE : DataFlags.NONE);
        builder.flag(node, in.flag() ? DataFlags.errorAt(cell(in)) : DataFlags.NONE);
        builder.flag(node, in.flag() ? DataFlags.gapAt(cell(in)) : DataFlags.NONE);
        for (int left = in.whole(); left > 0; left--) {
            String what = in.text();
            double value = in.figure();
            builder.addDriver(node, new Driver(what, cell(in), value));
        }
        double[] scores = in.figures();
        Inventory inventory = in.flag() ? new Inventory(in.all(() -> flows.get(in.whole() - 1)), in.figures()) : null;
        if (scores.length > 0) {
            builder.score(node, Impacts.copyOf(scores), inventory);
        }
        return node;
    }

    private static Cell cell(Bytes.Reading in) {
        return new Cell(in.text(), in.text(), in.whole(), in.whole());
    }

    private static void exchanges(
            Bytes.Reading in, ProductSystemBuilder builder, Node node, Lists lists, List<Node> own) {
        for (int left = in.whole(); left > 0; left--) {
            int number = in.whole();
            Node target = number < lists.nodes.size() ? lists.nodes.get(number) : own.get(number - lists.nodes.size());
            double amount = in.figure();
            StageRouting routing = lists.routings.get(in.whole() - 1);
            int basis = in.whole();
            int place = in.whole();
            int row = in.whole();
            int standards = in.whole() - 1;
            builder.addShare(
                    node,
                    new Exchange(
                            target,
                            amount,
                            routing,
                            place == 0 ? null : new InputRow.OfKeptRun(lists.places.get(place - 1), row),
                            basis == 0 ? null : lists.bases.get(basis - 1),
                            standards,
                            in.flag() ? in.figure() : Double.NaN));
        }
    }
}
