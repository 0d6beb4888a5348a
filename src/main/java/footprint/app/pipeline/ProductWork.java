package footprint.app.pipeline;

import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.interpretation.Assessor;
import footprint.output.files.DatasetFiles;
import footprint.output.files.PartFiles;
import footprint.output.files.PartIndex;
import footprint.output.files.ResumableFiles;
import footprint.output.history.RecordForm;
import footprint.output.ilcd.Exporter;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Puts the parts of a run's shards into its files, a few at a time so that it can be stopped and resumed. The next ones are made meanwhile. */
public final class ProductWork implements AutoCloseable {
    /** About so many products are committed together, or sent to a worker together. */
    private static final int PRODUCTS_AT_ONCE = 2000;

    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    final ShardPlan plan;
    final ResumableFiles files;
    final PartFiles parts;
    private final IntFunction<Optional<byte[]>> ofWorkers;
    private final ExecutorService threads = new ForkJoinPool(THREADS);
    private final Deque<CompletableFuture<ShardPlan.Made>> coming = new ArrayDeque<>();
    private int next;

    private ProductWork(
            ShardPlan plan, ResumableFiles files, PartFiles parts, IntFunction<Optional<byte[]>> ofWorkers, int next) {
        this.plan = plan;
        this.files = files;
        this.parts = parts;
        this.ofWorkers = ofWorkers;
        this.next = next;
    }

    public static int shardsAtOnce(Settings settings) {
        return Math.max(1, PRODUCTS_AT_ONCE / settings.results().productsPerShard());
    }

    /**
     * This is the first step to write files, so it clears the draft unless it resumes from a checkpoint.
     *
     * @param ofWorkers gives a shard's part by its number, if a worker has made it
     */
    public static ProductWork open(
            ShardPlan plan, RunDraft draft, Checkpoint from, IntFunction<Optional<byte[]>> ofWorkers)
            throws IOException {
        if (from.equals(Checkpoint.START)) {
            draft.clear();
        }
        ResumableFiles files = draft.filesAt(from);
        return new ProductWork(
                plan, files, PartFiles.open(files, plan.headers(), Version.BUILD), ofWorkers, from.done());
    }

    public int products() {
        return plan.products();
    }

    public Map<String, ResumableFiles.Extent> extents() throws IOException {
        return files.extents();
    }

    /** The next shard, which may still be under way; null after the last. */
    public @Nullable CompletableFuture<ShardPlan.Made> next() {
        while (next < plan.shards.size() && coming.size() < 2 * THREADS + shardsAtOnce(plan.settings) / 2) {
            int number = next++;
            coming.add(CompletableFuture.supplyAsync(() -> plan.make(number, ofWorkers), threads));
        }
        return coming.poll();
    }

    /** Appends a shard's part, and returns its counts. */
    public ResultCounts write(ShardPlan.Made made) throws IOException {
        parts.append(made.part(), made.number(), made.fingerprint());
        ResultCounts counts =
                RecordForm.read(ResultCounts.class, made.part().stretch(ShardCalculator.COUNTS), List.of());
        return counts.plus(ResultCounts.of(made.source(), counts.products()));
    }

    public Assessed assess() throws IOException {
        return plan.assess(PartIndex.of(files.folder(), Version.BUILD));
    }

    /** Adds the datasets of the groups and the organisation, and finishes the zip. */
    public void export(Totals totals) throws IOException {
        Assessor assessor = totals.portfolio().assessor();
        var datasets = new DatasetFiles(
                Exporter.of(
                        assessor,
                        assessor.method(),
                        totals.portfolio().settings().discloseInputs()),
                plan.versions.get());
        parts.append(datasets.lastPart(totals.wholes()), 0, 0);
        DatasetFiles.finish(files, PartIndex.of(files.folder(), Version.BUILD));
    }

    /** Drops the shards that are waiting. Those under way write nothing. */
    @Override
    public void close() {
        coming.forEach(shard -> shard.cancel(false));
        coming.clear();
        threads.shutdownNow();
    }
}
