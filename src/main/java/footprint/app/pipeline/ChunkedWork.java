package footprint.app.pipeline;

import footprint.output.files.ResumableFiles;
import java.io.IOException;
import java.util.List;

/**
 * Work on a long list, done a chunk at a time so that it can be stopped, resumed and shared between workers.
 *
 * @param <I> an item as it is read
 * @param <O> what is written for it
 */
public interface ChunkedWork<I, O> {
    int size();

    /** The items from one position up to another. */
    List<I> read(int from, int to);

    /** Any thread may call it. */
    O process(I item);

    /** Appends a chunk and returns its counts. {@code after} is the number of items before it. */
    ResultCounts write(List<? extends O> chunk, int after) throws IOException;

    /** The files that it appends to. */
    ResumableFiles files();
}
