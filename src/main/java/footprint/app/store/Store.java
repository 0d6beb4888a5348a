package footprint.app.store;

import footprint.basics.problem.Failure;
import footprint.input.rows.FileIds;
import footprint.output.history.Disk;
import footprint.output.ilcd.Versions;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;

/** Holds the job repository, the datasets' versions and what each file last contributed. One process at a time may write to it. */
public final class Store implements AutoCloseable {
    public static final String FOLDER = ".store";

    private final Opening jobs;
    private final Opening history;
    private final @Nullable Path folder;

    /** Null unless this process may replace the database. */
    private @Nullable Consumer<String> warnOfDamage;

    private @Nullable ResidentFiles resident;

    private final List<Closeable> held = new CopyOnWriteArrayList<>();

    /**
     * What a file held when it was last readable.
     *
     * @param layouts the hash of those that applied to it then. An earlier version did not record it, which counts as none.
     */
    public record LastRead(FileIds ids, String layouts) {}

    /** A database that is opened when it is first needed, so that files can be read meanwhile. */
    private static final class Opening {
        private final Supplier<Database> open;
        private @Nullable Database database;

        Opening(Supplier<Database> open) {
            this.open = open;
        }

        synchronized Database get() {
            if (database == null) {
                database = open.get();
            }
            return database;
        }

        synchronized void close() {
            if (database != null) {
                database.shutDown();
            }
            database = null;
        }
    }

    private Store(Opening jobs, Opening history, @Nullable Path folder) {
        this.jobs = jobs;
        this.history = history;
        this.folder = folder;
    }

    private static Store of(Supplier<Database> database, @Nullable Path folder) {
        var opening = new Opening(database);
        return new Store(opening, opening, folder);
    }

    /** The PostgreSQL store at this address, as a worker uses it. */
    public static Store shared(String url) {
        return of(() -> Database.shared(url), null);
    }

    /** The address is that of PostgreSQL, or "" for the embedded store. */
    public static Store open(OutputLock lock, String address, Consumer<String> warn) {
        Store store = of(
                () -> address.isEmpty()
                        ? Uncheck.apply(EmbeddedDatabase::open, lock.folder(), warn)
                        : Database.shared(address),
                lock.folder());
        store.warnOfDamage = address.isEmpty() ? warn : null;
        return store;
    }

    /** Like {@link #open}, but closing the store also releases the lock. */
    public static Store own(OutputLock lock, String address, Consumer<String> warn) {
        Store store = open(lock, address, warn);
        store.held.add(lock);
        return store;
    }

    /** For commands that publish nothing. It takes no lock, so it never keeps a run from starting, and it makes no store where there is none. */
    public static Store forReading(Path output, String address) throws IOException {
        Path folder = output.resolve(FOLDER);
        if (!Files.isDirectory(folder)) {
            return temporary();
        }
        Path scratch = Files.createTempDirectory("footprint");
        var store = new Store(
                new Opening(Database::inMemory),
                new Opening(
                        () -> address.isEmpty() ? EmbeddedDatabase.copy(folder, scratch) : Database.shared(address)),
                folder);
        store.held.add(() -> Disk.deleteIfFree(scratch));
        return store;
    }

    /** One that knows nothing, and keeps nothing. */
    public static Store temporary() {
        return of(Database::inMemory, null);
    }

    public ParsedFiles parsedFiles(String build) {
        return new ParsedFiles(folder == null ? null : folder.resolve("parsed"), build, resident);
    }

    /** Has its jobs take unchanged files from memory, and leave the others there. Null lets go of all, as when memory has run out. */
    public void holdFilesIn(@Nullable ResidentFiles files) {
        if (files == null && resident != null) {
            resident.keepOnly(Set.of());
        }
        resident = files;
    }

