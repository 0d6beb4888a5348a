package footprint.app.store;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Failure;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** One process's hold on an output folder. HSQLDB's own lock file would outlive a killed process, so the system's lock is used. */
public record OutputLock(Path folder, FileChannel channel) implements Closeable {
    /** Empty if another process has it. */
    public static Optional<OutputLock> take(Path output) throws IOException {
        Path folder = Files.createDirectories(output.resolve(Store.FOLDER)).toAbsolutePath();
        if (folder.toString().contains(";")) {
            throw new Failure("The output folder's path may not hold a semicolon: " + output);
        }
        FileChannel channel =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean taken;
        try {
            taken = channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            taken = false;
        }
        if (!taken) {
            channel.close();
        }
        return taken ? Optional.of(new OutputLock(folder, channel)) : Optional.empty();
    }

    /** This lock, or if someone has deleted the output folder and the lock's file with it, a new one. Empty if another process has that. */
    public Optional<OutputLock> renewed() throws IOException {
        if (channel.isOpen() && Files.exists(folder.resolve("lock"))) {
            return Optional.of(this);
        }
        close();
        return take(requireNonNull(folder.getParent()));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
