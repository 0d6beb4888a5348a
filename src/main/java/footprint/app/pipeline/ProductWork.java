package footprint.app.pipeline;

import static java.util.Objects.requireNonNull;

import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.interpretation.Assessor;
import footprint.interpretation.Profile;
import footprint.inventory.InventoryModel;
import footprint.inventory.system.StudiedProduct;
import footprint.output.files.ChangeFiles;
import footprint.output.files.RenderedProduct;
import footprint.output.files.ResultFiles;
import footprint.output.files.ResumableFiles;
import footprint.output.files.RowIndex;
import footprint.output.files.SnapshotFiles;
import footprint.output.history.Conditions;
import footprint.output.history.EarlierRun;
import footprint.output.history.Fingerprints;
import footprint.output.history.Snapshot;
import footprint.output.history.SnapshotWriter;
import footprint.output.report.Report;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Calculates products into a run's files. In a large portfolio, a product whose data have not changed keeps the last run's rows. */
public final class ProductWork implements ChunkedWork<ProductWork.Item, ProductWork.Calculated> {
    /** In a larger portfolio, study reports are written only for the products that the user names. */
    private static final int STUDIES_UNASKED = 100;

    final ResultFiles results;
    final ChangeFiles changes;
    final @Nullable Report report;

    final EarlierRun earlier;

    private final Portfolio portfolio;
    private final ResumableFiles files;
    private final SnapshotFiles snapshot;
    private final @Nullable LastRun lastRun;

    /** The means to find a product's rows in the last run, and the keys of that run's products. */
    private record LastRun(Fingerprints fingerprints, RowIndex index, Set<String> keys) {}

    /** A product, with its rows of the last run if nothing that it draws on has changed. */
    public record Item(
            StudiedProduct product,
            long fingerprint,
            @Nullable RenderedProduct unchanged) {}

    /** The profile is null for a product whose rows were copied from the last run. */
    public record Calculated(
            Item item, RenderedProduct rows, @Nullable Profile profile) {}

    private ProductWork(
            Portfolio portfolio,
            ResumableFiles files,
            ResultFiles results,
            SnapshotFiles snapshot,
            ChangeFiles changes,
            @Nullable Report report,
            EarlierRun earlier,
            @Nullable LastRun lastRun) {
        this.portfolio = portfolio;
        this.files = files;
        this.results = results;
        this.snapshot = snapshot;
        this.changes = changes;
        this.report = report;
        this.earlier = earlier;
        this.lastRun = lastRun;
    }

    /** This is the first step to write files, so it clears the draft unless it resumes from a checkpoint. */
    public static ProductWork open(
            Portfolio portfolio, RunInput input, Settings settings, RunDraft draft, Checkpoint from)
            throws IOException {
        if (from.equals(Checkpoint.START)) {
            draft.clear();
        }
        ResumableFiles files = draft.filesAt(from);
        Assessor assessor = portfolio.assessor();
        InventoryModel model = portfolio.model();
        var results =
                ResultFiles.open(files, assessor.method(), settings.results().indicators(), assessor::label);
        CompletableFuture<EarlierRun> reading = CompletableFuture.supplyAsync(() ->
                Uncheck.apply(EarlierRun::of, draft.history(), model.standards().ids()));
        var writer = new SnapshotWriter(model.system());
        EarlierRun earlierRun = reading.join();
        Snapshot earlier = earlierRun.snapshot();
        Report report = !settings.results().report()
                ? null
                : Report.open(
                        files,
                        assessor,
                        portfolio.assessment(),
                        assessor.method(),
                        product -> portfolio.products().size() <= STUDIES_UNASKED || portfolio.isNamed(product));
        var conditions = new Conditions(
                assessor.method().edition(),
                input.method().hash(),
                settings.stated().bearingOnResults(),
                input.hashes());
        SnapshotFiles snapshot = SnapshotFiles.open(files, writer, conditions, earlier);
        ChangeFiles changes = ChangeFiles.open(files, model.system(), conditions, earlier);
        // The report needs every profile, and a worker lacks the last run's files.
        boolean takesOver = report == null
                && !settings.cluster().isDistributed()
                && !portfolio.products().stream().allMatch(portfolio::isDetailed);
        LastRun lastRun = !takesOver
                ? null
                : new LastRun(
                        fingerprints(portfolio, input, settings),
                        RowIndex.open(files, results.files(), draft.history().last(), Version.BUILD),
                        earlier == null || !earlierRun.damaged().isEmpty() ? Set.of() : earlier.keys());
        return new ProductWork(portfolio, files, results, snapshot, changes, report, earlierRun, lastRun);
    }

    private static Fingerprints fingerprints(Portfolio portfolio, RunInput input, Settings settings) {
        List<String> ruleFiles = input.data().filesOfRules().stream()
                .map(file -> file + input.hashes().get(file))
                .toList();
        return new Fingerprints(
                portfolio.model().system(),
                portfolio.model().cutOffs(),
                input.hashes(),
                List.of(
                                settings.stated().fingerprint(),
                                input.method().hash(),
                                portfolio.assessor().mode(),
                                ruleFiles)
                        .toString());
    }

    @Override
    public int size() {
        return portfolio.products().size();
    }

    @Override
    public ResumableFiles files() {
        return files;
    }

    @Override
    public List<Item> read(int from, int to) {
        List<StudiedProduct> products = portfolio.products().subList(from, to);
        LastRun last = lastRun;
        if (last == null) {
            return products.stream().map(product -> new Item(product, 0, null)).toList();
        }
        long[] fingerprints =
                products.parallelStream().mapToLong(last.fingerprints::of).toArray();
        Map<Long, RenderedProduct> found =
                last.index.fetch(fingerprints, products.get(products.size() - 1).key());
        return IntStream.range(0, products.size())
                .mapToObj(i -> new Item(products.get(i), fingerprints[i], found.get(fingerprints[i])))
                .toList();
    }

    @Override
    public Calculated process(Item item) {
        RenderedProduct unchanged = item.unchanged;
        if (unchanged != null
                && !unchanged.status().detailed()
                && !portfolio.isDetailed(item.product)
                && portfolio.assessor().isPlain(item.product.product())
                && requireNonNull(lastRun).keys.contains(item.product.key())) {
            return new Calculated(item, unchanged, null);
        }
        Profile profile = portfolio.profile(item.product);
        return new Calculated(item, results.render(profile), profile);
    }

    @Override
    public ResultCounts write(List<? extends Calculated> chunk, int after) throws IOException {
        List<RenderedProduct> rendered = chunk.stream().map(Calculated::rows).toList();
        List<Profile> profiles = chunk.stream()
                .flatMap(product -> Stream.ofNullable(product.profile()))
                .toList();
        results.append(rendered);
        if (lastRun != null) {
            lastRun.index.add(
                    rendered,
                    chunk.stream()
                            .mapToLong(product -> product.item().fingerprint)
                            .toArray());
        }
        snapshot.append(chunk.stream().map(product -> product.item().product).toList(), profiles);
        changes.append(profiles);
        if (report != null) {
            report.append(profiles, after);
        }
        return ResultCounts.of(rendered.stream().map(RenderedProduct::status))
                .plus(ResultCounts.ofTakenOver(chunk.size() - profiles.size()));
    }
}
