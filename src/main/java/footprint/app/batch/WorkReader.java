package footprint.app.batch;

import footprint.app.pipeline.Progress;
import footprint.app.pipeline.ShardPlan;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemStreamReader;

/** Reads the shards from where Spring Batch says that the step stopped, and gives it a checkpoint at each commit. */
final class WorkReader implements ItemStreamReader<CompletableFuture<ShardPlan.Made>> {
    private final OpenWork work;
    private final String step;
    private final Progress progress;
    private int read;

    WorkReader(OpenWork work, String step, Progress progress) {
        this.work = work;
        this.step = step;
        this.progress = progress;
    }

    @Override
    public void open(ExecutionContext context) {
        progress.start(step, work.open(Checkpoints.in(context)).products());
        read = work.done();
        progress.advance(work.resumedAfter());
    }

    @Override
    public @Nullable CompletableFuture<ShardPlan.Made> read() {
        if (read == work.done()) {
            progress.checkStop();
        }
        CompletableFuture<ShardPlan.Made> next = work.get().next();
        read += next == null ? 0 : 1;
        return next;
    }

    /** After a failed chunk the files are ahead of the count, so the last checkpoint has to stand. */
    @Override
    public void update(ExecutionContext context) {
        if (read == work.done() && read > 0) {
            Checkpoints.save(work.checkpoint(), context);
        }
    }

    @Override
    public void close() {
        work.close();
        progress.finish();
    }
}
