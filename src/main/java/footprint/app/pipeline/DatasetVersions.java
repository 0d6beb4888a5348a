package footprint.app.pipeline;

import footprint.app.store.Store;
import footprint.output.files.DatasetIndex;
import footprint.output.history.History;
import footprint.output.ilcd.Versions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings the store's versions of datasets up to those in the kept runs, in case the store is new or has lost its last commits. */
public final class DatasetVersions {
    private DatasetVersions() {}

    /** Stands among a job's datasets. Its number is that of the last run whose versions the store has been given. */
    private static final String LAST_RUN = "last run";

    public static Versions recover(Store store, History own) throws IOException {
        Versions stored = store.versions(own.job());
        for (History history : Stream.concat(Stream.of(own), History.all(own.output()).stream())
                .distinct()
                .toList()) {
            store.remember(history.job(), missing(history, stored.byJob().getOrDefault(history.job(), Map.of())));
        }
        return store.versions(own.job());
    }

    /** A product that was withheld last night has its version only in an earlier run, so every run counts that the store has not seen. */
    private static Map<String, Versions.Version> missing(History history, Map<String, Versions.Version> known)
            throws IOException {
        List<History.Kept> runs = history.runs();
        int latest = runs.isEmpty() ? 0 : runs.get(runs.size() - 1).number();
        int seen = Optional.ofNullable(known.get(LAST_RUN))
                .map(Versions.Version::number)
                .filter(number -> number <= latest)
                .orElse(-1);
        List<Path> unseen = runs.isEmpty()
                ? List.of(history.published())
                : runs.stream()
                        .filter(run -> run.number() > seen)
                        .map(History.Kept::folder)
                        .toList();
        var missing = new HashMap<String, Versions.Version>();
        for (Path run : unseen) {
            DatasetIndex.versionsIn(run).forEach((uuid, version) -> {
                if (isAhead(version, missing.getOrDefault(uuid, known.get(uuid)))) {
                    missing.put(uuid, version);
                }
            });
        }
        if (seen != latest && !(known.isEmpty() && missing.isEmpty())) {
            missing.put(LAST_RUN, new Versions.Version("", latest));
        }
        return missing;
    }

    /** Where both have one number for different contents, the one that was published holds. */
    private static boolean isAhead(Versions.Version published, Versions.@Nullable Version stored) {
        return stored == null
                || stored.number() < published.number()
                || stored.number() == published.number()
                        && !published.fingerprint().isEmpty()
                        && !stored.equals(published);
    }
}
