package footprint.output.files;

import footprint.output.history.Checksums;
import footprint.output.history.Disk;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.apache.commons.csv.CSVRecord;

/**
 * Hidden copies of the tables that later runs and commands read back, such as .run.csv.gz for run.csv. Users open the visible
 * files, and Excel changes separators, digits and ids when it saves one.
 */
public final class KeptCopies {
    private KeptCopies() {}

    static String nameOf(String table) {
        return "." + table + ".gz";
    }

    static boolean isCopy(String file) {
        return file.startsWith(".") && file.endsWith(".gz");
    }

    /** A copy may be several of these, end to end. */
    static byte[] pack(byte[] text) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (OutputStream out = packing(bytes)) {
            out.write(text);
        }
        return bytes.toByteArray();
    }

    static OutputStream packing(OutputStream out) throws IOException {
        var quick = new GzipParameters();
        quick.setCompressionLevel(Deflater.BEST_SPEED);
        quick.setBufferSize(1 << 16);
        return new GzipCompressorOutputStream(out, quick);
    }

    static void copy(Path table) throws IOException {
        try (OutputStream out =
                packing(Files.newOutputStream(table.resolveSibling(nameOf(String.valueOf(table.getFileName())))))) {
            Files.copy(table, out);
        }
    }

    /** Lists the checksums of all that may be read back from a finished run. */
    public static void seal(Path run) throws IOException {
        Checksums.write(
                run,
                Disk.list(run).stream()
                        .filter(file -> {
                            String name = String.valueOf(file.getFileName());
                            return name.startsWith(".")
                                    || name.equals(DatasetFiles.ZIP)
                                    || Files.exists(run.resolve(nameOf(name)));
                        })
                        .toList());
    }

    /**
     * What the function makes of each row of a table. The visible file serves only if the copy is lost, and it is not known
     * to have changed: runs of earlier versions have no copies. Empty if neither can be read.
     */
    static <T> Optional<List<T>> read(Path run, String table, Function<CSVRecord, Optional<T>> each) {
        Checksums checksums = Checksums.of(run);
        return Stream.of(nameOf(table), table)
                .filter(name -> !checksums.isDamaged(name))
                .flatMap(name -> rowsOf(run.resolve(name), !name.equals(table), each).stream())
                .findFirst();
    }

    private static <T> Optional<List<T>> rowsOf(Path file, boolean isPacked, Function<CSVRecord, Optional<T>> each) {
        var found = new ArrayList<T>();
        try (InputStream in = Files.newInputStream(file)) {
            if (!isPacked
                    && Disk.read(file, Math.max(0, Files.size(file) - 1), 1).get() != '\n') {
                // It is cut short, and its last figure may be too.
                return Optional.empty();
            }
            Csv.read(
                    isPacked
                            ? GzipCompressorInputStream.builder()
                                    .setInputStream(new BufferedInputStream(in, 1 << 16))
                                    .setDecompressConcatenated(true)
                                    .get()
                            : in,
                    Long.MAX_VALUE,
                    row -> each.apply(row).ifPresent(found::add));
            return Optional.of(found);
        } catch (IOException | UncheckedIOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }
}
