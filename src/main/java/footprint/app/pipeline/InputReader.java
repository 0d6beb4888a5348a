package footprint.app.pipeline;

import footprint.app.settings.LayoutFile;
import footprint.app.settings.Settings;
import footprint.app.store.ParsedFiles;
import footprint.input.rows.FileRows;
import footprint.input.rows.InputSchema;
import footprint.input.table.Tables;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Gives one input file after another, while the next few are parsed on other cores. A file is read whole or not at all. */
public final class InputReader implements AutoCloseable {
    private static final int AHEAD = 64;

    /** Few threads, since each holds a file's raw cells, which take far more memory than its parsed rows. */
    private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

    private final ExecutorService parsing = new ForkJoinPool(THREADS);
    private final FileLoader loader;
    private final Progress progress;
    private final Iterator<String> files;
    private final Deque<CompletableFuture<LoadedFile>> coming = new ArrayDeque<>();

    private InputReader(FileLoader loader, Progress progress) {
        this.loader = loader;
        this.progress = progress;
        files = loader.folder().dataFiles().iterator();
    }

    /** Parsing starts at once, so that it goes on while the store opens and the method loads. */
    public static InputReader start(
            InputFolder folder, ParsedFiles parsed, InputSchema schema, Settings settings, Progress progress)
            throws IOException {
        var known = new Tables.Known(schema.tables(), settings.reading().layouts(), LayoutFile.builtIn());
        var reader = new InputReader(new FileLoader(folder, parsed, schema, known, settings), progress);
        reader.readAhead();
        return reader;
    }

    /** The cells of a spreadsheet that it has given. It may be closed by then. */
    FileRows.Cells cellsOf(String file, String hash) {
        return Uncheck.apply(loader::cellsOf, file, hash);
    }

    /** Null after the last. */
    public @Nullable LoadedFile next() {
        progress.checkStop();
        readAhead();
        if (coming.isEmpty()) {
            return null;
        }
        LoadedFile next = coming.remove().join();
        progress.advance(1);
        return next;
    }

    private void readAhead() {
        while (coming.size() <= AHEAD && files.hasNext()) {
            String file = files.next();
            coming.add(CompletableFuture.supplyAsync(() -> loader.load(file), parsing));
        }
    }

    /** Drops the files that are waiting, and gives those under way a moment to end. */
    @Override
    public void close() {
        coming.forEach(file -> file.cancel(false));
        parsing.shutdown();
        try {
            parsing.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
