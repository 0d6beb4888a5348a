package footprint.app.batch;

import footprint.app.pipeline.Progress;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.Chunk;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.ItemStreamReader;
import org.springframework.batch.infrastructure.item.ItemWriter;

/** Reads a list from where a stopped run left it, hands its chunks to some work, and keeps the checkpoint at each commit. */
public final class Resumable<T> implements ItemStreamReader<T>, ItemWriter<T> {
    private final Work<T> work;
    private final Progress progress;
    private List<? extends T> items = List.of();
    private int read;
    private int written;

    public interface Work<T> {
        List<? extends T> items();

        /** Returns how many items were done before. */
        int begin() throws IOException;

        /** The chunk starts after so many items. */
        void write(List<? extends T> chunk, int after) throws IOException;

        Checkpoint checkpoint(int done) throws IOException;
    }

    Resumable(Work<T> work, Progress progress) {
        this.work = work;
        this.progress = progress;
    }

    @Override
    public void open(ExecutionContext context) {
        items = work.items();
        written = org.apache.commons.io.function.Uncheck.getAsInt(work::begin);
        read = written;
        progress.advance(written);
        update(context);
    }

    @Override
    public @Nullable T read() {
        return read < items.size() ? items.get(read++) : null;
    }

    @Override
    public void write(Chunk<? extends T> chunk) throws IOException {
        progress.checkStop();
        work.write(chunk.getItems(), written);
        written += chunk.size();
        progress.advance(chunk.size());
    }

    /** After a failed chunk the files are ahead of the count, so the last checkpoint has to stand. */
    @Override
    public void update(ExecutionContext context) {
        if (read == written) {
            org.apache.commons.io.function.Uncheck.get(() -> work.checkpoint(written))
                    .saveIn(context);
        }
    }
}
