package footprint.app.cluster;

import static java.util.Objects.requireNonNull;

import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** Tells a run whether any worker is taking requests from its queue, by the database's clock. One that is merely alive may be listening to another broker. */
record Heartbeat(DataSource database) {
    static final int EVERY_SECONDS = 2;

    /** The same for a run and its workers, and for no other database. */
    String store() {
        return requireNonNull(new JdbcTemplate(database).queryForObject("SELECT store FROM heartbeat", String.class));
    }

    void beat() {
        new JdbcTemplate(database).update("UPDATE heartbeat SET seen = now()");
    }

    boolean isHeardWithin(int seconds) {
        return Boolean.TRUE.equals(new JdbcTemplate(database)
                .queryForObject(
                        "SELECT seen > clock_timestamp() - ? * INTERVAL '1 second' FROM heartbeat",
                        Boolean.class,
                        seconds + EVERY_SECONDS));
    }
}
