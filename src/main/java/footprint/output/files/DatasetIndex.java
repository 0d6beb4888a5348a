package footprint.output.files;

import footprint.basics.problem.Words;
import footprint.output.ilcd.Dataset;
import footprint.output.ilcd.Obstacle;
import footprint.output.ilcd.Versions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The datasets of a run, as its index lists them. */
public record DatasetIndex(Path run, List<Row> rows) {
    private static final Pattern REFERENCE = Pattern.compile(" uri=\"\\.\\./(\\w+/[0-9a-f-]{36}\\.xml)\"");

    public record Row(String product, String uuid, Versions.Version version, List<Obstacle> obstacles) {}

    public static DatasetIndex of(Path run) throws IOException {
        var rows = new ArrayList<Row>();
        Csv.read(
                run.resolve(DatasetFiles.INDEX),
                row -> rows.add(new Row(
                        Csv.text(row, "product"),
                        row.get("uuid"),
                        new Versions.Version(
                                row.get("content_hash"),
                                Integer.parseInt(row.get("version").replace(".", "")) - 100_000),
                        Stream.of(Obstacle.values())
                                .filter(obstacle ->
                                        List.of(row.get("obstacles").split(" ")).contains(Words.label(obstacle)))
                                .toList())));
        return new DatasetIndex(run, rows);
    }

    /** Writes a zip of some datasets and what they refer to, and of nothing that belongs to the others. */
    public void extract(List<Row> chosen, Path target) throws IOException {
        var wanted = new ArrayDeque<>(chosen.stream()
                .map(row -> Dataset.path(row.uuid, row.version.number()))
                .distinct()
                .toList());
        var seen = new HashSet<>(wanted);
        try (var from = ZipFile.builder().setPath(run.resolve(DatasetFiles.ZIP)).get();
                var to = new ZipArchiveOutputStream(target)) {
            for (String path = wanted.poll(); path != null; path = wanted.poll()) {
                ZipArchiveEntry entry = from.getEntry(path);
                to.addRawArchiveEntry(entry, from.getRawInputStream(entry));
                try (InputStream in = from.getInputStream(entry)) {
                    REFERENCE
                            .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                            .results()
                            .map(found -> "ILCD/" + found.group(1))
                            .filter(next -> !next.contains("/lciamethods/") && seen.add(next))
                            .forEach(wanted::add);
                }
            }
        }
    }
}
