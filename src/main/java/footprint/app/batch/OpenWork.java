package footprint.app.batch;

import footprint.app.pipeline.Checkpoint;
import footprint.app.pipeline.ChunkedWork;
import footprint.app.pipeline.ResultCounts;
import footprint.app.pipeline.RunDraft;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** A chunked step's work in one execution of a job, and how far it has come. */
public final class OpenWork<W extends ChunkedWork<?, ?>> {
    private final Supplier<RunDraft> draft;
    private final IOFunction<Checkpoint, W> opening;
    private final Supplier<Checkpoint> ofEarlierExecution;
    private @Nullable W work;
    private int resumedAfter;
    private int done;
    private ResultCounts counts = ResultCounts.NONE;

    /** {@code ofEarlierExecution} is asked only if Spring Batch skips the step, because an earlier execution has completed it. */
    OpenWork(Supplier<RunDraft> draft, IOFunction<Checkpoint, W> opening, Supplier<Checkpoint> ofEarlierExecution) {
        this.draft = draft;
        this.opening = opening;
        this.ofEarlierExecution = ofEarlierExecution;
    }

    public W open(Checkpoint from) {
        W opened = Uncheck.apply(opening, from);
        work = opened;
        resumedAfter = from.done();
        done = from.done();
        counts = from.counts();
        return opened;
    }

    /** The work of a step that has run, or that an earlier execution has completed. */
    W get() {
        return work != null ? work : open(ofEarlierExecution.get());
    }

    public void advance(int items, ResultCounts counted) {
        done += items;
        counts = counts.plus(counted);
    }

    int done() {
        return done;
    }

    int resumedAfter() {
        return resumedAfter;
    }

    ResultCounts counts() {
        return counts;
    }

    Checkpoint checkpoint() {
        return new Checkpoint(draft.get().fingerprint(), done, Uncheck.get(get().files()::extents), counts);
    }
}
