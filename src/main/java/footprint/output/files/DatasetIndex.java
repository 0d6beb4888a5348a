package footprint.output.files;

import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import footprint.input.xml.CheckedEntry;
import footprint.output.history.Checksums;
import footprint.output.ilcd.Dataset;
import footprint.output.ilcd.Obstacle;
import footprint.output.ilcd.Versions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/** The datasets of a run, as its index lists them. */
public record DatasetIndex(Path run, List<Row> rows) {
    private static final Pattern REFERENCE = Pattern.compile(" uri=\"\\.\\./(\\w+/[0-9a-f-]{36}\\.xml)\"");

    private static final Pattern VERSION = Pattern.compile("\\d\\d\\.\\d\\d\\.\\d{3}");
    private static final Pattern PROCESS = Pattern.compile("ILCD/processes/(.{36})_(" + VERSION + ")\\.xml");
    private static final int HASH_LETTERS = 32;

    public record Row(
            String product, String uuid, Versions.Version version, List<Obstacle> obstacles, List<String> lacking) {}

    /** Empty if the run wrote no datasets, or its index is damaged. */
    public static Optional<DatasetIndex> of(Path run) {
        return KeptCopies.read(run, DatasetFiles.INDEX, row -> Optional.of(rowOf(row)))
                .map(rows -> new DatasetIndex(run, rows));
    }

    /** By UUID. If the index is lost, the names in the zip still give the numbers, though not what content they were for. */
    public static Map<String, Versions.Version> versionsIn(Path run) {
        var versions = new HashMap<String, Versions.Version>();
        Optional<DatasetIndex> index = of(run);
        index.ifPresent(found -> found.rows.forEach(row -> versions.put(row.uuid, row.version)));
        if (index.isEmpty()) {
            entriesOf(run).stream()
                    .map(PROCESS::matcher)
                    .filter(Matcher::matches)
                    .forEach(name -> versions.put(name.group(1), new Versions.Version("", numberOf(name.group(2)))));
        }
        return versions;
    }

    /** The names in a run's zip; none if that is missing or damaged. */
    private static List<String> entriesOf(Path run) {
        try (var zip = ZipFile.builder()
                .setPath(run.resolve(DatasetFiles.ZIP))
                .setIgnoreLocalFileHeader(true)
                .get()) {
            return Collections.list(zip.getEntries()).stream()
                    .map(ZipArchiveEntry::getName)
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static int numberOf(String version) {
        return Integer.parseInt(version.replace(".", "")) - 100_000;
    }

    private static Row rowOf(CSVRecord row) {
        if (!VERSION.matcher(row.get("version")).matches()
                || row.get("content_hash").length() != HASH_LETTERS) {
            throw new IllegalArgumentException("A spreadsheet has saved this row");
        }
        List<String> obstacles = List.of(row.get("obstacles").split(" "));
        return new Row(
                Csv.text(row, "product"),
                row.get("uuid"),
                new Versions.Version(row.get("content_hash"), numberOf(row.get("version"))),
                Stream.of(Obstacle.values())
                        .filter(obstacle -> obstacles.contains(Words.label(obstacle)))
                        .toList(),
                row.isMapped("lacking_fields") ? List.of(StringUtils.split(row.get("lacking_fields"))) : List.of());
    }

    /** A zip of some datasets and what they refer to, and of nothing that belongs to the others. */
    public byte[] extract(List<Row> chosen) throws IOException {
        var part = new ByteArrayOutputStream();
        try {
            if (Checksums.of(run).isDamaged(DatasetFiles.ZIP)) {
                throw new ZipException("Its checksum is wrong");
            }
            copy(chosen, part);
        } catch (IOException e) {
            throw new Failure(
                    "%s has been changed or damaged since the run wrote it. Run again, and then export."
                            .formatted(run.resolve(DatasetFiles.ZIP)),
                    e);
        }
        return part.toByteArray();
    }

    private void copy(List<Row> chosen, OutputStream target) throws IOException {
        var wanted = new ArrayDeque<>(chosen.stream()
                .map(row -> Dataset.path(row.uuid, row.version.number()))
                .distinct()
                .toList());
        var seen = new HashSet<>(wanted);
        try (var from = ZipFile.builder().setPath(run.resolve(DatasetFiles.ZIP)).get();
                var to = new ZipArchiveOutputStream(target)) {
            for (String path = wanted.poll(); path != null; path = wanted.poll()) {
                ZipArchiveEntry entry = from.getEntry(path);
                if (entry == null) {
                    throw new ZipException("It lacks " + path);
                }
                to.addRawArchiveEntry(entry, from.getRawInputStream(entry));
                try (InputStream in = new CheckedEntry(from.getInputStream(entry), entry)) {
                    referencesIn(in.readAllBytes()).filter(seen::add).forEach(wanted::add);
                }
            }
        }
    }

    /** The paths of the files that an ILCD file needs. The methods are those of the EF package, and are not sent along. */
    static Stream<String> referencesIn(byte[] xml) {
        return REFERENCE
                .matcher(new String(xml, StandardCharsets.UTF_8))
                .results()
                .map(found -> "ILCD/" + found.group(1))
                .filter(path -> !path.contains("/lciamethods/"));
    }
}
