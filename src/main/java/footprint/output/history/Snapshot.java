package footprint.output.history;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.StandardId;
import footprint.inventory.system.ProductSystem;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A kept run's product system and results, read from its files. A product is decoded only when it is asked for. */
public final class Snapshot {
    public static final String SHARED = ".network";
    public static final String PRODUCTS = ".products";

    /** The version of the file format. Later versions of the program must still read it. */
    static final int FORMAT = 1;

    private final Conditions conditions;
    private final Bytes.Reading body;
    private final List<StandardId> standards;
    private final Map<String, ByteBuffer> products;
    private @Nullable SnapshotReader decoded;

    /** A product's result as it was published. */
    public record Outline(String id, Result.Status status, Impacts total) {
        public static Outline of(Result result) {
            return new Outline(result.product().id(), result.status(), result.total());
        }
    }

    private Snapshot(
            Conditions conditions, Bytes.Reading body, List<StandardId> standards, Map<String, ByteBuffer> products) {
        this.conditions = conditions;
        this.body = body;
        this.standards = standards;
        this.products = products;
    }

    private static Snapshot read(Path run, List<StandardId> standards) throws IOException {
        Bytes.Reading body = map(run.resolve(SHARED));
        if (body.whole() != FORMAT) {
            throw new Failure("%s was written by a later version of Footprint.".formatted(run));
        }
        Conditions conditions = Conditions.read(body);
        var products = new LinkedHashMap<String, ByteBuffer>();
        for (var all = map(run.resolve(PRODUCTS)); all.buffer().hasRemaining(); ) {
            Bytes.Reading product = all.block();
            products.put(Words.key(product.text()), product.buffer().rewind());
        }
        return new Snapshot(conditions, body, standards, products);
    }

    /** Empty for a run that has no snapshot, or whose snapshot is cut short. */
    public static Optional<Snapshot> of(Path run, List<StandardId> standards) throws IOException {
        try {
            return Files.exists(run.resolve(SHARED)) ? Optional.of(read(run, standards)) : Optional.empty();
        } catch (BufferUnderflowException | IndexOutOfBoundsException | NoSuchFileException e) {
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
        return Collections.unmodifiableSet(products.keySet());
    }

    public Optional<Outline> outline(String key) {
        return Optional.ofNullable(products.get(key)).map(bytes -> outline(new Bytes.Reading(bytes.duplicate())));
    }

    private static Outline outline(Bytes.Reading in) {
        return new Outline(in.text(), Result.Status.valueOf(in.text()), Impacts.copyOf(in.figures()));
    }

    public Result result(String key) {
        var in = new Bytes.Reading(requireNonNull(products.get(key)).duplicate());
        return decoded().solutions().calculate(decoded().product(outline(in).id, in, standards));
    }

    public ProductSystem system() {
        return decoded().system();
    }

    private synchronized SnapshotReader decoded() {
        if (decoded == null) {
            decoded = SnapshotReader.read(body);
        }
        return decoded;
    }

    /** A kept run spells growing-media as GROWING_MEDIA. */
    static String nameOf(StandardId standard) {
        return standard.label().toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
