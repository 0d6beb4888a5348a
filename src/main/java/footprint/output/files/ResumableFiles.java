package footprint.output.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The files that one chunked step writes, and how long each was at its last commit. */
public final class ResumableFiles {
    private final Path folder;
    private final Map<String, Long> committed;
    private final List<ResumableFile> files = new ArrayList<>();

    /** The committed lengths are in bytes by file name, and empty for a step that starts afresh. */
    public ResumableFiles(Path folder, Map<String, Long> committed) {
        this.folder = folder;
        this.committed = committed;
    }

    public Path folder() {
        return folder;
    }

    /** Starts a file, or cuts it back to its last commit. */
    public ResumableFile file(String name, String header) throws IOException {
        var file = new ResumableFile(folder.resolve(name));
        Long length = committed.get(name);
        if (length == null) {
            Files.writeString(file.path(), header);
        } else {
            try (var channel = FileChannel.open(file.path(), StandardOpenOption.WRITE)) {
                channel.truncate(length);
            }
        }
        files.add(file);
        return file;
    }

    public Map<String, Long> lengths() throws IOException {
        var lengths = new TreeMap<String, Long>();
        for (ResumableFile file : files) {
            lengths.put(folder.relativize(file.path()).toString(), Files.size(file.path()));
        }
        return lengths;
    }

    /** Whether the files are still at least as long as they were at that commit. */
    public static boolean survives(Path folder, Map<String, Long> committed) {
        return committed.entrySet().stream()
                .allMatch(file -> Files.isRegularFile(folder.resolve(file.getKey()))
                        && folder.resolve(file.getKey()).toFile().length() >= file.getValue());
    }
}
