package footprint.app.store;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.input.rows.ExchangeRowBlock;
import footprint.input.sheet.Sheet;
import footprint.output.history.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** What was parsed from each file, by the hash of its content. A block that is lost or damaged is simply parsed again. */
public final class ParsedFiles {
    /** Raise this when parsing or the stored form changes. */
    private static final int FORMAT = 2;

    private final @Nullable Path folder;
    private final Set<String> used = ConcurrentHashMap.newKeySet();
    private final java.util.concurrent.atomic.AtomicInteger hits = new java.util.concurrent.atomic.AtomicInteger();

    /** The content of a spreadsheet or of an ILCD archive, and what its reader had to say. */
    public record Parsed(List<Sheet> sheets, List<ProcessDataset> processes, List<Problem> warnings) {}

    /** A file that holds only inputs and emissions, none of them refused. It is kept as typed rows, which need no second look. */
    public record Bill(ExchangeRowBlock rows, List<Problem> warnings) {}

    /** With no folder, nothing is kept. */
    ParsedFiles(@Nullable Path folder) {
        this.folder = folder;
    }

    public Optional<Parsed> recall(String file, String hash) {
        return read(nameOf(file, hash)).map(in -> ParsedForm.read(in, file));
    }

    public void keep(String file, String hash, Parsed parsed) {
        write(nameOf(file, hash), () -> ParsedForm.write(parsed));
    }

    /** The key stands for the file's content and all else that its typed rows depend on. */
    public Optional<Bill> recallBill(String file, String key) {
        return read(key).map(in -> BillForm.read(in, file));
    }

    public void keep(String key, Bill bill) {
        write(key, () -> BillForm.write(bill));
    }

    private static String nameOf(String file, String hash) {
        return "%d-%s-%s".formatted(FORMAT, hash, Words.squash(file.substring(file.lastIndexOf('.') + 1)));
    }

    /** Its faults are unchecked, as the input file is not to blame. */
    private Optional<Bytes.Reading> read(String name) {
        byte[] kept = folder != null && Files.exists(folder.resolve(name))
                ? Uncheck.apply(Files::readAllBytes, folder.resolve(name))
                : new byte[0];
        if (kept.length <= Long.BYTES || ByteBuffer.wrap(kept).getLong() != checksum(kept, Long.BYTES)) {
            return Optional.empty();
        }
        used.add(name);
        hits.incrementAndGet();
        return Optional.of(new Bytes.Reading(ByteBuffer.wrap(kept).position(Long.BYTES)));
    }

    private void write(String name, Supplier<byte[]> content) {
        if (folder == null) {
            return;
        }
        used.add(name);
        byte[] block = content.get();
        try (OutputStream out =
                Files.newOutputStream(Files.createDirectories(folder).resolve(name))) {
            out.write(
                    ByteBuffer.allocate(Long.BYTES).putLong(checksum(block, 0)).array());
            out.write(block);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
