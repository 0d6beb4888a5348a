package footprint.output.files;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.interpretation.Profile;
import footprint.inventory.system.StudiedProduct;
import footprint.output.history.Conditions;
import footprint.output.history.Snapshot;
import footprint.output.history.SnapshotWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the snapshot that the next run is compared with: the shared product system at once, and the products a chunk at a time. */
public final class SnapshotFiles {
    private final SnapshotWriter writer;
    private final @Nullable Snapshot last;
    private final ResumableFile products;

    private SnapshotFiles(SnapshotWriter writer, @Nullable Snapshot last, ResumableFile products) {
        this.writer = writer;
        this.last = last;
        this.products = products;
    }

    public static SnapshotFiles open(
            ResumableFiles resumable, SnapshotWriter writer, Conditions conditions, @Nullable Snapshot last)
            throws IOException {
        Files.write(resumable.folder().resolve(Snapshot.SHARED), writer.shared(conditions));
        return new SnapshotFiles(writer, last, resumable.file(Snapshot.PRODUCTS, ""));
    }

    /** The profiles are those of the products that were calculated; the others keep the last run's result. */
    public void append(List<? extends StudiedProduct> chunk, List<Profile> profiles) throws IOException {
        var calculated = new IdentityHashMap<StudiedProduct, Result>();
        profiles.forEach(profile -> calculated.put(profile.result().studied(), profile.result()));
        products.appendBytes(
                chunk, (StudiedProduct studied) -> writer.product(studied, outline(studied, calculated.get(studied))));
    }

    private Snapshot.Outline outline(StudiedProduct studied, @Nullable Result calculated) {
        return calculated != null
                ? Snapshot.Outline.of(calculated)
                : requireNonNull(last)
                        .outline(Words.key(studied.product().id()))
                        .orElseThrow();
    }
}
