package footprint.app.cluster;

import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** Tells a run whether any worker is alive, by the database's clock. */
record Heartbeat(DataSource database) {
    static final int EVERY_SECONDS = 2;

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
