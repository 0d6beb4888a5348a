package footprint.job;

import footprint.ilcd.ProcessPackage;
import footprint.ledger.Contribution;
import footprint.ledger.RuleTable;
import footprint.ledger.SurveyRows;
import footprint.problem.Cell;
import footprint.problem.Problem;
import footprint.sheet.Spreadsheets;
import footprint.sheet.Unreadable;
import footprint.table.Fields;
import footprint.table.Table;
import footprint.table.Tables;
import footprint.xml.Archive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemReader;

/** Gives the rows of one input file after another. A file is read whole or not at all. */
final class RowReader implements ItemReader<Fields> {
    private final Run run;
    private final List<Table> known;
    private final Iterator<String> files;
    private final Map<String, String> firstWithContent = new HashMap<>();
    private Iterator<Fields> rows = Collections.emptyIterator();

    RowReader(Run run) {
        this.run = run;
        known = Stream.concat(Table.CORE.stream(), run.tables().stream().map(RuleTable::table))
                .toList();
        files = run.input.dataFiles().iterator();
    }

    @Override
    public @Nullable Fields read() {
        while (!rows.hasNext() && files.hasNext()) {
            String file = files.next();
            try {
                rows = open(file).iterator();
            } catch (Unreadable e) {
                refuse(file, e.reason());
            } catch (IOException e) {
                refuse(file, "The file cannot be opened. Check that it exists and that you may read it.");
            }
            run.progress.advance(1);
        }
        return rows.hasNext() ? rows.next() : null;
    }

    private List<Fields> open(String file) throws IOException, Unreadable {
        Path path = run.input.root().resolve(file);
        if (Archive.accepts(file)) {
            String hash = run.input.hashOf(file);
            if (isFirst(file, hash)) {
                ProcessPackage.read(path, file, run.problems).forEach(run.ledger::add);
                accept(file, hash, hash);
            }
            return List.of();
        }
        if (!Files.isReadable(path) || file.matches("(?is).*\\.(ods|xlsb|numbers)")) {
            throw new Unreadable(
                    Files.isReadable(path)
                            ? "This kind of workbook is not read. Save it as .xlsx."
                            : "This cannot be opened. Check that you may read it.");
        }
        if (!Spreadsheets.accepts(file)) {
            run.problems.warn(
                    "skipped-file",
                    Cell.wholeFile(file),
                    "",
                    "This file was skipped. Accepted: .xlsx, .xlsm, .xls, .csv, .tsv, and ILCD as .zip.");
            return List.of();
        }
        byte[] content = Files.readAllBytes(path);
        String hash = DigestUtils.sha256Hex(content);
        // Equal bytes under the names inputs.csv and outputs.csv are two different tables.
        String identity = hash + (file.matches("(?is)(.*/)?outputs[^/]*\\.[ct]sv") ? " outputs" : "");
        if (!isFirst(file, identity)) {
            return List.of();
        }
        List<Fields> found = Tables.rowsOf(
                known, file, Spreadsheets.read(file, content, run.problems), run.settings.decimalMark(), run.problems);
        SurveyRows.deletedFrom(found).forEach(run.ledger::addDeleted);
        accept(file, identity, hash);
        return found;
    }

    private boolean isFirst(String file, String identity) {
        String twin = firstWithContent.get(identity);
        if (twin != null) {
            run.problems.warn(
                    "duplicate-file",
                    Cell.wholeFile(file),
                    "",
                    "This file has the same content as %s, and counts once.".formatted(twin));
        }
        return twin == null;
    }

    private void accept(String file, String identity, String hash) {
        firstWithContent.put(identity, file);
        run.hashesOfRead.put(file, hash);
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
