package footprint.output.files;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.impact.solve.Calculable;
import footprint.input.table.Table;
import footprint.output.history.Checksums;
import footprint.output.ilcd.Dataset;
import footprint.output.ilcd.Exporter;
import footprint.output.ilcd.Support;
import footprint.output.ilcd.Versions;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Writes ef-datasets.zip and its index, datasets.csv. A zip cannot be continued after a stop, so compressed entries are
 * appended to a spool file, from which the zip is put together at the end.
 */
public final class DatasetFiles {
    public static final String ZIP = "ef-datasets.zip";
    public static final String INDEX = "datasets.csv";
    public static final String SPOOL = ".spool";

    /** Says which build wrote the zip. Only the same build copies entries from it, and only while its checksum holds. */
    private static final String BUILD = ".build";

    private static final int BUFFER = 1 << 16;

    private static final Columns<IndexRow> COLUMNS = Columns.<IndexRow>none()
            .text("product", row -> row.dataset.product().id())
            .text("kind", IndexRow::kind)
            .text("uuid", row -> row.dataset.uuid())
            .text("version", row -> Dataset.label(row.version))
            .text("content_hash", row -> row.dataset.fingerprint())
            .text(
                    "obstacles",
                    row -> row.dataset.obstacles().stream().map(Words::label).collect(Collectors.joining(" ")));

    private final Path folder;
    private final Path last;
    private final Exporter exporter;
    private final Versions versions;
    private final ResumableFile spool;
    private final ResumableFile index;
    private final Set<String> reusable;

    private record IndexRow(Dataset dataset, int version) {
        String kind() {
            Table table = dataset.product().header().table();
            return table.equals(Table.PRODUCTS) ? "product" : table.label();
        }
    }

    /** A zip entry; with no bytes, one to be copied from the last run's zip. */
    private record Packed(String path, long crc, long size, byte[] bytes) {}

    /** A dataset's compressed entries and its row of the index. */
    public static final class Compressed {
        private final List<Packed> entries;
        private final CharSequence row;

        private Compressed(List<Packed> entries, CharSequence row) {
            this.entries = entries;
            this.row = row;
        }
    }

    private interface Content {
        void write(OutputStream out) throws IOException;
    }

    private DatasetFiles(
            Path folder,
            Path last,
            Exporter exporter,
            Versions versions,
            ResumableFile spool,
            ResumableFile index,
            Set<String> reusable) {
        this.folder = folder;
        this.last = last;
        this.exporter = exporter;
        this.versions = versions;
        this.spool = spool;
        this.index = index;
        this.reusable = reusable;
    }

    public static DatasetFiles open(
            ResumableFiles resumable, Path lastRun, Exporter exporter, Versions versions, String build)
            throws IOException {
        ResumableFile spool = resumable.file(SPOOL, "");
        ResumableFile index = resumable.file(INDEX, COLUMNS.header());
        Files.writeString(resumable.folder().resolve(BUILD), build);
        return new DatasetFiles(
                resumable.folder(),
                lastRun.resolve(ZIP),
                exporter,
                versions,
                spool,
                index,
                reusableEntries(lastRun, build));
    }

    private static Set<String> reusableEntries(Path lastRun, String build) throws IOException {
        Checksums checksums = Checksums.of(lastRun);
        boolean isTrusted = checksums.isIntact(BUILD)
                && Files.readString(lastRun.resolve(BUILD)).equals(build)
                && checksums.isIntact(ZIP);
        return isTrusted ? entriesOf(lastRun) : Set.of();
    }

    /** The names in a run's zip; none if that is missing or damaged. */
    static Set<String> entriesOf(Path run) {
        var names = new HashSet<String>();
        ZipFile zip = openZip(run.resolve(ZIP));
        if (zip != null) {
            zip.getEntries().asIterator().forEachRemaining(entry -> names.add(entry.getName()));
        }
        ZipFile.closeQuietly(zip);
        return names;
    }

    /** Null if the zip is missing or damaged, in which case its datasets are written again. */
    private static @Nullable ZipFile openZip(Path file) {
        try {
            return ZipFile.builder()
                    .setPath(file)
                    .setIgnoreLocalFileHeader(true)
                    .get();
        } catch (IOException e) {
            return null;
        }
    }

    /** Empty for a withheld product. Any thread may call it. */
    public Optional<Compressed> compress(Calculable subject) {
        return exporter.datasetOf(subject).map(this::write);
    }

    public void append(List<Compressed> written) throws IOException {
        try (var out = new DataOutputStream(new BufferedOutputStream(spool.open(), BUFFER))) {
            for (Packed entry : written.stream()
                    .flatMap(dataset -> dataset.entries.stream())
                    .toList()) {
                out.writeUTF(entry.path);
                out.writeLong(entry.crc);
                out.writeLong(entry.size);
                out.writeInt(entry.bytes.length);
                out.write(entry.bytes);
            }
        }
        index.append(written, dataset -> dataset.row);
    }

    private Compressed write(Dataset dataset) {
        int version = versions.of(dataset);
        String path = Dataset.path(dataset.uuid(), version);
        var entries = new ArrayList<>(
                dataset.support().stream().map(DatasetFiles::pack).toList());
        entries.add(
                reusable.contains(path) && versions.isAsLastTime(dataset)
                        ? new Packed(path, 0, 0, new byte[0])
                        : pack(path, out -> exporter.write(dataset, version, out)));
        return new Compressed(entries, COLUMNS.line(new IndexRow(dataset, version)));
    }

    private static Packed pack(Support file) {
        return pack(file.path(), out -> out.write(file.xml().getBytes(StandardCharsets.UTF_8)));
    }

    private static Packed pack(String path, Content content) {
        var bytes = new ByteArrayOutputStream();
        var deflater = new Deflater(Deflater.BEST_SPEED, true);
        var crc = new CRC32();
        try {
            try (var out = new BufferedOutputStream(
                    new CheckedOutputStream(new DeflaterOutputStream(bytes, deflater, 1 << 13), crc), 1 << 15)) {
                content.write(out);
            }
            return new Packed(path, crc.getValue(), deflater.getBytesRead(), bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
    }

    public void finish() throws IOException {
        KeptCopies.copy(index.path());
        var seen = new HashSet<String>();
        try (var zip = new ZipArchiveOutputStream(folder.resolve(ZIP));
                ZipFile old = reusable.isEmpty() ? null : openZip(last);
                var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(spool.path()), BUFFER))) {
            for (Packed entry : exporter.support().map(DatasetFiles::pack).toList()) {
                add(zip, entry, seen);
            }
            while (in.available() > 0) {
                var entry = new Packed(in.readUTF(), in.readLong(), in.readLong(), in.readNBytes(in.readInt()));
                if (entry.bytes.length == 0) {
                    ZipArchiveEntry kept = requireNonNull(old).getEntry(entry.path);
                    entry = new Packed(
                            entry.path,
                            kept.getCrc(),
                            kept.getSize(),
                            old.getRawInputStream(kept).readAllBytes());
                }
                add(zip, entry, seen);
            }
        }
    }

    private static void add(ZipArchiveOutputStream zip, Packed packed, Set<String> seen) throws IOException {
        if (seen.add(packed.path)) {
            ZipArchiveEntry entry = ZipEntries.of(packed.path);
            entry.setCrc(packed.crc);
            entry.setSize(packed.size);
            entry.setCompressedSize(packed.bytes.length);
            zip.addRawArchiveEntry(entry, new ByteArrayInputStream(packed.bytes));
        }
    }
}
