package footprint.app.store;

import com.zaxxer.hikari.HikariDataSource;
import footprint.basics.problem.Failure;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.UUID;
import org.flywaydb.core.Flyway;
import org.springframework.jdbc.core.JdbcTemplate;

/** An open database at the latest migration. */
final class Database {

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

    static Database inMemory() {
        return open("jdbc:hsqldb:mem:" + UUID.randomUUID());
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
