package footprint.app.batch;

import footprint.app.pipeline.Loader;
import footprint.app.pipeline.Run;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.LayoutFile;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.input.rows.FileIds;
import footprint.input.rows.RowParser;
import footprint.input.sheet.Unreadable;
import footprint.input.table.Tables;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemReader;

/** Gives the checked rows of one input file after another, while the next few are parsed on other cores. A file is read whole or not at all. */
final class RowReader implements ItemReader<List<RowParser.Checked>> {
    private static final int AHEAD = 64;

    /** Each holds one file's raw cells, which take far more room than its rows. */
    private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

    private final ExecutorService parsing = new ForkJoinPool(THREADS);
    private final Run run;
    private final Loader loader;

    private final Iterator<String> files;
    private final Deque<CompletableFuture<Opened>> coming = new ArrayDeque<>();
    private final Map<String, String> firstWithContent = new HashMap<>();

    /** The content is null for a kind of file that is not ours, and the reason "" unless the file is unreadable. */
    private record Opened(String file, Loader.@Nullable Loaded content, String reason) {}

    RowReader(Run run) {
        this.run = run;
        loader = new Loader(
                run.folder,
                run.parsed,
                new Tables.Known(BuiltInStandards.tables(), run.settings.layouts(), Uncheck.get(LayoutFile::builtIn)),
                run.settings);
        files = run.folder.dataFiles().iterator();
        readAhead();
    }

    private void readAhead() {
        while (coming.size() <= AHEAD && files.hasNext()) {
            String file = files.next();
            coming.add(CompletableFuture.supplyAsync(() -> open(file), parsing));
        }
    }

    @Override
    public @Nullable List<RowParser.Checked> read() {
        run.progress.checkStop();
        readAhead();
        if (coming.isEmpty()) {
            return null;
        }
        Opened next = coming.remove().join();
        run.progress.advance(1);
        return take(next);
    }

    /** Drops the files that are waiting, and gives those under way a moment to end. */
    void stop() {
        coming.forEach(file -> file.cancel(false));
        parsing.shutdown();
        try {
            parsing.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Opened open(String file) {
        try {
            return new Opened(file, loader.load(file).orElse(null), "");
        } catch (Unreadable e) {
            return new Opened(file, null, e.reason());
        } catch (IOException e) {
            return new Opened(file, null, "The file cannot be opened. Check that it exists and that you may read it.");
        }
    }

    private List<RowParser.Checked> take(Opened opened) {
        String file = opened.file;
        if (!opened.reason.isEmpty()) {
            refuse(file, opened.reason);
            return List.of();
        }
        Loader.Loaded loaded = opened.content;
        if (loaded == null) {
            run.problems.warn(
                    "skipped-file",
                    Cell.wholeFile(file),
                    "",
                    "This file was skipped. Accepted: .xlsx, .xlsm, .xls, .ods, .csv, .tsv, and ILCD as .zip.");
            return List.of();
        }
        // Equal bytes under the names inputs.csv and outputs.csv are two different tables.
        String twin = firstWithContent.putIfAbsent(
                loaded.hash() + (file.matches("(?is)(.*/)?outputs[^/]*\\.[ct]sv") ? " outputs" : ""), file);
        if (twin != null) {
            run.problems.warn(
                    "duplicate-file",
                    Cell.wholeFile(file),
                    "",
                    "This file has the same content as %s, and counts once.".formatted(twin));
            return List.of();
        }
        loaded.problems().forEach(run.problems::add);
        loaded.processes().forEach(run.input::add);
        run.hashesOfRead.put(file, loaded.hash());
        return loaded.rows();
    }

    private void refuse(String file, String reason) {
        Optional<FileIds> last = run.store.ids(file);
        last.ifPresentOrElse(ids -> run.lost.put(file, ids), () -> run.input.unknownLosses.add(Cell.wholeFile(file)));
        run.problems.add(Problem.error(
                "unreadable-file",
                Cell.wholeFile(file),
                "",
                reason
                        + (last.isPresent()
                                ? " The products that it last fed are withheld."
                                : " What it should hold is not known, so all products are incomplete.")));
    }
}
