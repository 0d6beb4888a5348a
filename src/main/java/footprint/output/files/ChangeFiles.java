package footprint.output.files;

import footprint.interpretation.Profile;
import footprint.output.history.Comparison;
import footprint.output.history.Movement;
import footprint.output.history.Snapshot;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The files that say what has moved since the job's last run. With no last run, they list no product. */
public final class ChangeFiles {
    public static final Map<String, String> HEADERS =
            Map.of(ChangesFile.NAME, ChangesFile.header(), MovementsFile.NAME, MovementsFile.header());

    /** An update of a whole database would otherwise give thousands of rows a product. */
    private static final int MOST_CAUSES = 100;

    private ChangeFiles() {}

    /** Empty for a product that has not moved. */
    public static Optional<Movement> movementOf(Profile profile, Comparison against) {
        return against.of(Snapshot.Outline.of(profile.result()), profile::result)
                .map(moved -> profile.detailed() ? moved : moved.withEffects(moved.largest(MOST_CAUSES)));
    }

    public static void render(List<Movement> moved, ShardPart part) {
        part.add(ChangesFile.NAME, moved.stream().map(ChangesFile::lines).collect(Collectors.joining()));
        part.add(MovementsFile.NAME, moved.stream().map(MovementsFile::line).collect(Collectors.joining()));
    }

    /** For what belongs to no shard: the organisation, and the products that are no longer listed. */
    public static void append(ResumableFiles files, List<Movement> moved) throws IOException {
        files.started(ChangesFile.NAME).append(moved, ChangesFile::lines);
        files.started(MovementsFile.NAME).append(moved, MovementsFile::line);
    }
}
