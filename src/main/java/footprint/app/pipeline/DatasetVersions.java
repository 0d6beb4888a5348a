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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings the store's versions of datasets up to those in the kept runs, in case the store is new or has lost its last commits. */
public final class DatasetVersions {
    private DatasetVersions() {}

    public static Versions recover(Store store, History own) throws IOException {
        Versions stored = store.versions(own.job());
        boolean changed = false;
        for (History history : Stream.concat(Stream.of(own), History.all(own.output()).stream())
                .distinct()
                .toList()) {
            Map<String, Versions.Version> known = stored.byJob().getOrDefault(history.job(), Map.of());
            List<Path> runs = history.newestFirst();
            var higher = new HashMap<String, Versions.Version>();
            // A product that was withheld last night has its version only in an earlier run.
            for (Path run : known.isEmpty() ? runs : runs.subList(0, Math.min(1, runs.size()))) {
                for (DatasetIndex.Row row :
                        DatasetIndex.of(run).map(DatasetIndex::rows).orElse(List.of())) {
                    if (isAhead(row.version(), known.get(row.uuid()))) {
                        higher.putIfAbsent(row.uuid(), row.version());
                    }
                }
            }
            store.remember(history.job(), higher);
            changed |= !higher.isEmpty();
        }
        return changed ? store.versions(own.job()) : stored;
    }

    /** Where both have one number for different contents, the one that was published holds. */
    private static boolean isAhead(Versions.Version published, Versions.@Nullable Version stored) {
        return stored == null || stored.number() <= published.number() && !stored.equals(published);
    }
}
