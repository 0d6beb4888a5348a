package footprint.output.history;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Flow;
import footprint.basics.method.Inventory;
import footprint.basics.method.LocatedFlow;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.input.rows.InputRow;
import footprint.input.table.Header;
import footprint.input.table.Table;
import footprint.inventory.system.Basis;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Driver;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A kept run's lines and results. A product is decoded only when it is asked for. */
public final class Snapshot {
    public static final String SHARED = ".network";
    public static final String PRODUCTS = ".products";

    /** Later versions must go on reading this one. */
    static final int FORMAT = 1;

    private final Conditions conditions;
    private final Bytes.Reading body;
    private final Map<String, ByteBuffer> products = new LinkedHashMap<>();
    private @Nullable Decoded decoded;

    /** A product's result as it was published. */
    public record Outline(String id, Result.Status status, double[] total) {
        public static Outline of(Result result) {
            return new Outline(result.product().id(), result.status(), result.total());
        }
    }

    private Snapshot(Path run) throws IOException {
        body = map(run.resolve(SHARED));
        if (body.whole() != FORMAT) {
            throw new Failure("%s was written by a later version of Footprint.".formatted(run));
        }
        conditions = Conditions.read(body);
        for (var all = map(run.resolve(PRODUCTS)); all.buffer().hasRemaining(); ) {
            Bytes.Reading product = all.block();
            products.put(Words.key(product.text()), product.buffer().rewind());
        }
    }

    /** Empty for a run that kept no lines. */
    public static Optional<Snapshot> of(Path run) throws IOException {
        try {
            return Files.exists(run.resolve(SHARED)) ? Optional.of(new Snapshot(run)) : Optional.empty();
        } catch (java.nio.BufferUnderflowException | IndexOutOfBoundsException | java.nio.file.NoSuchFileException e) {
            return Optional.empty();
        }
    }

    private static Bytes.Reading map(Path file) throws IOException {
        try (var channel = FileChannel.open(file)) {
            return new Bytes.Reading(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
        }
    }

    public Conditions conditions() {
        return conditions;
    }

    public Set<String> keys() {
        return products.keySet();
    }

    public Optional<Outline> outline(String key) {
        return Optional.ofNullable(products.get(key)).map(bytes -> outline(new Bytes.Reading(bytes.duplicate())));
    }

    private static Outline outline(Bytes.Reading in) {
        return new Outline(in.text(), Result.Status.valueOf(in.text()), in.figures());
    }

    public Result result(String key) {
        var in = new Bytes.Reading(requireNonNull(products.get(key)).duplicate());
        return decoded().solutions.calculate(decoded().product(outline(in).id, in));
    }

    public ProductSystem system() {
        return decoded().system;
    }

    private synchronized Decoded decoded() {
        if (decoded == null) {
            decoded = new Decoded(body);
        }
        return decoded;
    }

    private static final class Decoded {
        private final List<Header> places;
        private final List<StageRouting> routings;
        private final List<Basis> bases;
        private final List<LocatedFlow> flows;
        private final List<Node> nodes;
        private final Map<Exchange, Exchange> atGate = new IdentityHashMap<>();
        private final ProductSystem system;
        private final Solutions solutions;

        Decoded(Bytes.Reading in) {
            places = in.all(() ->
                    new Header(Table.of(in.text(), "amount"), in.text(), in.text(), 0, Map.of("amount", in.whole())));
            routings = in.all(() -> new StageRouting(in.all(
                    () -> new StageRouting.Move(StageBucket.valueOf(in.text()), StageBucket.valueOf(in.text())))));
            bases = in.all(() -> new Basis(Basis.Kind.valueOf(in.text()), in.text(), in.text()));
            flows = in.all(() -> new LocatedFlow(
                    new Flow(in.text(), in.text(), "", in.text(), "", false, Map.of(), Set.of()),
                    in.text(),
                    in.figures()));
            nodes = in.all(() -> head(in));
            nodes.forEach(node -> lines(in, node));
            system = ProductSystem.of(List.of(), nodes, List.of(), atGate);
            solutions = Solutions.of(system, new Problems());
        }

        ProductSystem.StudiedProduct product(String id, Bytes.Reading in) {
            String name = in.text();
            var kind = InputRow.Kind.valueOf(in.text());
            var standard = InputRow.Rules.valueOf(in.text());
            double amount = in.figure();
            Cell place = cell(in);
            int shared = in.whole();
            Node node = shared > 0 ? nodes.get(shared - 1) : ProductSystem.complete(lines(in, head(in)));
            var header = new Header(
                    Table.PRODUCTS, place.file(), place.sheet(), 0, Map.of("reference_amount", place.column()));
            return new ProductSystem.StudiedProduct(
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
                    node,
                    1,
                    Set.of(),
                    "",
                    0);
        }

        private Node head(Bytes.Reading in) {
            var kind = Node.Kind.valueOf(in.text());
            String id = in.text();
            String name = in.text();
            var measure = new Measure(Units.parse(in.text()).orElse(Unit.UNKNOWN), null);
            boolean hasUse = in.flag();
            boolean illustrative = in.flag();
            Node node = new Node(kind, id, cell(in), measure).named(name);
            if (!hasUse) {
                node.endAtCustomer();
            }
            node.flag(illustrative ? DataFlags.ILLUSTRATIVE : DataFlags.NONE);
            node.flag(in.flag() ? DataFlags.errorAt(cell(in)) : DataFlags.NONE);
            node.flag(in.flag() ? DataFlags.gapAt(cell(in)) : DataFlags.NONE);
            in.all(() -> {
                        String what = in.text();
                        double value = in.figure();
                        return new Driver(what, cell(in), value);
                    })
                    .forEach(node::drive);
            double[] scores = in.figures();
            Inventory inventory =
                    in.flag() ? new Inventory(in.all(() -> flows.get(in.whole() - 1)), in.figures()) : null;
            if (scores.length > 0) {
                node.score(scores, inventory);
            }
            return node;
        }

        private static Cell cell(Bytes.Reading in) {
            return new Cell(in.text(), in.text(), in.whole(), in.whole());
        }

        private Node lines(Bytes.Reading in, Node node) {
            for (int left = in.whole(); left > 0; left--) {
                Node target = nodes.get(in.whole());
                double amount = in.figure();
                StageRouting routing = routings.get(in.whole() - 1);
                int basis = in.whole();
                int place = in.whole();
                int row = in.whole();
                int rules = in.whole() - 1;
                var exchange = new Exchange(
                        target,
                        amount,
                        routing,
                        place == 0 ? null : new InputRow.OfKeptRun(places.get(place - 1), row),
                        basis == 0 ? null : bases.get(basis - 1),
                        rules);
                node.addShare(exchange);
                if (in.flag()) {
                    atGate.put(exchange, exchange.withAmount(in.figure()));
                }
            }
            return node;
        }
    }
}
