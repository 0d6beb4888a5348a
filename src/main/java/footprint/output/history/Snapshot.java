package footprint.output.history;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.StandardId;
import footprint.inventory.system.ProductSystem;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** A kept run's product system and results, read from its files. A product is decoded only when it is asked for. */
public final class Snapshot {
    public static final String SHARED = ".network";
    public static final String PRODUCTS = ".products";

    private static final String RESULTS = "results.csv";

    /** The version of the file format. Later versions of the program must still read it. In format 1, a product has at most one node of its own. */
    static final int FORMAT = 2;

    private final Conditions conditions;
    private final Bytes.Reading body;
    private final int format;
    private final List<StandardId> standards;
    private final PagedFile file;
    private final Map<String, Place> products;
    private @Nullable SnapshotReader decoded;

    /** A product's result as it was published. */
    public record Outline(String id, Result.Status status, Impacts total) {
        public static Outline of(Result result) {
            return new Outline(result.product().id(), result.status(), result.total());
        }
    }

    private record Place(long start, int length) {}

    private Snapshot(
            int format,
            Conditions conditions,
            Bytes.Reading body,
            List<StandardId> standards,
            PagedFile file,
            Map<String, Place> products) {
        this.file = file;
        this.conditions = conditions;
        this.body = body;
        this.format = format;
        this.standards = standards;
        this.products = products;
    }

    private static Snapshot read(Path run, List<StandardId> standards) throws IOException {
        var body = new Bytes.Reading(ByteBuffer.wrap(Files.readAllBytes(run.resolve(SHARED))));
        int format = body.whole();
        if (format < 1 || format > FORMAT) {
            throw new Failure("%s was written by a later version of Footprint.".formatted(run));
        }
        Conditions conditions = Conditions.read(body);
        var file = new PagedFile(run.resolve(PRODUCTS));
        var products = new LinkedHashMap<String, Place>();
        for (long position = 0; position < file.size(); ) {
            var head = new Bytes.Reading(file.read(position, (int) Math.min(Long.BYTES, file.size() - position)));
            int length = head.whole();
            var place = new Place(position + head.buffer().position(), length);
            products.put(Words.key(new Bytes.Reading(file.read(place.start, length)).text()), place);
            position = place.start + length;
        }
        return new Snapshot(format, conditions, body, standards, file, products);
    }

    /** Empty for a run that has no snapshot, or a damaged one. */
    public static Optional<Snapshot> of(Path run, List<StandardId> standards) throws IOException {
        if (!Files.exists(run.resolve(SHARED))) {
            return Optional.empty();
        }
        Checksums checksums = Checksums.of(run);
        if (checksums.lists(SHARED)) {
            return checksums.isIntact(SHARED) && checksums.isIntact(PRODUCTS)
                    ? Optional.of(read(run, standards))
                    : Optional.empty();
        }
        // With no checksums, damage shows only as something that cannot be decoded. It must show now, and not in
        // mid-run.
        try {
            Snapshot snapshot = read(run, standards);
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

    private Bytes.Reading bytesAt(Place place) {
        return new Bytes.Reading(Uncheck.get(() -> file.read(place.start, place.length)));
    }

    public Conditions conditions() {
        return conditions;
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(products.keySet());
    }

    public Optional<Outline> outline(String key) {
        return Optional.ofNullable(products.get(key)).map(place -> outline(bytesAt(place)));
    }

    private static Outline outline(Bytes.Reading in) {
        return new Outline(in.text(), Result.Status.valueOf(in.text()), Impacts.copyOf(in.figures()));
    }

    public Result result(String key) {
        Bytes.Reading in = bytesAt(requireNonNull(products.get(key)));
        return decoded().solutions().calculate(decoded().product(outline(in).id, in, standards));
    }

    /** What a product's result is for, such as "1 kg". Empty in a run of an earlier version, which kept only the reference amount. */
    public Optional<String> per(String key) {
        Bytes.Reading in = bytesAt(requireNonNull(products.get(key)));
        decoded().product(outline(in).id, in, standards);
        return in.buffer().hasRemaining() ? Optional.of(in.text()) : Optional.empty();
    }

    public ProductSystem system() {
        return decoded().system();
    }

    private synchronized SnapshotReader decoded() {
        if (decoded == null) {
            decoded = SnapshotReader.read(body, format);
        }
        return decoded;
    }

    /** A kept run spells growing-media as GROWING_MEDIA. */
    static String nameOf(StandardId standard) {
        return standard.label().toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
