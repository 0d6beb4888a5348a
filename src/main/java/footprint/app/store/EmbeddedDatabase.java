package footprint.app.store;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Failure;
import footprint.output.history.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.hsqldb.DatabaseManager;
import org.hsqldb.DatabaseType;

/** Opens the HSQLDB database in a store's folder. No result depends on it, so a damaged one is set aside. */
final class EmbeddedDatabase {
    private static final long ROOM_TO_OPEN = 16 << 20;
    private static final String NAME = "footprint";
    private static final String ASIDE = "damaged";

    private EmbeddedDatabase() {}

    static Database open(Path folder, Consumer<String> warn) throws IOException {
        try {
            return openVerified(folder);
        } catch (RuntimeException e) {
            if (ExceptionUtils.indexOfType(e, OutOfMemoryError.class) >= 0) {
                throw e;
            }
            if (!isUsable(folder)) {
                throw new Failure(
                        "The store in %s cannot be opened. Check its permissions and the free space.".formatted(folder),
                        e);
            }
        }
        setAside(folder, warn);
        return openVerified(folder);
    }

    /** Whether a fault would be the store's own, and not that of the disk or of the permissions. */
    static boolean isUsable(Path folder) throws IOException {
        return Files.isWritable(folder)
                && filesIn(folder).stream().allMatch(Files::isWritable)
                && Files.getFileStore(folder).getUsableSpace() >= ROOM_TO_OPEN;
    }

    static void setAside(Path folder, Consumer<String> warn) throws IOException {
        drop(folder.resolve(NAME).toString());
        // Only the last one is kept, so that a failing disk does not fill up with them.
        Disk.list(folder).stream()
                .filter(old -> String.valueOf(old.getFileName()).startsWith(ASIDE + "-"))
                .forEach(Disk::deleteIfFree);
        Path aside = Files.createTempDirectory(folder, ASIDE + "-");
        for (Path file : filesIn(folder)) {
            Files.move(file, aside.resolve(requireNonNull(file.getFileName())));
        }
        warn.accept(
                "The store was damaged, so a new one was started; the old one is in %s. Results and kept runs are not affected."
                        .formatted(aside));
    }

    /** A copy in the scratch folder, for a process that does not hold the lock. It is empty if the store is damaged, or is caught half written. */
    static Database copy(Path folder, Path scratch) {
        try {
            for (Path file : filesIn(folder)) {
                if (Files.isRegularFile(file)) {
                    Files.copy(file, scratch.resolve(String.valueOf(file.getFileName())));
                }
            }
            return openVerified(scratch);
        } catch (IOException | RuntimeException e) {
            return Database.inMemory();
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        return Disk.list(folder).stream()
                .filter(file -> String.valueOf(file.getFileName()).startsWith(NAME + "."))
                .toList();
    }

    /** HSQLDB keeps large values in a file of their own, and looks at that only when one is asked for. */
    private static Database openVerified(Path folder) {
        String path = folder.resolve(NAME).toString();
        Database database = null;
        try {
            database = Database.open(
                    "jdbc:hsqldb:file:" + path + ";hsqldb.lock_file=false;hsqldb.lob_file_scale=1;hsqldb.tx=mvcc");
            for (String query :
                    List.of("SELECT contribution FROM input_file", "SELECT content FROM dataset_versions")) {
                database.sql.query(query, row -> {
                    Blocks.verify(row.getBytes(1));
                });
            }
            return database;
        } catch (RuntimeException e) {
            if (database != null) {
                database.pool.close();
            }
            drop(path);
            throw e;
        }
    }

    /** A database that has lost its user opens, but refuses even the order to shut down. It would stand in for the new one until Java ends. */
    private static void drop(String path) {
        org.hsqldb.Database open = DatabaseManager.lookupDatabaseObject(DatabaseType.DB_FILE, path);
        if (open != null) {
            open.close(org.hsqldb.Database.CLOSEMODE_IMMEDIATELY);
        }
    }
}
