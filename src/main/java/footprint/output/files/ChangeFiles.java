package footprint.output.files;

import footprint.interpretation.Profile;
import footprint.inventory.system.ProductSystem;
import footprint.output.history.Comparison;
import footprint.output.history.Conditions;
import footprint.output.history.Movement;
import footprint.output.history.Snapshot;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Compares each chunk of products with the job's last run, and writes what moved. */
public final class ChangeFiles {
    /** An update of a whole database would otherwise give thousands of rows a product. */
    private static final int MOST_CAUSES = 100;

    private final @Nullable Comparison comparison;
    private final ResumableFile changes;
    private final ResumableFile movements;

    private ChangeFiles(@Nullable Comparison comparison, ResumableFile changes, ResumableFile movements) {
        this.comparison = comparison;
        this.changes = changes;
        this.movements = movements;
    }

    /** With no last run, the files list no product. */
    public static ChangeFiles open(
            ResumableFiles resumable, ProductSystem system, Conditions conditions, @Nullable Snapshot last)
            throws IOException {
        return new ChangeFiles(
                last == null ? null : new Comparison(last, conditions, () -> system),
                ChangesFile.open(resumable),
                MovementsFile.open(resumable));
    }

    public void append(List<Profile> profiles) throws IOException {
        Comparison against = comparison;
        if (against != null) {
            write(profiles.parallelStream()
                    .flatMap(profile -> movementOf(profile, against).stream())
                    .toList());
        }
    }

    private static Optional<Movement> movementOf(Profile profile, Comparison against) {
        return against.of(Snapshot.Outline.of(profile.result()), profile::result)
                .map(moved -> profile.detailed() ? moved : moved.withEffects(moved.largest(MOST_CAUSES)));
    }

    /** Adds the organisation's movement, and the last run's products whose keys are no longer listed. */
    public void finish(Predicate<String> isListed, Optional<Movement> organisation) throws IOException {
        write(organisation.stream().toList());
        if (comparison != null) {
            write(comparison.removed(isListed));
        }
    }

    private void write(List<Movement> moved) throws IOException {
        changes.append(moved, ChangesFile::lines);
        movements.append(moved, MovementsFile::line);
    }
}
