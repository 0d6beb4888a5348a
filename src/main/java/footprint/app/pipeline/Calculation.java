package footprint.app.pipeline;

import static java.util.Objects.requireNonNull;

import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.basics.problem.Words;
import footprint.interpretation.Profile;
import footprint.inventory.system.ProductSystem;
import footprint.output.files.ChangeFiles;
import footprint.output.files.RenderedProduct;
import footprint.output.files.ResultFiles;
import footprint.output.files.ResumableFiles;
import footprint.output.files.RowIndex;
import footprint.output.history.Fingerprints;
import footprint.output.history.History;
import footprint.output.history.Snapshot;
import footprint.output.history.SnapshotWriter;
import footprint.output.report.Report;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Calculates chunks of products into a run's files. In a large portfolio, a product whose data have not changed keeps the last run's rows. */
final class Calculation {
    /** In a larger portfolio, study reports are written only for the products that the user names. */
    private static final int STUDIES_UNASKED = 100;

    final ResultFiles results;
    final ChangeFiles changes;
    final @Nullable Report report;
    private final Run run;
    private final @Nullable Reuse reuse;

    private record Reuse(Fingerprints fingerprints, RowIndex index, Set<String> known) {}

    private record Done(RenderedProduct rendered, @Nullable Profile profile) {}

    Calculation(Run run, History history, ResumableFiles files) throws IOException {
        this.run = run;
        results = new ResultFiles(files, run.outcome.method(), run.settings.indicators(), run.assessor()::label);
        Optional<History.Kept> last = history.latest();
        CompletableFuture<Optional<Snapshot>> reading =
                CompletableFuture.supplyAsync(() -> last.flatMap(kept -> Uncheck.apply(Snapshot::of, kept.folder())));
        var snapshot = new SnapshotWriter(run.model().system());
        Snapshot earlier = reading.join().orElse(null);
        run.outcome.comparedWith = earlier == null ? null : last.orElseThrow().number();
        report = !run.settings.isOn(Settings.Key.REPORT)
                ? null
                : new Report(
                        files,
                        run.assessor(),
                        run.assessment(),
                        run.outcome.method(),
                        product -> run.products().size() <= STUDIES_UNASKED || run.isNamed(product));
        changes = new ChangeFiles(files, snapshot, run.model().system(), run.conditions(), earlier);
        // The report needs every profile, and a worker lacks the last run's files.
        reuse = report != null
                        || run.settings.isDistributed()
                        || run.products().stream().allMatch(run::isDetailed)
                ? null
                : new Reuse(
                        fingerprints(),
                        new RowIndex(files, results.files(), history.published(), Version.BUILD),
                        earlier == null ? Set.of() : earlier.keys());
    }

    private Fingerprints fingerprints() {
        return new Fingerprints(
                run.model().system(),
                run.model().cutOffs(),
                run.hashesOfRead,
                List.of(
                                run.settings.fingerprint(),
                                run.methodHash,
                                run.assessor().mode(),
                                run.input.filesOfRules().stream()
                                        .map(file -> file + run.hashesOfRead.get(file))
                                        .toList())
                        .toString());
    }

    /** The chunk starts after so many products. */
    void write(List<? extends ProductSystem.StudiedProduct> chunk, int after) throws IOException {
        Reuse from = reuse;
        long[] fingerprints = from == null
                ? new long[chunk.size()]
                : chunk.parallelStream().mapToLong(from.fingerprints::of).toArray();
        Map<Long, RenderedProduct> kept =
                from == null ? Map.of() : from.index.fetch(fingerprints, keyOf(chunk.get(chunk.size() - 1)));
        List<Done> done = IntStream.range(0, chunk.size())
                .parallel()
                .mapToObj(i -> calculate(chunk.get(i), kept.get(fingerprints[i])))
                .toList();
        List<RenderedProduct> rendered = done.stream().map(Done::rendered).toList();
        List<Profile> profiles = done.stream()
                .flatMap(product -> Stream.ofNullable(product.profile))
                .toList();
        run.outcome.add(rendered.stream().map(RenderedProduct::status));
        run.outcome.counts.merge(Outcome.TAKEN_OVER, (long) chunk.size() - profiles.size(), Long::sum);
        results.append(rendered);
        if (from != null) {
            from.index.note(rendered, fingerprints);
        }
        changes.append(chunk, profiles);
        if (report != null) {
            report.append(profiles, after);
        }
    }

    private Done calculate(ProductSystem.StudiedProduct product, @Nullable RenderedProduct kept) {
        if (kept != null
                && !kept.status().detailed()
                && !run.isDetailed(product)
                && run.assessor().isPlain(product.product())
                && requireNonNull(reuse).known.contains(keyOf(product))) {
            return new Done(kept, null);
        }
        Profile profile = run.profile(product);
        return new Done(results.render(profile), profile);
    }

    private static String keyOf(ProductSystem.StudiedProduct product) {
        return Words.key(product.product().id());
    }
}