    /** Damage to the job repository shows only in a job. If that was its fault, this starts a new store and returns true. */
    public boolean renewAfter(Throwable fault) throws IOException {
        boolean isOfStore = ExceptionUtils.stream(fault)
                .anyMatch(cause -> cause instanceof DataAccessException
                        || Stream.of(cause.getStackTrace())
                                .anyMatch(call -> call.getClassName().endsWith("ExecutionContextDao")));
        if (!isOfStore
                || warnOfDamage == null
                || folder == null
                || ExceptionUtils.stream(fault)
                        .anyMatch(cause -> cause instanceof Failure || cause instanceof OutOfMemoryError)
                || !EmbeddedDatabase.isUsable(folder)) {
            return false;
        }
        jobs.close();
        EmbeddedDatabase.setAside(folder, warnOfDamage);
        return true;
    }

    /** Frees the space of deleted blocks. */
    public void tidy() {
        if (jobs.get().isEmbedded()) {
            jobs.get().sql.execute("CHECKPOINT");
        }
    }

    public DataSource dataSource() {
        return jobs.get().pool;
    }

    private JdbcTemplate sql() {
        return history.get().sql;
    }

    public Optional<LastRead> lastRead(String file) {
        return sql()
                .query(
                        "SELECT contribution, layouts FROM input_file WHERE path = ?",
                        (row, n) -> new LastRead(
                                Blocks.ids(row.getBytes(1)),
                                Objects.requireNonNullElse(row.getString(2), DigestUtils.sha256Hex(""))),
                        file)
                .stream()
                .findFirst();
    }

    /**
     * Records the ids that each input file holds. A file that is present but could not be read keeps the ids it last had.
     *
     * @param layoutsOfFile gives the hash of the layouts that apply to a file
     */
    public void remember(
            String build,
            Set<String> present,
            Map<String, String> hashesOfContent,
            UnaryOperator<String> layoutsOfFile,
            Function<String, FileIds> idsOfFile) {
        // Another build or layout may find other ids in the same bytes.
        var hashesOfRead = new TreeMap<>(hashesOfContent);
        hashesOfRead.replaceAll((file, hash) -> DigestUtils.sha256Hex(build + "/" + hash + layoutsOfFile.apply(file)));
        var known = new HashMap<String, String>();
        sql().query("SELECT path, hash FROM input_file", row -> {
            known.put(row.getString(1), row.getString(2));
        });
        known.forEach((file, hash) -> {
            if (!present.contains(file) || !hash.equals(hashesOfRead.getOrDefault(file, hash))) {
                sql().update("DELETE FROM input_file WHERE path = ?", file);
            }
        });
        hashesOfRead.forEach((file, hash) -> {
            if (!hash.equals(known.get(file))) {
                sql().update(
                                "INSERT INTO input_file VALUES (?, ?, ?, ?)",
                                file,
                                hash,
                                Blocks.of(idsOfFile.apply(file)),
                                layoutsOfFile.apply(file));
            }
        });
    }

    public Versions versions(String job) {
        var byJob = new HashMap<String, Map<String, Versions.Version>>();
        sql().query("SELECT job, content FROM dataset_versions", row -> {
            byJob.put(row.getString(1), Blocks.versions(row.getBytes(2)));
        });
        return new Versions(byJob, job);
    }

    /** Records the versions of a job's datasets. One that was not written this time keeps its version for later runs. */
    public void remember(String job, Map<String, Versions.Version> written) {
        if (written.isEmpty()) {
            return;
        }
        var all = new HashMap<>(versions(job).byJob().getOrDefault(job, Map.of()));
        if (all.entrySet().containsAll(written.entrySet())) {
            return;
        }
        all.putAll(written);
        byte[] content = Blocks.ofVersions(all);
        if (sql().update("UPDATE dataset_versions SET content = ? WHERE job = ?", content, job) == 0) {
            sql().update("INSERT INTO dataset_versions VALUES (?, ?)", job, content);
        }
    }

    @Override
    public void close() throws IOException {
        jobs.close();
        history.close();
        for (Closeable each : held) {
            each.close();
        }
    }
}
