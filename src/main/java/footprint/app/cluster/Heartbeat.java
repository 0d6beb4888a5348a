package footprint.app.cluster;

import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** Tells a run whether any worker is alive, by the database's clock. */
public record Heartbeat(DataSource database) {
    public static final int EVERY_SECONDS = 2;

    public void beat() {
        new JdbcTemplate(database).update("UPDATE heartbeat SET seen = now()");
    }

    public boolean isHeardWithin(int seconds) {
        return Boolean.TRUE.equals(new JdbcTemplate(database)
                .queryForObject(
                        "SELECT seen > clock_timestamp() - ? * INTERVAL '1 second' FROM heartbeat",
                        Boolean.class,
                        seconds + EVERY_SECONDS));
    }
}
