package footprint.output.bundle;

import footprint.output.files.Columns;
import footprint.output.files.Csv;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** manifest.csv: what a bundle is about, its settings, and the hash of each file that it holds or refers to. */
public record Manifest(List<Entry> entries) {
    public static final String NAME = "manifest.csv";

    /** Later versions must still read these names. */
    public enum Kind {
        PROGRAM,

        /** The id of a product, or the organisation. */
        SUBJECT,

        SETTING,

        /** A file of the input folder or of the jobs, which the bundle holds. */
        SOURCE,

        /** A file of background data or of the method, which it does not hold. */
        REFERRED,

        /** A file that was made from those. */
        DOCUMENT
    }

    /** The value of a file is its SHA-256. */
    public record Entry(Kind kind, String name, String value) {}

    /** By their names, in order. */
    public Map<String, String> of(Kind kind) {
        return entries.stream()
                .filter(entry -> entry.kind == kind)
                .collect(Collectors.toMap(Entry::name, Entry::value, (one, other) -> one, LinkedHashMap::new));
    }

    public byte[] toBytes() throws IOException {
        var out = new ByteArrayOutputStream();
        Columns.<Entry>none()
                .label("kind", Entry::kind)
                .text("name", Entry::name)
                .text("value", Entry::value)
                .write(out, entries.stream());
        return out.toByteArray();
    }

    /** Empty if it is no manifest that this version knows. */
    public static Optional<Manifest> read(byte[] bytes) {
        var entries = new ArrayList<Entry>();
        try {
            Csv.read(
                    new ByteArrayInputStream(bytes),
                    Long.MAX_VALUE,
                    row -> entries.add(new Entry(
                            Kind.valueOf(row.get("kind").toUpperCase(Locale.ROOT)),
                            Csv.text(row, "name"),
                            Csv.text(row, "value"))));
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            return Optional.empty();
        }
        return Optional.of(new Manifest(List.copyOf(entries)))
                .filter(manifest -> !manifest.of(Kind.SUBJECT).isEmpty());
    }
}
