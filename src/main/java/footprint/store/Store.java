package footprint.store;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import footprint.export.Versions;
import footprint.ledger.Contribution;
import footprint.method.Method;
import footprint.problem.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Holds the job repository, parsed method packages and what each file last contributed. One process owns it at a time. */
public final class Store implements AutoCloseable {
    public static final String FOLDER = ".store";

    private static final long ROOM_TO_OPEN = 16 << 20;

    private final HikariDataSource database = new HikariDataSource();
    private final JdbcTemplate sql = new JdbcTemplate();
    private final @Nullable Path folder;
    private @Nullable OutputLock owned;

    private Store(String url, @Nullable Path folder) {
        this.folder = folder;
        database.setJdbcUrl(url);
        database.setUsername(isEmbedded() ? "SA" : System.getenv("FOOTPRINT_STORE_USER"));
        database.setPassword(isEmbedded() ? "" : System.getenv("FOOTPRINT_STORE_PASSWORD"));
        database.setMinimumIdle(1);
        sql.setDataSource(database);
        try {
            Flyway.configure()
                    .dataSource(database)
                    .locations(isEmbedded() ? "classpath:store" : "classpath:store-postgresql")
                    .javaMigrations(new BatchSchema(isEmbedded() ? "hsqldb" : "postgresql"))
                    .load()
                    .migrate();
        } catch (RuntimeException e) {
            shutDown();
            throw e;
        }
    }

    private boolean isEmbedded() {
        return database.getJdbcUrl().startsWith("jdbc:hsqldb");
    }

    /** PostgreSQL, for a worker. */
    public static Store shared(String url) {
        return shared(url, null);
    }

    private static Store shared(String url, @Nullable Path folder) {
        try {
            return new Store(url, folder);
        } catch (RuntimeException e) {
            throw new Failure(
                    "The store at %s cannot be reached, or refuses FOOTPRINT_STORE_USER and FOOTPRINT_STORE_PASSWORD."
                            .formatted(url),
                    e);
        }
    }

    /** The address is that of PostgreSQL, or "" for the embedded store. */
    public static Store open(OutputLock lock, String address, Consumer<String> warn) throws IOException {
        return address.isEmpty() ? embedded(lock, warn) : shared(address, lock.folder());
    }

    /** A store that a crash or a full disk has damaged is set aside, since no result depends on it. */
    private static Store embedded(OutputLock lock, Consumer<String> warn) throws IOException {
        Path folder = lock.folder();
        String url = "jdbc:hsqldb:file:" + folder.resolve("footprint")
                + ";hsqldb.lock_file=false;hsqldb.lob_file_scale=1;hsqldb.tx=mvcc";
        try {
            return new Store(url, folder);
        } catch (RuntimeException e) {
            if (!Files.isWritable(folder) || Files.getFileStore(folder).getUsableSpace() < ROOM_TO_OPEN) {
                throw new Failure(
                        "The store in %s cannot be opened. Check its permissions and the free space.".formatted(folder),
                        e);
            }
        }
        Path aside = Files.createTempDirectory(folder, "damaged-");
        try (var files = Files.newDirectoryStream(folder, "footprint.*")) {
            for (Path file : files) {
                Files.move(file, aside.resolve(requireNonNull(file.getFileName())));
            }
        }
        warn.accept(
                "The store was damaged, so a new one was started; the old one is in %s. Results and kept runs are not affected."
                        .formatted(aside));
        return new Store(url, folder);
    }

    /** The same, giving up the lock when it is closed. */
    public static Store own(OutputLock lock, String address, Consumer<String> warn) throws IOException {
        try {
            Store store = open(lock, address, warn);
            store.owned = lock;
            return store;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** For commands that can do without history while a run has the store. */
    public static Store temporary() {
        return new Store("jdbc:hsqldb:mem:" + UUID.randomUUID(), null);
    }

    public ParsedFiles parsedFiles() {
        return new ParsedFiles(folder == null ? null : folder.resolve("parsed"));
    }

    /** Frees the space of deleted blocks. */
    public void tidy() {
        if (isEmbedded()) {
            sql.execute("CHECKPOINT");
        }
    }

    public DataSource dataSource() {
        return database;
    }

    /** The package with this content hash, parsed only if it is not the one kept from last time. */
    public Method method(String hash, Supplier<Method> parse) {
        List<Method> kept = sql.query(
                "SELECT content FROM method_package WHERE hash = ?", (row, n) -> Blocks.method(row.getBytes(1)), hash);
        if (!kept.isEmpty()) {
            return kept.get(0);
        }
        Method method = parse.get();
        sql.update("DELETE FROM method_package");
        sql.update("INSERT INTO method_package VALUES (?, ?)", hash, Blocks.of(method));
        return method;
    }

    public Optional<Contribution> contribution(String file) {
        return sql
                .query(
                        "SELECT contribution FROM input_file WHERE path = ?",
                        (row, n) -> Blocks.contribution(row.getBytes(1)),
                        file)
                .stream()
                .findFirst();
    }

    /** Brings the memory of the files up to date. A file that is present but was not read keeps its last contribution. */
    public void remember(
            Set<String> present, Map<String, String> hashesOfRead, Function<String, Contribution> contributions) {
        var known = new HashMap<String, String>();
        sql.query("SELECT path, hash FROM input_file", row -> {
            known.put(row.getString(1), row.getString(2));
        });
        known.forEach((file, hash) -> {
            if (!present.contains(file) || !hash.equals(hashesOfRead.getOrDefault(file, hash))) {
                sql.update("DELETE FROM input_file WHERE path = ?", file);
            }
        });
        hashesOfRead.forEach((file, hash) -> {
            if (!hash.equals(known.get(file))) {
                sql.update("INSERT INTO input_file VALUES (?, ?, ?)", file, hash, Blocks.of(contributions.apply(file)));
            }
        });
    }

    public Versions versions(String job) {
        var byJob = new HashMap<String, Map<String, Versions.Version>>();
        sql.query("SELECT job, content FROM dataset_versions", row -> {
            byJob.put(row.getString(1), Blocks.versions(row.getBytes(2)));
        });
        return new Versions(byJob, job);
    }

    /** A dataset that was not written this time keeps its version for when it is. */
    public void remember(String job, Map<String, Versions.Version> written) {
        var all = new HashMap<>(versions(job).byJob().getOrDefault(job, Map.of()));
        if (all.entrySet().containsAll(written.entrySet())) {
            return;
        }
        all.putAll(written);
        sql.update("DELETE FROM dataset_versions WHERE job = ?", job);
        sql.update("INSERT INTO dataset_versions VALUES (?, ?)", job, Blocks.ofVersions(all));
    }

    @Override
    public void close() throws IOException {
        shutDown();
        if (owned != null) {
            owned.close();
        }
    }

    /** Returns whether that went well. If not, the next opening recovers from the log. */
    private boolean shutDown() {
        database.close();
        if (!isEmbedded()) {
            return true;
        }
        try (var connection = DriverManager.getConnection(database.getJdbcUrl(), "SA", "");
                var statement = connection.createStatement()) {
            statement.execute("SHUTDOWN");
            return true;
        } catch (SQLException e) {
            return false;
        }
    }
}
