package footprint.output.history;

import footprint.basics.finding.Finding;
import footprint.basics.method.Impacts;
import footprint.basics.problem.Failure;
import footprint.basics.value.Lazy;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.input.rows.StandardId;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StudiedProduct;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;

/** A kept run's product system and results, read from its files. A product is decoded only when it is asked for. */
public final class Snapshot {
    public static final String SHARED = ".network";
    public static final String PRODUCTS = ".products";

    /** The version of the file format. Later versions of the program must still read it. In format 1, a product has at most one node of its own. */
    static final int FORMAT = 4;

    /** From this format on, a place has the unit of its rows, and a product its mass and its losses. */
    static final int WITH_UNITS = 4;

    /** From this format on, products stand in blocks with their findings, and the keys of overheads in a file of their own. */
    static final int IN_BLOCKS = 3;

    private static final String RESULTS = "results.csv";
    private final Shared shared;
    private final ProductBlocks products;

    /** A product's result as it was published. */
    public record Outline(String id, Result.Status status, Impacts total) {
        public static Outline of(Result result) {
            return new Outline(result.product().id(), result.status(), result.total());
        }
    }

    private record Shared(
            int format,
            Conditions conditions,
            Supplier<SnapshotReader> decoded,
            List<StandardId> standards,
            IOSupplier<byte[]> overheadKeys) {
        static Shared of(byte[] bytes, List<StandardId> standards, Object run, IOSupplier<byte[]> overheadKeys) {
            var body = Bytes.Reading.of(bytes);
            int format = body.whole();
            if (format < 1 || format > FORMAT) {
                throw new Failure("%s was written by a later version of Footprint.".formatted(run));
            }
            return new Shared(
                    format,
                    Conditions.read(body),
                    new Lazy<>(() -> SnapshotReader.read(body, format)),
                    standards,
                    overheadKeys);
        }
    }

    private Snapshot(Shared shared, ProductBlocks.Source source, long size) throws IOException {
        this.shared = shared;
        products = new ProductBlocks(source, size, shared.format, shared.decoded);
    }

    private static Snapshot read(Path run, List<StandardId> standards) throws IOException {
        Shared shared = Shared.of(
                Files.readAllBytes(run.resolve(SHARED)),
                standards,
                run,
                () -> Files.readAllBytes(run.resolve(OverheadKeys.NAME)));
        Path file = run.resolve(PRODUCTS);
        return new Snapshot(
                shared,
                shared.format < IN_BLOCKS
                        ? new PagedFile(file)::read
                        : (start, length) -> Disk.read(file, start, length),
                Files.size(file));
    }

    /** One with no products yet, from the bytes of a run's shared system; see {@link #within}. */
    public static Snapshot ofShared(byte[] bytes, List<StandardId> standards) {
        return within(Shared.of(bytes, standards, "The last run", OverheadKeys.NONE::toBytes), new byte[0]);
    }

    /** Empty for a run that has no snapshot, or a damaged one. */
    public static Optional<Snapshot> of(Path run, List<StandardId> standards) throws IOException {
        if (!Files.exists(run.resolve(SHARED))) {
            return Optional.empty();
        }
        Checksums checksums = Checksums.of(run);
        if (checksums.lists(SHARED)) {
            return checksums.isIntact(SHARED) && checksums.isIntact(PRODUCTS) && !checksums.isDamaged(OverheadKeys.NAME)
                    ? Optional.of(read(run, standards))
                    : Optional.empty();
        }
        // With no checksums, damage shows only as something that cannot be decoded. It must show now, and not in
        // mid-run.
        try {
            Snapshot snapshot = read(run, standards);
            snapshot.overheadKeys();
            snapshot.system();
            snapshot.keys().forEach(snapshot::per);
            // An emptied file decodes as a run with no products.
            return snapshot.keys().isEmpty()
                            && Files.readAllLines(run.resolve(RESULTS)).size() > 1
                    ? Optional.empty()
                    : Optional.of(snapshot);
        } catch (IOException | RuntimeException e) {
            return Optional.empty();
        }
    }

    /** Whether the run wrote one, even if that is damaged or lost by now. */
    public static boolean wasWritten(History.Kept run) {
        return run.number() > 0
                && Stream.of(SHARED, PRODUCTS, RESULTS)
                        .map(run.folder()::resolve)
                        .anyMatch(Files::exists);
    }

    /** What another process needs to know of these products, if it has the shared system. It may hold some others too. */
    public byte[] excerpt(List<String> keys) throws IOException {
        return products.excerpt(keys);
    }

    /** The same run, with only the products of an excerpt. */
    Snapshot within(byte[] excerpt) {
        return within(shared, excerpt);
    }

    private static Snapshot within(Shared shared, byte[] excerpt) {
        return Uncheck.get(() -> new Snapshot(
                shared, (start, length) -> ByteBuffer.wrap(excerpt).slice((int) start, length), excerpt.length));
    }

    public Conditions conditions() {
        return shared.conditions;
    }

    public Set<String> keys() {
        return products.keys();
    }

    public Optional<Outline> outline(String key) {
        return keys().contains(key) ? Optional.of(outline(products.of(key).in())) : Optional.empty();
    }

    private static Outline outline(Bytes.Reading in) {
        return new Outline(in.text(), Result.Status.valueOf(in.text()), Impacts.copyOf(in.figures()));
    }

    public Result result(String key) {
        return shared.decoded.get().solutions().calculate(product(products.of(key)));
    }

    StudiedProduct product(String key) {
        return product(products.of(key));
    }

    Solutions solutions() {
        return shared.decoded.get().solutions();
    }

    Node node(long key) {
        return shared.decoded.get().byKey().apply(key);
    }

    private StudiedProduct product(ProductBlocks.Stored stored) {
        return shared.decoded
                .get()
                .product(
                        outline(stored.in()).id,
                        stored.in(),
                        stored.lists().get().ofExchanges(),
                        shared.standards);
    }

    /** The amount that a product's result is for, such as "1 kg". Empty in a run of an earlier version, which kept only the reference amount. */
    public Optional<String> per(String key) {
        ProductBlocks.Stored stored = products.of(key);
        product(stored);
        return stored.in().buffer().hasRemaining() ? Optional.of(stored.in().text()) : Optional.empty();
    }

    /** All findings of a product. Empty in a run of an earlier version, which kept them in other files. */
    public Optional<List<Finding>> findings(String key) {
        if (shared.format < IN_BLOCKS) {
            return Optional.empty();
        }
        ProductBlocks.Stored stored = products.of(key);
        product(stored);
        stored.in().text();
        return Optional.of(stored.in()
                .all(() -> stored.lists().get().findings().get(stored.in().whole() - 1)));
    }

    public ProductSystem system() {
        return shared.decoded.get().system();
    }

    public OverheadKeys overheadKeys() {
        return shared.format < IN_BLOCKS
                ? OverheadKeys.of(system())
                : OverheadKeys.read(Bytes.Reading.of(Uncheck.get(shared.overheadKeys)));
    }

    /** A kept run spells growing-media as GROWING_MEDIA. */
    static String nameOf(StandardId standard) {
        return standard.label().toUpperCase(Locale.ROOT).replace('-', '_');
    }

    /** Whether it says which unit each result is for. */
    public boolean knowsLosses() {
        return shared.format >= WITH_UNITS;
    }
}
