package footprint.output.history;

import footprint.input.rows.StandardId;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The kept run that a new one is compared with: the latest, or if that is damaged, the newest that is not.
 *
 * @param damaged the numbers of the runs that were passed over
 */
public record EarlierRun(
        History.@Nullable Kept kept, @Nullable Snapshot snapshot, List<Integer> damaged) {
    public static EarlierRun of(History history, List<StandardId> standards) throws IOException {
        var damaged = new ArrayList<Integer>();
        List<History.Kept> runs = history.runs();
        for (int i = runs.size() - 1; i >= 0 && Snapshot.wasWritten(runs.get(i)); i--) {
            Optional<Snapshot> snapshot = Snapshot.of(runs.get(i).folder(), standards);
            if (snapshot.isPresent()) {
                return new EarlierRun(runs.get(i), snapshot.get(), List.copyOf(damaged));
            }
            damaged.add(runs.get(i).number());
        }
        return new EarlierRun(null, null, List.copyOf(damaged));
    }

    public List<String> warnings() {
        return damaged.stream()
                .map(number -> "The hidden files of run %d are damaged, so %s. The results are not affected."
                        .formatted(
                                number,
                                kept == null
                                        ? "no changes are listed"
                                        : "the changes are those since run " + kept.number()))
                .toList();
    }
}
