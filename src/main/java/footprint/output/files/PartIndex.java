package footprint.output.files;

import footprint.output.history.Bytes;
import footprint.output.history.Checksums;
import footprint.output.history.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOSupplier;

/** Where the parts of a run's shards lie in its files. Only the build that wrote an index reads it, so its format is free to change. Any thread may use it. */
public final class PartIndex {
    public static final PartIndex NONE = new PartIndex(Path.of(""), List.of());
    private final Path run;
    private final List<Entry> entries;
    private final Map<Long, Entry> byFingerprint;

    private record Span(String file, long start, int length, long checksum) {}

    private record Entry(long fingerprint, int number, List<Span> stretches, List<Span> wholeFiles) {}

    private PartIndex(Path run, List<Entry> entries) {
        this.run = run;
        this.entries = entries;
        byFingerprint = entries.stream()
                .collect(Collectors.toMap(Entry::fingerprint, Function.identity(), (one, other) -> one));
    }

    /** That of a kept run; empty if it is damaged, or another build's. */
    public static PartIndex ofKept(Path run, String build) throws IOException {
        return Checksums.of(run).isIntact(PartFiles.INDEX) ? of(run, build) : NONE;
    }

    /** That of the run that is being written. */
    public static PartIndex of(Path run, String build) throws IOException {
        var in = Bytes.Reading.of(Files.readAllBytes(run.resolve(PartFiles.INDEX)));
        Supplier<Span> span = () -> new Span(in.text(), in.large(), in.whole(), in.large());
        var entries = new ArrayList<Entry>();
        for (boolean isOurs = in.text().equals(build); isOurs && in.buffer().hasRemaining(); ) {
            entries.add(new Entry(in.large(), in.whole(), in.all(span), in.all(span)));
        }
        return new PartIndex(run, entries);
    }

    /** What each shard added to one file, in order. Each is read when it is asked for. */
    public List<IOSupplier<byte[]>> stretchesOf(String file) {
        return entries.stream()
                .flatMap(entry -> entry.stretches.stream())
                .filter(span -> span.file.equals(file))
                .<IOSupplier<byte[]>>map(span -> () ->
                        Disk.read(run.resolve(file), span.start, span.length).array())
                .toList();
    }

    /** Where each shard's stretch of one file starts. */
    public long[] startsIn(String file) {
        return entries.stream()
                .flatMap(entry -> entry.stretches.stream())
                .filter(span -> span.file.equals(file))
                .mapToLong(Span::start)
                .toArray();
    }

    /**
     * The part with this fingerprint, or those of its stretches and files that are wanted. Empty if there is none, or if any
     * of those has been changed since, as by saving a file in a spreadsheet.
     */
    public Optional<ShardPart> part(long fingerprint, Predicate<String> isWanted) {
        Entry entry = byFingerprint.get(fingerprint);
        ShardPart part = ShardPart.empty();
        boolean isWhole = entry != null
                && entry.stretches.stream()
                        .allMatch(span -> !isWanted.test(span.file) || read(span, span.file, part.stretches()))
                && entry.wholeFiles.stream()
                        .allMatch(span -> !isWanted.test(span.file)
                                || read(span, PartFiles.pathOf(span.file, entry.number), part.wholeFiles()));
        return isWhole ? Optional.of(part) : Optional.empty();
    }

    private boolean read(Span span, String path, Map<String, byte[]> into) {
        try {
            byte[] bytes = Disk.read(run.resolve(path), span.start, span.length).array();
            into.put(span.file, bytes);
            return Checksums.of(bytes, 0) == span.checksum;
        } catch (IOException e) {
            return false;
        }
    }
}
