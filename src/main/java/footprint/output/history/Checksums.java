package footprint.output.history;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** The checksums of the files that are read back from a kept run. A run of an earlier version has none, and a damaged list counts as none. */
public final class Checksums {
    public static final String NAME = ".checksums";
    private static final int BUFFER = 1 << 18;

    private final Path run;
    private final Map<String, String> byFile;

    private Checksums(Path run, Map<String, String> byFile) {
        this.run = run;
        this.byFile = byFile;
    }

    /** Lists these files of the run's own folder, one a line, below the checksum of the list itself. */
    public static void write(Path run, List<Path> files) throws IOException {
        String list = files.parallelStream()
                .filter(file -> !file.endsWith(NAME) && !file.endsWith(History.STAMP))
                .map(file -> Uncheck.apply(Checksums::ofWhole, file) + " " + file.getFileName() + "\n")
                .collect(Collectors.joining());
        Files.writeString(run.resolve(NAME), DigestUtils.sha256Hex(list) + "\n" + list);
    }

    public static Checksums of(Path run) {
        try {
            String[] parts = Files.readString(run.resolve(NAME)).split("\n", 2);
            boolean isWhole = parts.length == 2 && parts[0].equals(DigestUtils.sha256Hex(parts[1]));
            return new Checksums(
                    run,
                    !isWhole
                            ? Map.of()
                            : parts[1].lines()
                                    .map(line -> line.split(" ", 2))
                                    .collect(Collectors.toMap(line -> line[1], line -> line[0])));
        } catch (IOException e) {
            return new Checksums(run, Map.of());
        }
    }

    /** Whether the file is listed, and is as the run wrote it. */
    public boolean isIntact(String name) {
        try {
            return lists(name) && ofWhole(run.resolve(name)).equals(byFile.get(name));
        } catch (IOException e) {
            return false;
        }
    }

    public boolean lists(String name) {
        return byFile.containsKey(name);
    }

    /** Whether the file is listed, and has been changed or lost since. */
    public boolean isDamaged(String name) {
        return lists(name) && !isIntact(name);
    }

    private static String ofWhole(Path file) throws IOException {
        long size = Files.size(file);
        return size + ":" + Long.toHexString(ofStart(file, size).getValue());
    }

    /** The checksum of a file's first bytes, to which more can be added. */
    public static Checksum ofStart(Path file, long length) throws IOException {
        var checksum = new CRC32C();
        try (var channel = FileChannel.open(file)) {
            var buffer = ByteBuffer.allocate((int) Math.min(BUFFER, length));
            for (long left = length; left > 0; left -= buffer.limit()) {
                IOUtils.readFully(channel, buffer.clear().limit((int) Math.min(BUFFER, left)));
                checksum.update(buffer.flip());
            }
        }
        return checksum;
    }

    /** The checksum of bytes that are in memory. */
    public static long of(byte[] bytes, int from) {
        var checksum = new CRC32C();
        checksum.update(bytes, from, bytes.length - from);
        return checksum.getValue();
    }
}
