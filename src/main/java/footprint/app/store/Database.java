package footprint.app.store;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import footprint.basics.problem.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.function.Consumer;
import org.flywaydb.core.Flyway;
import org.springframework.jdbc.core.JdbcTemplate;

/** An open database at the latest migration. */
final class Database {
    private static final long ROOM_TO_OPEN = 16 << 20;

    final HikariDataSource pool;
    final JdbcTemplate sql;

    private Database(HikariDataSource pool) {
        this.pool = pool;
        sql = new JdbcTemplate(pool);
    }

    static Database open(String url) {
        var pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        var database = new Database(pool);
        boolean embedded = database.isEmbedded();
        pool.setUsername(embedded ? "SA" : System.getenv("FOOTPRINT_STORE_USER"));
        pool.setPassword(embedded ? "" : System.getenv("FOOTPRINT_STORE_PASSWORD"));
        pool.setMinimumIdle(1);
        try {
            Flyway.configure()
                    .dataSource(pool)
                    .locations(embedded ? "classpath:store" : "classpath:store-postgresql")
                    .javaMigrations(new BatchSchema(embedded ? "hsqldb" : "postgresql"))
                    .load()
                    .migrate();
        } catch (RuntimeException e) {
            database.shutDown();
            throw e;
        }
        return database;
    }

    boolean isEmbedded() {
        return pool.getJdbcUrl().startsWith("jdbc:hsqldb");
    }

    static Database shared(String url) {
        try {
            return open(url);
        } catch (RuntimeException e) {
            throw new Failure(
                    "The store at %s cannot be reached, or refuses FOOTPRINT_STORE_USER and FOOTPRINT_STORE_PASSWORD."
                            .formatted(url),
                    e);
        }
    }

    /** Opens the embedded database. One that a crash or a full disk has damaged is set aside, since no result depends on it. */
    static Database embedded(Path folder, Consumer<String> warn) throws IOException {
        String url = "jdbc:hsqldb:file:" + folder.resolve("footprint")
                + ";hsqldb.lock_file=false;hsqldb.lob_file_scale=1;hsqldb.tx=mvcc";
        try {
            return open(url);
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
        return open(url);
    }

    /** Returns whether it shut down cleanly. If not, the next opening recovers from the log. */
    boolean shutDown() {
        pool.close();
        if (!isEmbedded()) {
            return true;
        }
        try (var connection = DriverManager.getConnection(pool.getJdbcUrl(), "SA", "");
                var statement = connection.createStatement()) {
            statement.execute("SHUTDOWN");
            return true;
        } catch (SQLException e) {
            return false;
        }
    }
}
