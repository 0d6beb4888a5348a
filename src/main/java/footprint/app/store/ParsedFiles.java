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
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** What was parsed from each file, by the hash of its content and the build that parsed it. A block that is lost or damaged is simply parsed again. */
public final class ParsedFiles {

    private final @Nullable Path folder;
    private final String build;
    private final Set<String> used = ConcurrentHashMap.newKeySet();
    private final AtomicInteger hits = new AtomicInteger();

    /** The content of a spreadsheet or of an ILCD archive, and what its reader had to say. */
    public record Parsed(List<Sheet> sheets, List<ProcessDataset> processes, List<Problem> warnings) {}

    /** A file that holds only inputs and emissions, none of them refused. It is kept as typed rows, which need no second look. */
    public record Bill(ExchangeRowBlock rows, List<Problem> warnings) {}

    /** With no folder, nothing is kept. */
    ParsedFiles(@Nullable Path folder, String build) {
        this.build = build;
        this.folder = folder;
    }

    public Optional<Parsed> recall(String file, String hash) {
        return read(keyOf(file, hash)).map(in -> ParsedForm.read(in, file));
    }

    public void keep(String file, String hash, Parsed parsed) {
        write(keyOf(file, hash), () -> ParsedForm.write(parsed));
    }

    /** The key stands for the file's content and all else that its typed rows depend on. */
    public Optional<Bill> recallBill(String file, String key) {
        return read(key).map(in -> BillForm.read(in, file));
    }

    public void keep(String key, Bill bill) {
        write(key, () -> BillForm.write(bill));
    }

    /** Its faults are unchecked, as the input file is not to blame. */
    private Optional<Bytes.Reading> read(String key) {
        String name = nameOf(key);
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

    private void write(String key, Supplier<byte[]> content) {
        String name = nameOf(key);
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

    /** The same bytes read differently under another ending. */
    private static String keyOf(String file, String hash) {
        return hash + Words.squash(file.substring(file.lastIndexOf('.') + 1));
    }

    private String nameOf(String key) {
        return DigestUtils.sha256Hex(build + "/" + key);
    }
}
