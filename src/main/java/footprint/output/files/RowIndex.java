package footprint.output.files;

import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.interpretation.ProductStatus;
import footprint.output.history.Bytes;
import footprint.output.history.Disk;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * An index of where each product's rows lie in the result files. With it, the next run copies the rows of a product whose
 * fingerprint is unchanged instead of calculating it again. Both runs go through the products in the order of their keys, so
 * only one chunk of the last run is held at a time.
 */
public final class RowIndex {
    private static final String NAME = ".rows";

    private final ResumableFile index;
    private final List<ResumableFile> files;
    private final Path last;
    private final long build;
    private long position;
    private String reached = "";
    private Map<Long, RenderedProduct> current = Map.of();

    private RowIndex(ResumableFile index, List<ResumableFile> files, Path last, long build) {
        this.index = index;
        this.files = files;
        this.last = last;
        this.build = build;
    }

    /** Only the build that wrote an index reads it, so its format is free to change. */
    public static RowIndex open(ResumableFiles resumable, List<ResumableFile> files, Path last, String build)
            throws IOException {
        return new RowIndex(resumable.file(NAME, ""), files, last, checksum(StandardCharsets.UTF_8.encode(build)));
    }

    /**
     * Adds a chunk to the index. Call it just after the chunk's rows are appended, since it takes their places from the files'
     * sizes.
     */
    public void add(List<RenderedProduct> chunk, long[] fingerprints) throws IOException {
        var out = new Bytes().text(Words.key(chunk.get(chunk.size() - 1).product()));
        for (int i = 0; i < files.size(); i++) {
            var crc = new CRC32();
            int[] lengths = new int[chunk.size()];
            for (int k = 0; k < lengths.length; k++) {
                byte[] rows = chunk.get(k).rows().get(i);
                crc.update(rows);
                lengths[k] = rows.length;
            }
            out.large(Files.size(files.get(i).path()) - IntStream.of(lengths).sum())
                    .large(crc.getValue())
                    .wholes(lengths);
        }
        var statuses = new LinkedHashMap<ProductStatus, Integer>();
        int[] numbers = chunk.stream()
                .mapToInt(product -> statuses.computeIfAbsent(product.status(), key -> statuses.size()))
                .toArray();
        out.all(
                        statuses.keySet(),
                        status -> out.whole(status.status().ordinal())
                                .flag(status.illustrative())
                                .flag(status.detailed())
                                .all(status.findings(), finding -> UnlistedFindings.write(finding, out)))
                .wholes(numbers);
        for (int k = 0; k < chunk.size(); k++) {
            out.large(fingerprints[k]).text(chunk.get(k).product());
        }
        byte[] block = out.toArray();
        index.append(List.of(
                new Bytes()
                        .large(block.length)
                        .large(checksum(ByteBuffer.wrap(block)) ^ build)
                        .toArray(),
                block));
    }

    /**
     * The last run's rows for these fingerprints. The key is that of the chunk's last product, up to which the old index is
     * read.
     */
    public Map<Long, RenderedProduct> fetch(long[] fingerprints, String key) {
        var found = new HashMap<Long, RenderedProduct>();
        do {
            for (long fingerprint : fingerprints) {
                RenderedProduct known = current.get(fingerprint);
                if (known != null) {
                    found.put(fingerprint, known);
                }
            }
        } while (reached.compareTo(key) < 0 && advance());
        return found;
    }

    /**
     * Loads the last run's next chunk, and returns whether there was one. If the index is lost or damaged, the products are
     * calculated again.
     */
    private boolean advance() {
        current = Map.of();
        try {
            ByteBuffer head = Disk.read(last.resolve(NAME), position, 2 * Long.BYTES);
            ByteBuffer block = Disk.read(last.resolve(NAME), position + head.capacity(), head.getLong());
            if ((checksum(block) ^ build) != head.getLong()) {
                return false;
            }
            position += head.capacity() + block.capacity();
            var in = new Bytes.Reading(block);
            reached = in.text();
            current = chunk(in);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * A chunk's products by fingerprint. Empty if any of its rows has been edited since, as by saving the file in a
     * spreadsheet.
     */
    private Map<Long, RenderedProduct> chunk(Bytes.Reading in) {
        record Span(String file, long start, long checksum, int[] lengths) {}
        List<List<byte[]>> rows = files.stream()
                .map(file -> new Span(String.valueOf(file.path().getFileName()), in.large(), in.large(), in.wholes()))
                .toList()
                .parallelStream()
                .map(span -> rowsAt(span.file, span.start, span.checksum, span.lengths))
                .toList();
        if (rows.stream().anyMatch(List::isEmpty)) {
            return Map.of();
        }
        List<ProductStatus> statuses = in.all(() -> ProductStatus.of(
                Result.Status.values()[in.whole()], in.flag(), in.flag(), in.all(() -> UnlistedFindings.read(in))));
        int[] numbers = in.wholes();
        var chunk = new HashMap<Long, RenderedProduct>();
        for (int k = 0; k < numbers.length; k++) {
            var own = new ArrayList<byte[]>(rows.size());
            for (List<byte[]> ofFile : rows) {
                own.add(ofFile.get(k));
            }
            chunk.put(in.large(), new RenderedProduct(in.text(), statuses.get(numbers[k]), own));
        }
        return chunk;
    }

    private List<byte[]> rowsAt(String file, long start, long checksum, int[] lengths) {
        ByteBuffer all;
        try {
            all = Disk.read(last.resolve(file), start, IntStream.of(lengths).sum());
        } catch (IOException e) {
            return List.of();
        }
        if (checksum(all) != checksum) {
            return List.of();
        }
        var rows = new ArrayList<byte[]>(lengths.length);
        for (int length : lengths) {
            byte[] own = new byte[length];
            all.get(own);
            rows.add(own);
        }
        return rows;
    }

    private static long checksum(ByteBuffer bytes) {
        var crc = new CRC32();
        crc.update(bytes.duplicate());
        return crc.getValue();
    }
}
