package footprint.job;

import footprint.ledger.Contribution;
import footprint.ledger.SurveyRows;
import footprint.problem.Cell;
import footprint.problem.Problem;
import footprint.sheet.Unreadable;
import footprint.table.Fields;
import footprint.table.Tables;
import footprint.xml.Archive;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemReader;

/** Gives the rows of one input file after another, while the next few are parsed on other cores. A file is read whole or not at all. */
final class RowReader implements ItemReader<Fields> {
    private static final int AHEAD = Math.min(4, Runtime.getRuntime().availableProcessors());

    private final Run run;
    private final Loader loader;
    private final Tables.Known known;
    private final Iterator<String> files;
    private final Deque<CompletableFuture<Opened>> coming = new ArrayDeque<>();
    private final Map<String, String> firstWithContent = new HashMap<>();
    private Iterator<Fields> rows = Collections.emptyIterator();

    /** The reason is "" unless the file is unreadable. */
    private record Opened(String file, Loader.@Nullable Loaded loaded, String reason) {}

    RowReader(Run run) {
        this.run = run;
        loader = new Loader(run.input, run.parsed);
        known = new Tables.Known(
                Standards.tables(),
                run.settings.layouts(),
                org.apache.commons.io.function.Uncheck.get(LayoutFile::builtIn));
        files = run.input.dataFiles().iterator();
    }

    @Override
    public @Nullable Fields read() {
        while (!rows.hasNext() && (files.hasNext() || !coming.isEmpty())) {
            run.progress.checkStop();
            while (coming.size() <= AHEAD && files.hasNext()) {
                String file = files.next();
                coming.add(CompletableFuture.supplyAsync(() -> open(file)));
            }
            Opened next = coming.remove().join();
            try {
                rows = take(next).iterator();
            } catch (Unreadable e) {
                refuse(next.file, e.reason());
            }
            run.progress.advance(1);
        }
        return rows.hasNext() ? rows.next() : null;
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

    private List<Fields> take(Opened opened) throws Unreadable {
        String file = opened.file;
        Loader.Loaded loaded = opened.loaded;
        if (!opened.reason.isEmpty()) {
            throw new Unreadable(opened.reason);
        }
        if (loaded == null) {
            run.problems.warn(
                    "skipped-file",
                    Cell.wholeFile(file),
                    "",
                    "This file was skipped. Accepted: .xlsx, .xlsm, .xls, .ods, .csv, .tsv, and ILCD as .zip.");
            return List.of();
        }
        // Equal bytes under the names inputs.csv and outputs.csv are two different tables.
        String identity = loaded.hash() + (file.matches("(?is)(.*/)?outputs[^/]*\\.[ct]sv") ? " outputs" : "");
        String twin = firstWithContent.get(identity);
        if (twin != null) {
            run.problems.warn(
                    "duplicate-file",
                    Cell.wholeFile(file),
                    "",
                    "This file has the same content as %s, and counts once.".formatted(twin));
            return List.of();
        }
        loaded.content().warnings().forEach(run.problems::add);
        loaded.content().processes().forEach(run.ledger::add);
        List<Fields> found = Archive.accepts(file)
                ? List.of()
                : Tables.rowsOf(known, file, loaded.content().sheets(), run.settings.decimalMark(), run.problems);
        SurveyRows.deletedFrom(found).forEach(run.ledger::addDeleted);
        firstWithContent.put(identity, file);
        run.hashesOfRead.put(file, loaded.hash());
        return found;
    }

    private void refuse(String file, String reason) {
        Optional<Contribution> last = run.store.contribution(file);
        last.ifPresentOrElse(
                contribution -> run.lost.put(file, contribution),
                () -> run.ledger.unknownLosses.add(Cell.wholeFile(file)));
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
