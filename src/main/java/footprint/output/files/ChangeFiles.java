package footprint.output.files;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.interpretation.Profile;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StudiedProduct;
import footprint.output.history.Cause;
import footprint.output.history.Comparison;
import footprint.output.history.Conditions;
import footprint.output.history.Movement;
import footprint.output.history.Snapshot;
import footprint.output.history.SnapshotWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes what moved since the job's last run, and the lines that the next run will be compared with. */
public final class ChangeFiles {
    /** An update of a whole database would otherwise give thousands of rows a product. */
    private static final int MOST_CAUSES = 100;

    private final SnapshotWriter snapshot;
    private final @Nullable Snapshot last;
    private final @Nullable Comparison comparison;
    private final ResumableFile products;
    private final ResumableFile changes;
    private final ResumableFile movements;

    /** A row of movements.csv. The change is that of the single score, or else of climate change. */
    public record Moved(String product, Movement.Kind kind, double change, double size, String cause) {}

    public ChangeFiles(
            ResumableFiles resumable,
            SnapshotWriter snapshot,
            ProductSystem system,
            Conditions conditions,
            @Nullable Snapshot last)
            throws IOException {
        this.snapshot = snapshot;
        this.last = last;
        comparison = last == null ? null : new Comparison(last, conditions, () -> system);
        Files.write(resumable.folder().resolve(Snapshot.SHARED), snapshot.shared(conditions));
        products = resumable.file(Snapshot.PRODUCTS, "");
        changes = resumable.file("changes.csv", "product,cause,file,sheet,cell," + ResultFiles.SCORES + ",detail\n");
        movements = resumable.file(
                "movements.csv", "product,movement,single_score_change,climate_change_change,largest_cause\n");
    }

    /** The profiles are those of the products that were calculated; the others are as in the last run. */
    public void append(List<? extends StudiedProduct> chunk, List<Profile> profiles) throws IOException {
        var calculated = new IdentityHashMap<StudiedProduct, Result>();
        profiles.forEach(profile -> calculated.put(profile.result().studied(), profile.result()));
        products.appendBytes(
                chunk,
                (StudiedProduct studied) -> snapshot.product(
                        studied,
                        calculated.containsKey(studied)
                                ? Snapshot.Outline.of(calculated.get(studied))
                                : requireNonNull(last)
                                        .outline(Words.key(studied.product().id()))
                                        .orElseThrow()));
        Comparison against = comparison;
        if (against != null) {
            write(profiles.parallelStream()
                    .flatMap(profile -> against
                            .of(Snapshot.Outline.of(profile.result()), profile::result)
                            .map(moved -> profile.detailed()
                                    ? moved
                                    : new Movement(
                                            moved.product(),
                                            moved.kind(),
                                            moved.before(),
                                            moved.after(),
                                            moved.largest(MOST_CAUSES)))
                            .stream())
                    .toList());
        }
    }

    public void finish(Predicate<String> isListed, Optional<Movement> organisation) throws IOException {
        write(organisation.stream().toList());
        if (comparison != null) {
            write(comparison.removed(isListed));
        }
    }

    private void write(List<Movement> moved) throws IOException {
        changes.append(moved, movement -> {
            var rows = new StringBuilder();
            for (Cause.Effect effect : movement.effects()) {
                Cell cell = effect.cause().cell();
                var row = Csv.texts(
                        movement.product(),
                        Words.label(effect.cause().kind()),
                        cell.file(),
                        cell.sheet(),
                        cell.address(),
                        Csv.number(effect.points()));
                Arrays.stream(effect.scores(), 0, Indicator.COUNT)
                        .forEach(score -> row.append(',').append(Csv.number(score)));
                rows.append(Csv.end(row, effect.cause().detail()));
            }
            return rows;
        });
        movements.append(
                moved,
                movement -> Csv.end(
                        Csv.texts(
                                movement.product(),
                                Words.label(movement.kind()),
                                Csv.number(movement.change(Indicator.COUNT)),
                                Csv.number(movement.change(Indicator.CLIMATE_CHANGE.ordinal()))),
                        movement.effects().get(0).cause().toString()));
    }

    /** Largest first. */
    public static List<Moved> read(Path run) throws IOException {
        var moved = new ArrayList<Moved>();
        Csv.read(run.resolve("movements.csv"), row -> {
            double[] changes = Stream.of("single_score_change", "climate_change_change")
                    .mapToDouble(column -> Csv.number(row, column))
                    .filter(change -> !Double.isNaN(change))
                    .toArray();
            moved.add(new Moved(
                    Csv.text(row, "product"),
                    Movement.Kind.valueOf(row.get("movement").toUpperCase(Locale.ROOT)),
                    changes.length == 0 ? Double.NaN : changes[0],
                    Arrays.stream(changes).map(Math::abs).max().orElse(Double.POSITIVE_INFINITY),
                    Csv.text(row, "largest_cause")));
        });
        moved.sort(Comparator.comparingDouble(Moved::size).reversed());
        return moved;
    }
}
