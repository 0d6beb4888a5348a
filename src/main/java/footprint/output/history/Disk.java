package footprint.output.history;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** What publishing asks of a file system, in ways that work on Windows too. */
public final class Disk {
    /** A disk commits the requests that wait together in one go. */
    private static final int FORCED_AT_ONCE = 16;

    private static final int ATTEMPTS = 8;
    private static final Duration PAUSE = Duration.ofMillis(250);

    private Disk() {}

    /** Sorted, and empty if there is no such folder. */
    public static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    static List<Path> allUnder(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.sorted().toList();
        }
    }

    /** Returns once all that lies under the folder would outlive a power cut. */
    static void forceAll(Path folder) throws IOException {
        List<Path> all = allUnder(folder);
        ExecutorService threads = Executors.newFixedThreadPool(FORCED_AT_ONCE);
        try {
            CompletableFuture.allOf(all.stream()
                            .map(path -> CompletableFuture.runAsync(() -> Uncheck.accept(Disk::force, path), threads))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } finally {
            threads.shutdown();
        }
    }

    /** Forces one file, or the list of one folder. */
    public static void force(Path path) throws IOException {
        boolean isFolder = Files.isDirectory(path);
        try (var channel = FileChannel.open(path, isFolder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows and some network shares cannot force a folder.
            if (!isFolder) {
                throw e;
            }
        }
    }

    static boolean tryToRename(Path from, Path to) {
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** On Windows a virus scanner may hold a new file for a moment, so this tries for two seconds. */
    static void renameOnceFree(Path from, Path to) throws IOException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            if (tryToRename(from, to)) {
                return;
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Deletes a file, a link or a whole folder. */
    public static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path inside : list(path)) {
                delete(inside);
            }
        }
        Files.deleteIfExists(path);
    }

    /** For what is only in the way. Returns false if it has to stay for now, as when a program has it open on Windows. */
    public static boolean deleteIfFree(Path path) {
        try {
            delete(path);
            return true;
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }

    /** Reads into memory, since Windows cannot rename or delete a file for as long as any mapping of it is left. */
    public static ByteBuffer read(Path file, long start, long length) throws IOException {
        try (var channel = FileChannel.open(file)) {
            if (length < 0 || length > Math.min(Integer.MAX_VALUE, channel.size() - start)) {
                throw new EOFException(file.toString());
            }
            var bytes = ByteBuffer.allocate((int) length);
            IOUtils.readFully(channel.position(start), bytes);
            return bytes.flip();
        }
    }
}
