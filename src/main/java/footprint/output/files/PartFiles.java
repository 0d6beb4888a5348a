package footprint.output.files;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Failure;
import footprint.output.history.Bytes;
import footprint.output.history.Checksums;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Puts the parts of the shards end to end, and lists where each went, so that the next run can take them out again. */
public final class PartFiles {
    static final String INDEX = ".parts";
    private final ResumableFiles files;

    private PartFiles(ResumableFiles files) {
        this.files = files;
    }

    /**
     * Starts the files, or cuts them back to the last commit.
     *
     * @param headers the start of each file that parts add to
     */
    public static PartFiles open(ResumableFiles files, Map<String, String> headers, String build) throws IOException {
        for (var header : headers.entrySet()) {
            Files.createDirectories(
                    requireNonNull(files.folder().resolve(header.getKey()).getParent()));
            byte[] start = header.getValue().getBytes(StandardCharsets.UTF_8);
            files.file(header.getKey(), KeptCopies.isCopy(header.getKey()) ? KeptCopies.pack(start) : start);
        }
        files.file(ResumableFiles.WHOLE, new byte[0]);
        files.file(INDEX, new Bytes().text(build).toArray());
        return new PartFiles(files);
    }

    public void append(ShardPart part, int number, long fingerprint) throws IOException {
        var stretches = new TreeMap<>(part.stretches());
        stretches.values().removeIf(bytes -> bytes.length == 0);
        var entry = new Bytes().large(fingerprint).whole(number).whole(stretches.size());
        for (var stretch : stretches.entrySet()) {
            entry.text(stretch.getKey())
                    .large(Files.size(files.started(stretch.getKey()).path()))
                    .whole(stretch.getValue().length)
                    .large(Checksums.of(stretch.getValue(), 0));
            files.started(stretch.getKey()).append(List.of(stretch.getValue()));
        }
        entry.whole(part.wholeFiles().size());
        for (var whole : new TreeMap<>(part.wholeFiles()).entrySet()) {
            entry.text(whole.getKey()).large(0).whole(whole.getValue().length).large(Checksums.of(whole.getValue(), 0));
            String name = pathOf(whole.getKey(), number);
            if (!files.folder()
                    .resolve(name)
                    .normalize()
                    .startsWith(files.folder().normalize())) {
                throw new Failure("A part names the file '%s', which lies outside the run's folder.".formatted(name));
            }
            files.writeWhole(name, whole.getValue());
        }
        files.started(INDEX).append(List.of(entry.toArray()));
    }

    static String pathOf(String wholeFile, int number) {
        return wholeFile.replace(ShardPart.NUMBER, String.valueOf(number));
    }
}
