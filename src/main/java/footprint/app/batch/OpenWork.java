package footprint.app.batch;

import footprint.app.pipeline.Checkpoint;
import footprint.app.pipeline.ProductWork;
import footprint.app.pipeline.ResultCounts;
import footprint.app.pipeline.RunDraft;
import footprint.app.pipeline.ShardPlan;
import java.io.IOException;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** The writing of the shards in one execution of a job, and how far it has come. */
final class OpenWork {
    private final Supplier<RunDraft> draft;
    private final IOFunction<Checkpoint, ProductWork> opening;
    private final Supplier<Checkpoint> ofEarlierExecution;
    private @Nullable ProductWork work;
    private long resumedAfter;
    private int done;
    private ResultCounts counts = ResultCounts.NONE;

    /** {@code ofEarlierExecution} is asked only if Spring Batch skips the step, because an earlier execution has completed it. */
    OpenWork(
            Supplier<RunDraft> draft,
            IOFunction<Checkpoint, ProductWork> opening,
            Supplier<Checkpoint> ofEarlierExecution) {
        this.draft = draft;
        this.opening = opening;
        this.ofEarlierExecution = ofEarlierExecution;
    }

    ProductWork open(Checkpoint from) {
        ProductWork opened = Uncheck.apply(opening, from);
        work = opened;
        resumedAfter = from.counts().products();
        done = from.done();
        counts = from.counts();
        return opened;
    }

    /** The work of a step that has run, or that an earlier execution has completed. */
    ProductWork get() {
        return work != null ? work : open(ofEarlierExecution.get());
    }

    /** Returns how many products the shard has. */
    long write(ShardPlan.Made shard) throws IOException {
        ResultCounts its = get().write(shard);
        done++;
        counts = counts.plus(its);
        return its.products();
    }

    /** How many shards are written. */
    int done() {
        return done;
    }

    /** How many products an earlier execution has written. */
    long resumedAfter() {
        return resumedAfter;
    }

    ResultCounts counts() {
        return counts;
    }

    Checkpoint checkpoint() {
        return new Checkpoint(draft.get().fingerprint(), done, Uncheck.get(get()::extents), counts);
    }

    void close() {
        if (work != null) {
            work.close();
        }
    }
}
