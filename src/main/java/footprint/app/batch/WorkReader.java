package footprint.app.batch;

import footprint.app.pipeline.ChunkedWork;
import footprint.app.pipeline.Progress;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemStreamReader;

/** Reads a chunked step's items from where Spring Batch says that it stopped, and gives it a checkpoint at each commit. */
final class WorkReader<I> implements ItemStreamReader<I> {
    private final OpenWork<? extends ChunkedWork<I, ?>> work;
    private final ChunkedStep step;
    private final Progress progress;
    private Iterator<I> page = Collections.emptyIterator();
    private int read;

    WorkReader(OpenWork<? extends ChunkedWork<I, ?>> work, ChunkedStep step, Progress progress) {
        this.work = work;
        this.step = step;
        this.progress = progress;
    }

    @Override
    public void open(ExecutionContext context) {
        int size = work.open(Checkpoints.in(context)).size();
        read = work.done();
        progress.start(step.stepName(), size);
        progress.advance(read);
    }

    @Override
    public @Nullable I read() {
        if (!page.hasNext()) {
            int size = work.get().size();
            if (read == size) {
                return null;
            }
            progress.checkStop();
            page = work.get()
                    .read(read, Math.min(size, read + step.chunkSize()))
                    .iterator();
        }
        read++;
        return page.next();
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
        progress.finish();
    }
}
