package footprint.output.files;

import static java.util.Objects.requireNonNull;

import footprint.output.history.Checksums;
import footprint.output.history.Disk;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.apache.commons.lang3.StringUtils;

/**
 * The files that one chunked step writes, and what each held at its last commit. They are not forced to disk, and after a
 * power cut one may have its length but not its bytes. So a step goes on only if their checksums hold.
 */
public final class ResumableFiles {
    /** Lists the files that were written whole, each after its checksum. */
    public static final String WHOLE = ".whole";

    private final Path folder;
    private final Map<String, Extent> committed;
    private final Map<String, Checksum> verified;
    private final Map<String, ResumableFile> files = new TreeMap<>();

    /** A file's first bytes. */
    public record Extent(long length, long checksum) {}

    private ResumableFiles(Path folder, Map<String, Extent> committed, Map<String, Checksum> verified) {
        this.folder = folder;
        this.committed = committed;
        this.verified = verified;
    }

    /** Empty if a file no longer starts as it did at that commit. Nothing is committed in a step that starts afresh. */
    public static Optional<ResumableFiles> at(Path folder, Map<String, Extent> committed) {
        var verified = new HashMap<String, Checksum>();
        try {
            for (var file : committed.entrySet()) {
                Checksum checksum = Checksums.ofStart(folder.resolve(file.getKey()), file.getValue().length);
                if (checksum.getValue() != file.getValue().checksum) {
                    return Optional.empty();
                }
                verified.put(file.getKey(), checksum);
            }
            boolean areWhole = !committed.containsKey(WHOLE) || areAsListed(folder, committed.get(WHOLE).length);
            return areWhole ? Optional.of(new ResumableFiles(folder, committed, verified)) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static boolean areAsListed(Path folder, long length) throws IOException {
        for (String line : StandardCharsets.UTF_8
                .decode(Disk.read(folder.resolve(WHOLE), 0, length))
                .toString()
                .lines()
                .toList()) {
            String name = StringUtils.substringAfter(line, " ");
            if (!line.equals(entryOf(name, Files.readAllBytes(folder.resolve(name))))) {
                return false;
            }
        }
        return true;
    }

    private static String entryOf(String name, byte[] content) {
        return Checksums.of(content, 0) + " " + name;
    }

    public Path folder() {
        return folder;
    }

    ResumableFile file(String name, byte[] start) throws IOException {
        var file = new ResumableFile(folder.resolve(name), verified.getOrDefault(name, new CRC32C()));
        Extent extent = committed.get(name);
        try (var channel = FileChannel.open(file.path(), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.truncate(extent == null ? 0 : extent.length);
        }
        if (extent == null) {
            file.append(List.of(start));
        }
        files.put(name, file);
        return file;
    }

    /** One that has been started. */
    public ResumableFile started(String name) {
        return requireNonNull(files.get(name), name);
    }

    /** Writes a file in one go, by its path below the folder. */
    void writeWhole(String name, byte[] content) throws IOException {
        Path path = folder.resolve(name);
        Files.createDirectories(requireNonNull(path.getParent()));
        Files.write(path, content);
        started(WHOLE).append(List.of((entryOf(name, content) + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    /** By the files' paths below the folder. */
    public Map<String, Extent> extents() throws IOException {
        var extents = new TreeMap<String, Extent>();
        for (var file : files.entrySet()) {
            extents.put(
                    file.getKey(),
                    new Extent(
                            Files.size(file.getValue().path()),
                            file.getValue().checksum().getValue()));
        }
        return extents;
    }
}
