package footprint.job;

import footprint.ilcd.IlcdProcess;
import footprint.ledger.Contribution;
import footprint.ledger.RowParser;
import footprint.ledger.SurveyRows;
import footprint.problem.Cell;
import footprint.problem.Problem;
import footprint.problem.Problems;
import footprint.sheet.Unreadable;
import footprint.table.Fields;
import footprint.table.Tables;
import footprint.xml.Archive;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemReader;

/** Gives the checked rows of one input file after another, while the next few are parsed on other cores. A file is read whole or not at all. */
final class RowReader implements ItemReader<List<RowParser.Checked>> {
    private static final int AHEAD = Math.min(4, Runtime.getRuntime().availableProcessors());

    private final Run run;
    private final Loader loader;
    private final Tables.Known known;
    private final Iterator<String> files;
    private final Deque<CompletableFuture<Opened>> coming = new ArrayDeque<>();
    private final Map<String, String> firstWithContent = new HashMap<>();

    /** The hash is "" for a kind of file that is not ours, and the reason "" unless the file is unreadable. */
    private record Opened(
            String file,
            String hash,
            List<IlcdProcess> processes,
            List<RowParser.Checked> rows,
            Problems problems,
            String reason) {
        static Opened unread(String file, String reason) {
            return new Opened(file, "", List.of(), List.of(), new Problems(), reason);
        }
    }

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
    public @Nullable List<RowParser.Checked> read() {
        run.progress.checkStop();
        while (coming.size() <= AHEAD && files.hasNext()) {
            String file = files.next();
            coming.add(CompletableFuture.supplyAsync(() -> open(file)));
        }
        if (coming.isEmpty()) {
            return null;
        }
        Opened next = coming.remove().join();
        run.progress.advance(1);
        return take(next);
    }

    private Opened open(String file) {
        try {
            Loader.Loaded loaded = loader.load(file).orElse(null);
            if (loaded == null) {
                return Opened.unread(file, "");
            }
            var problems = new Problems();
            loaded.content().warnings().forEach(problems::add);
            List<Fields> found = Archive.accepts(file)
                    ? List.of()
                    : Tables.rowsOf(known, file, loaded.content().sheets(), run.settings.decimalMark(), problems);
            var parser = new RowParser(Standards.ruleTables(), Standards.ALL.modules());
            return new Opened(
                    file,
                    loaded.hash(),
                    loaded.content().processes(),
                    Stream.concat(
                                    SurveyRows.deletedFrom(found).stream()
                                            .map(question -> new RowParser.Checked(question, false)),
                                    found.stream().map(parser::parse))
                            .toList(),
                    problems,
                    "");
        } catch (Unreadable e) {
            return Opened.unread(file, e.reason());
        } catch (IOException e) {
            return Opened.unread(file, "The file cannot be opened. Check that it exists and that you may read it.");
        }
    }

    private List<RowParser.Checked> take(Opened opened) {
        String file = opened.file;
        if (!opened.reason.isEmpty()) {
            refuse(file, opened.reason);
            return List.of();
        }
        if (opened.hash.isEmpty()) {
            run.problems.warn(
                    "skipped-file",
                    Cell.wholeFile(file),
                    "",
                    "This file was skipped. Accepted: .xlsx, .xlsm, .xls, .ods, .csv, .tsv, and ILCD as .zip.");
            return List.of();
        }
        // Equal bytes under the names inputs.csv and outputs.csv are two different tables.
        String twin = firstWithContent.putIfAbsent(
                opened.hash + (file.matches("(?is)(.*/)?outputs[^/]*\\.[ct]sv") ? " outputs" : ""), file);
        if (twin != null) {
            run.problems.warn(
                    "duplicate-file",
                    Cell.wholeFile(file),
                    "",
                    "This file has the same content as %s, and counts once.".formatted(twin));
            return List.of();
        }
        opened.problems.list().forEach(run.problems::add);
        opened.processes.forEach(run.ledger::add);
        run.hashesOfRead.put(file, opened.hash);
        return opened.rows;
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
