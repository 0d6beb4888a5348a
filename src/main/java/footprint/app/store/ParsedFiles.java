package footprint.app.store;

import footprint.basics.method.Method;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.input.rows.ExchangeRowBlock;
import footprint.input.rows.FileRows;
import footprint.input.sheet.Sheet;
import footprint.output.history.Bytes;
import footprint.output.history.Checksums;
import footprint.output.history.Disk;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * What was parsed from each file, by the hash of its content and the build that parsed it. Several processes may use it at
 * once, with no lock: a block that is lost, damaged or could not be written is simply parsed again.
 */
public final class ParsedFiles {
    private final @Nullable Path folder;
    private final String build;
    private final @Nullable ResidentFiles resident;
    private final Set<String> used = ConcurrentHashMap.newKeySet();
    private final AtomicInteger hits = new AtomicInteger();

    /** The content of a spreadsheet or of an ILCD archive, and what its reader had to say. */
    public record Parsed(List<Sheet> sheets, List<ProcessDataset> processes, List<Problem> warnings) {}

    /** A file that holds only inputs and emissions, none of them refused. It is kept as typed rows, which need no second look. */
    public record Bill(ExchangeRowBlock rows, List<Problem> warnings, String layouts) {}

    /** With no folder, nothing is kept. */
    public ParsedFiles(@Nullable Path folder, String build) {
        this(folder, build, null);
    }

    ParsedFiles(@Nullable Path folder, String build, @Nullable ResidentFiles resident) {
        this.build = build;
        this.folder = folder;
        this.resident = resident;
    }

    /** A file's rows, if this process still has them from its last run. The key is as for a bill, and the hash as for the cells. */
    public Optional<FileRows> recallRows(String file, String key, String hash) {
        Optional<FileRows> rows = resident == null ? Optional.empty() : resident.recall(file, key);
        // The next process still needs the blocks.
        rows.ifPresent(found -> used.addAll(List.of(nameOf(key), nameOf(keyOf(file, hash)))));
        return counted(rows);
    }

    /** Holds them for the next run, if this process makes one. */
    public FileRows hold(String file, String key, FileRows rows) {
        if (resident != null) {
            resident.hold(file, key, rows);
        }
        return rows;
    }

    public Optional<Parsed> recall(String file, String hash) {
        return counted(recallAgain(file, hash));
    }

    /** The same, for a file that has been counted already. */
    public Optional<Parsed> recallAgain(String file, String hash) {
        return read(keyOf(file, hash)).map(in -> ParsedForm.read(in, file));
    }

    public void keep(String file, String hash, Parsed parsed) {
        write(keyOf(file, hash), () -> ParsedForm.write(parsed));
    }

    /** The key stands for the file's content and all else that its typed rows depend on. */
    public Optional<Bill> recallBill(String file, String key) {
        return counted(read(key).map(in -> BillForm.read(in, file)));
    }

    public void keep(String key, Bill bill) {
        write(key, () -> BillForm.write(bill));
    }

    /** The method package with this content hash, parsed only if this build has not kept it. */
    public Method method(String hash, Supplier<Method> parse) {
        return read("method " + hash)
                .map(in -> Blocks.method(Arrays.copyOfRange(
                        in.buffer().array(), Long.BYTES, in.buffer().limit())))
                .orElseGet(() -> {
                    Method method = parse.get();
                    write("method " + hash, () -> Blocks.of(method));
                    return method;
                });
    }

    private <T> Optional<T> counted(Optional<T> recalled) {
        recalled.ifPresent(found -> hits.incrementAndGet());
        return recalled;
    }

    private Optional<Bytes.Reading> read(String key) {
        String name = nameOf(key);
        byte[] kept;
        try {
            kept = folder == null ? new byte[0] : Files.readAllBytes(folder.resolve(name));
        } catch (IOException e) {
            return Optional.empty();
        }
        if (kept.length <= Long.BYTES || ByteBuffer.wrap(kept).getLong() != Checksums.of(kept, Long.BYTES)) {
            return Optional.empty();
        }
        used.add(name);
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
            out.write(ByteBuffer.allocate(Long.BYTES)
                    .putLong(Checksums.of(block, 0))
                    .array());
            out.write(block);
        } catch (IOException e) {
            used.remove(name);
        }
    }

    /** How many input files were recalled. */
    public int hits() {
        return hits.get();
    }

    /** Deletes what this run did not ask for. */
    public void prune() throws IOException {
        if (folder != null) {
            Disk.list(folder).stream()
                    .filter(path -> !used.contains(String.valueOf(path.getFileName())))
                    .forEach(Disk::deleteIfFree);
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
