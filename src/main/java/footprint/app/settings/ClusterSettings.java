package footprint.app.settings;

import java.net.URI;

/**
 * The servers of a distributed run.
 *
 * @param store the address of PostgreSQL, or "" for the embedded store
 * @param broker the address of Artemis, or "" for a run on this machine
 * @param workerWait how many seconds to go on without hearing from a worker
 */
public record ClusterSettings(String store, String broker, int workerWait) {

    public boolean isDistributed() {
        return !broker.isEmpty();
    }

    /** The name of the store's database. */
    public String database() {
        return URI.create(store.replaceFirst(".*://[^/]*", "")).getPath().substring(1);
    }
}
