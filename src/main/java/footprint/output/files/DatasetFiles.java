package footprint.output.files;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.impact.solve.Calculable;
import footprint.input.table.Table;
import footprint.output.history.Bytes;
import footprint.output.ilcd.Dataset;
import footprint.output.ilcd.Exporter;
import footprint.output.ilcd.Support;
import footprint.output.ilcd.Versions;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;

/** Writes ef-datasets.zip and its index, datasets.csv. Each shard brings its finished entries, so only the zip's directory is left for the end. */
public record DatasetFiles(Exporter exporter, Versions versions) {
    public static final String ZIP = "ef-datasets.zip";
    public static final String INDEX = "datasets.csv";

    /** Lists the entries of each shard's stretch of the zip. */
    private static final String ENTRIES = ".entries";

    /** The sources and contacts, which go into the zip once however many datasets name them. */
    private static final String SUPPORT = ".support";

    private static final int BUFFER = 1 << 16;
    private static final Columns<IndexRow> COLUMNS = Columns.<IndexRow>none()
            .text("product", row -> row.dataset.product().id())
            .text("kind", IndexRow::kind)
            .text("uuid", row -> row.dataset.uuid())
            .text("version", row -> Dataset.label(row.version))
            .text("content_hash", row -> row.dataset.fingerprint())
            .text(
                    "obstacles",
                    row -> row.dataset.obstacles().stream().map(Words::label).collect(Collectors.joining(" ")))
            .text("lacking_fields", row -> String.join(" ", row.dataset.lacking()));

    public static final Map<String, String> HEADERS = Map.of(
            ZIP, "", ENTRIES, "", SUPPORT, "", INDEX, COLUMNS.header(), KeptCopies.nameOf(INDEX), COLUMNS.header());

    private record IndexRow(Dataset dataset, int version) {
        String kind() {
            Table table = dataset.product().header().table();
            return table.equals(Table.PRODUCTS) ? "product" : table.label();
        }
    }

    /** A dataset's own entries, the files that it shares with others, and its row of the index. */
    public record Written(Map<String, Packed> own, List<Support> shared, CharSequence row) {}

    /** Any thread may call it. */
    public Written write(Dataset dataset) {
        int version = versions.of(dataset);
        var own = new LinkedHashMap<String, Packed>();
        Support flow = dataset.support().get(0);
        own.put(flow.path(), pack(flow));
        own.put(Dataset.path(dataset.uuid(), version), Packed.of(exporter.write(dataset, version), true));
        return new Written(
                own,
                dataset.support().subList(1, dataset.support().size()),
                COLUMNS.line(new IndexRow(dataset, version)));
    }

    private static Packed pack(Support file) {
        return Packed.of(file.xml().get().getBytes(StandardCharsets.UTF_8), true);
    }

    public static void render(List<Written> datasets, ShardPart part) {
        render(datasets, Stream.empty(), part);
    }

    private static void render(List<Written> datasets, Stream<Support> further, ShardPart part) {
        var zip = new ByteArrayOutputStream();
        var entries = new Bytes();
        datasets.forEach(dataset -> dataset.own.forEach((path, content) -> {
            ZipDirectory.Entry entry = ZipDirectory.Entry.of(path, content);
            entry.write(entries);
            zip.writeBytes(entry.header());
            zip.writeBytes(content.bytes());
        }));
        var support = new Bytes();
        var seen = new HashSet<String>();
        for (Support file : Stream.concat(datasets.stream().flatMap(dataset -> dataset.shared.stream()), further)
                .filter(file -> seen.add(file.path()))
                .toList()) {
            Packed content = pack(file);
            ZipDirectory.Entry.of(file.path(), content).write(support).block(content.bytes());
        }
        part.stretches().putAll(Map.of(ZIP, zip.toByteArray(), ENTRIES, entries.toArray(), SUPPORT, support.toArray()));
        part.add(INDEX, datasets.stream().map(Written::row).collect(Collectors.joining()));
        part.stretches().put(KeptCopies.nameOf(INDEX), Uncheck.apply(KeptCopies::pack, part.stretch(INDEX)));
    }

    /** A package of these datasets alone, with the files that they refer to. */
    public byte[] packageOf(List<Dataset> datasets) throws IOException {
        Map<String, Support> known = Stream.concat(
                        exporter.support(), datasets.stream().flatMap(dataset -> dataset.support().stream()))
                .collect(Collectors.toMap(Support::path, Function.identity(), (one, other) -> one));
        var files = new LinkedHashMap<String, byte[]>();
        datasets.forEach(dataset -> files.put(
                Dataset.path(dataset.uuid(), versions.of(dataset)), exporter.write(dataset, versions.of(dataset))));
        for (var open = new ArrayDeque<>(files.values()); !open.isEmpty(); ) {
            for (String path : DatasetIndex.referencesIn(open.remove())
                    .filter(next -> !files.containsKey(next))
                    .distinct()
                    .toList()) {
                byte[] xml = requireNonNull(known.get(path), path).xml().get().getBytes(StandardCharsets.UTF_8);
                files.put(path, xml);
                open.add(xml);
            }
        }
        return ZipEntries.zip(files);
    }

    /** The part that follows those of the shards: the datasets of these groups and the like, and the files that every package has. */
    public ShardPart lastPart(List<Calculable> subjects) {
        ShardPart part = ShardPart.empty();
        render(
                subjects.parallelStream()
                        .flatMap(subject -> exporter.datasetOf(subject).stream())
                        .map(this::write)
                        .toList(),
                exporter.support(),
                part);
        return part;
    }

    /** Adds the shared files and the directory to the zip, once all parts are in. */
    public static void finish(ResumableFiles files, PartIndex parts) throws IOException {
        ResumableFile zip = files.started(ZIP);
        long end = Files.size(zip.path());
        var seen = new HashSet<String>();
        var added = new Bytes();
        try (var out = new BufferedOutputStream(zip.open(), BUFFER)) {
            for (IOSupplier<byte[]> stretch : parts.stretchesOf(SUPPORT)) {
                for (var in = Bytes.Reading.of(stretch.get()); in.buffer().hasRemaining(); ) {
                    ZipDirectory.Entry entry = ZipDirectory.Entry.read(in);
                    byte[] content = in.bytes();
                    if (seen.add(entry.path())) {
                        out.write(entry.header());
                        out.write(content);
                        entry.write(added);
                        end += entry.length();
                    }
                }
            }
            var directory = new ZipDirectory(out, end);
            long offset = 0;
            for (IOSupplier<byte[]> stretch : Stream.concat(
                            parts.stretchesOf(ENTRIES).stream(), Stream.<IOSupplier<byte[]>>of(added::toArray))
                    .toList()) {
                for (var in = Bytes.Reading.of(stretch.get()); in.buffer().hasRemaining(); ) {
                    ZipDirectory.Entry entry = ZipDirectory.Entry.read(in);
                    directory.add(entry, offset);
                    offset += entry.length();
                }
            }
            directory.finish();
        }
    }
}
