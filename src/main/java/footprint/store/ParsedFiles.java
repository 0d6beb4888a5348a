package footprint.store;

import footprint.history.Bytes;
import footprint.ilcd.IlcdProcess;
import footprint.problem.Problem;
import footprint.problem.Words;
import footprint.sheet.Sheet;
import footprint.sheet.Unreadable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** What was parsed from each file, by the hash of its content. A block that is lost or damaged is simply parsed again. */
public final class ParsedFiles {
    /** Raise this when parsing or the stored form changes. */
    private static final int FORMAT = 2;

    private final @Nullable Path folder;
    private final Set<String> used = ConcurrentHashMap.newKeySet();
    private final java.util.concurrent.atomic.AtomicInteger hits = new java.util.concurrent.atomic.AtomicInteger();

    /** The content of a spreadsheet or of an ILCD archive, and what its reader had to say. */
    public record Parsed(List<Sheet> sheets, List<IlcdProcess> processes, List<Problem> warnings) {}

    public interface Parser {
        Parsed parse() throws Unreadable, IOException;
    }

    /** With no folder, nothing is kept. */
    ParsedFiles(@Nullable Path folder) {
        this.folder = folder;
    }

    public Parsed of(String file, String hash, Parser parser) throws Unreadable, IOException {
        if (folder == null) {
            return parser.parse();
        }
        String name = "%d-%s-%s".formatted(FORMAT, hash, Words.squash(file.substring(file.lastIndexOf('.') + 1)));
        used.add(name);
        byte[] kept = Files.exists(folder.resolve(name)) ? Files.readAllBytes(folder.resolve(name)) : new byte[0];
        if (kept.length > Long.BYTES && ByteBuffer.wrap(kept).getLong() == checksum(kept, Long.BYTES)) {
            hits.incrementAndGet();
            return ParsedForm.read(new Bytes.Reading(ByteBuffer.wrap(kept).position(Long.BYTES)), file);
        }
        Parsed parsed = parser.parse();
        byte[] block = ParsedForm.write(parsed);
        try {
            Files.write(
                    Files.createDirectories(folder).resolve(name),
                    ByteBuffer.allocate(Long.BYTES + block.length)
                            .putLong(checksum(block, 0))
                            .put(block)
                            .array());
        } catch (IOException e) {
            // The input file is not to blame.
            throw new UncheckedIOException(e);
        }
        return parsed;
    }

    private static long checksum(byte[] bytes, int from) {
        var crc = new CRC32();
        crc.update(bytes, from, bytes.length - from);
        return crc.getValue();
    }

    public int hits() {
        return hits.get();
    }

    /** Deletes what this run did not ask for. */
    public void prune() throws IOException {
        if (folder != null && Files.isDirectory(folder)) {
            try (Stream<Path> blocks = Files.list(folder)) {
                for (Path block : blocks.filter(path -> !used.contains(String.valueOf(path.getFileName())))
                        .toList()) {
                    Files.delete(block);
                }
            }
        }
    }
}
