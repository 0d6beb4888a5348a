package footprint.store;

import com.zaxxer.hikari.HikariDataSource;
import footprint.export.Versions;
import footprint.ledger.Contribution;
import footprint.method.Method;
import footprint.problem.Failure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Holds the job repository, parsed method packages and what each file last contributed. One process owns it at a time. */
public final class Store implements AutoCloseable {
    public static final String FOLDER = ".store";

    private final HikariDataSource database = new HikariDataSource();
    private final JdbcTemplate sql = new JdbcTemplate();
    private final @Nullable FileChannel lock;

    private Store(String url, @Nullable FileChannel lock) {
        this.lock = lock;
        database.setJdbcUrl(url);
        database.setUsername("SA");
        database.setMinimumIdle(1);
        sql.setDataSource(database);
        Flyway.configure()
                .dataSource(database)
                .locations("classpath:store")
                .javaMigrations(new BatchSchema())
                .load()
                .migrate();
    }

    /** Empty if another process has the store. HSQLDB's own lock file would outlive a killed one, so the system's lock is used. */
    public static Optional<Store> open(Path output) throws IOException {
        Path folder = Files.createDirectories(output.resolve(FOLDER)).toAbsolutePath();
        if (folder.toString().contains(";")) {
            throw new Failure("The output folder's path may not hold a semicolon: " + output);
        }
        FileChannel lock =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (lock.tryLock() != null) {
                return Optional.of(new Store(
                        "jdbc:hsqldb:file:" + folder.resolve("footprint")
                                + ";hsqldb.lock_file=false;hsqldb.lob_file_scale=1;hsqldb.tx=mvcc",
                        lock));
            }
        } catch (OverlappingFileLockException e) {
            lock.close();
            return Optional.empty();
        } catch (RuntimeException e) {
            lock.close();
            throw new Failure(
                    "The store in %s cannot be opened. Restore it, or move it away to start a new history; results do not depend on it."
                            .formatted(folder),
                    e);
        }
        lock.close();
        return Optional.empty();
    }

    /** For commands that can do without history while a run has the store. */
    public static Store temporary() {
        return new Store("jdbc:hsqldb:mem:" + UUID.randomUUID(), null);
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
        all.putAll(written);
        sql.update("DELETE FROM dataset_versions WHERE job = ?", job);
        sql.update("INSERT INTO dataset_versions VALUES (?, ?)", job, Blocks.ofVersions(all));
    }

    @Override
    public void close() throws IOException, SQLException {
        try (lock) {
            database.close();
            try (var connection = DriverManager.getConnection(database.getJdbcUrl(), "SA", "");
                    var statement = connection.createStatement()) {
                statement.execute("SHUTDOWN");
            }
        }
    }
}
