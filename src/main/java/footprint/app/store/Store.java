package footprint.app.store;

import footprint.basics.method.Method;
import footprint.input.rows.FileIds;
import footprint.output.ilcd.Versions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Holds the job repository, parsed method packages and what each file last contributed. One process owns it at a time. */
public final class Store implements AutoCloseable {
    public static final String FOLDER = ".store";

    private final Supplier<Database> opening;
    private final @Nullable Path folder;
    private @Nullable Database database;
    private @Nullable OutputLock owned;

    /** The database is opened when it is first needed, so that files can be read meanwhile. */
    private Store(Supplier<Database> opening, @Nullable Path folder) {
        this.opening = opening;
        this.folder = folder;
    }

    /** The PostgreSQL store at this address, as a worker uses it. */
    public static Store shared(String url) {
        return new Store(() -> Database.shared(url), null);
    }

    /** The address is that of PostgreSQL, or "" for the embedded store. */
    public static Store open(OutputLock lock, String address, Consumer<String> warn) {
        return new Store(
                () -> address.isEmpty()
                        ? Uncheck.apply(Database::embedded, lock.folder(), warn)
                        : Database.shared(address),
                lock.folder());
    }

    /** Like {@link #open}, but closing the store also releases the lock. */
    public static Store own(OutputLock lock, String address, Consumer<String> warn) {
        Store store = open(lock, address, warn);
        store.owned = lock;
        return store;
    }

    /** For commands that can do without history while a run has the store. */
    public static Store temporary() {
        return new Store(() -> Database.open("jdbc:hsqldb:mem:" + UUID.randomUUID()), null);
    }

    private synchronized Database database() {
        if (database == null) {
            database = opening.get();
        }
        return database;
    }

    public ParsedFiles parsedFiles(String build) {
        return new ParsedFiles(folder == null ? null : folder.resolve("parsed"), build);
    }

    /** Frees the space of deleted blocks. */
    public void tidy() {
        if (database().isEmbedded()) {
            database().sql.execute("CHECKPOINT");
        }
    }

    public DataSource dataSource() {
        return database().pool;
    }

    /** The package with this content hash, parsed only if this build has not kept it. */
    public Method method(String build, String ofContent, Supplier<Method> parse) {
        String hash = DigestUtils.sha256Hex(build + "/" + ofContent);
        List<Method> kept = database()
                .sql
                .query(
                        "SELECT content FROM method_package WHERE hash = ?",
                        (row, n) -> Blocks.method(row.getBytes(1)),
                        hash);
        if (!kept.isEmpty()) {
            return kept.get(0);
        }
        Method method = parse.get();
        database().sql.update("DELETE FROM method_package");
        database().sql.update("INSERT INTO method_package VALUES (?, ?)", hash, Blocks.of(method));
        return method;
    }

    public Optional<FileIds> ids(String file) {
        return database()
                .sql
                .query(
                        "SELECT contribution FROM input_file WHERE path = ?",
                        (row, n) -> Blocks.ids(row.getBytes(1)),
                        file)
                .stream()
                .findFirst();
    }

    /** Records the ids that each input file holds. A file that is present but could not be read keeps the ids it last had. */
    public void remember(
            String build,
            Set<String> present,
            Map<String, String> hashesOfContent,
            Function<String, FileIds> idsOfFile) {
        // Another build may find other ids in the same bytes.
        var hashesOfRead = new TreeMap<>(hashesOfContent);
        hashesOfRead.replaceAll((file, hash) -> DigestUtils.sha256Hex(build + "/" + hash));
        var known = new HashMap<String, String>();
        database().sql.query("SELECT path, hash FROM input_file", row -> {
            known.put(row.getString(1), row.getString(2));
        });
        known.forEach((file, hash) -> {
            if (!present.contains(file) || !hash.equals(hashesOfRead.getOrDefault(file, hash))) {
                database().sql.update("DELETE FROM input_file WHERE path = ?", file);
            }
        });
        hashesOfRead.forEach((file, hash) -> {
            if (!hash.equals(known.get(file))) {
                database()
                        .sql
                        .update(
                                "INSERT INTO input_file VALUES (?, ?, ?)",
                                file,
                                hash,
                                Blocks.of(idsOfFile.apply(file)));
            }
        });
    }

    public Versions versions(String job) {
        var byJob = new HashMap<String, Map<String, Versions.Version>>();
        database().sql.query("SELECT job, content FROM dataset_versions", row -> {
            byJob.put(row.getString(1), Blocks.versions(row.getBytes(2)));
        });
        return new Versions(byJob, job);
    }

    /** Records the versions of a job's datasets. One that was not written this time keeps its version for later runs. */
    public void remember(String job, Map<String, Versions.Version> written) {
        var all = new HashMap<>(versions(job).byJob().getOrDefault(job, Map.of()));
        if (all.entrySet().containsAll(written.entrySet())) {
            return;
        }
        all.putAll(written);
        database().sql.update("DELETE FROM dataset_versions WHERE job = ?", job);
        database().sql.update("INSERT INTO dataset_versions VALUES (?, ?)", job, Blocks.ofVersions(all));
    }

    @Override
    public void close() throws IOException {
        if (database != null) {
            database.shutDown();
        }
        if (owned != null) {
            owned.close();
        }
    }
}
