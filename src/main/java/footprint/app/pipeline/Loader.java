package footprint.app.pipeline;

import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.app.store.ParsedFiles;
import footprint.app.store.ParsedFiles.Parsed;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.ilcd.ProcessPackage;
import footprint.input.rows.ExchangeRowBlock;
import footprint.input.rows.RowParser;
import footprint.input.rows.SurveyRows;
import footprint.input.sheet.Spreadsheets;
import footprint.input.sheet.Unreadable;
import footprint.input.table.Fields;
import footprint.input.table.Table;
import footprint.input.table.Tables;
import footprint.input.xml.Archive;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;

/** Takes one version of an input file and parses it, or recalls what it held. Any thread may use it. */
public record Loader(InputFolder input, ParsedFiles parsed, Tables.Known known, Settings settings) {
    private static final int ATTEMPTS = 5;
    private static final long PAUSE_MILLIS = 300;

    public record Loaded(
            String hash, List<ProcessDataset> processes, List<RowParser.Checked> rows, List<Problem> problems) {}

    /** Empty for a kind of file that is not ours. */
    public Optional<Loaded> load(String file) throws IOException, Unreadable {
        Path path = input.root().resolve(file);
        if (!Files.isReadable(path)) {
            throw new Unreadable("This cannot be opened. Check that you may read it.");
        }
        if (file.matches("(?is).*\\.(xlsb|numbers)")) {
            throw new Unreadable("This kind of workbook is not read. Save it as .xlsx.");
        }
        if (!Archive.accepts(file) && !Spreadsheets.accepts(file)) {
            return Optional.empty();
        }
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            try {
                return Optional.of(Archive.accepts(file) ? archive(path, file) : spreadsheet(path, file));
            } catch (Limit.Exceeded e) {
                throw new Unreadable(String.valueOf(e.getMessage()), e);
            } catch (Changed e) {
                java.util.concurrent.locks.LockSupport.parkNanos(
                        Duration.ofMillis(PAUSE_MILLIS).toNanos());
            }
        }
        throw new Unreadable("The file kept changing while it was read. Run again once it has been copied.");
    }

    /** A second look at the file did not match the first. */
    private static final class Changed extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private Loaded spreadsheet(Path path, String file) throws IOException, Unreadable {
        Limit.FILE_BYTES.check(Files.size(path));
        byte[] content = Files.readAllBytes(path);
        String hash = DigestUtils.sha256Hex(content);
        String billKey = DigestUtils.sha256Hex(
                String.join("/", Version.BUILD, hash, settings.decimalMark().name(), settings.hashOfFiles(), file));
        ParsedFiles.Bill bill = parsed.recallBill(file, billKey).orElse(null);
        if (bill != null) {
            return new Loaded(hash, List.of(), rowsOf(bill.rows()), bill.warnings());
        }
        var problems = new Problems();
        Optional<Parsed> recalled = parsed.recall(file, hash);
        if (recalled.isEmpty()) {
            confirm(file, hash);
        }
        Parsed cells = recalled.isPresent()
                ? recalled.get()
                : new Parsed(Spreadsheets.read(file, content, problems), List.of(), problems.list());
        cells.warnings().forEach(problems::add);
        List<Fields> found = Tables.rowsOf(known, file, cells.sheets(), settings.decimalMark(), problems);
        var exchangeRows = new ExchangeRowBlock.Builder((int) found.stream()
                .map(row -> row.header().table())
                .filter(table -> table == Table.INPUTS || table == Table.EMISSIONS)
                .count());
        var parser = new RowParser(BuiltInStandards.ruleTables(), BuiltInStandards.ALL.modules(), exchangeRows);
        var rows = new ArrayList<RowParser.Checked>(found.size());
        SurveyRows.deletedFrom(found).forEach(question -> rows.add(new RowParser.Checked(question, false)));
        found.forEach(row -> rows.add(parser.parse(row)));
        if (rows.size() == exchangeRows.block().size()
                && !rows.isEmpty()
                && problems.errors() == 0
                && rows.stream().noneMatch(RowParser.Checked::refused)) {
            parsed.keep(billKey, new ParsedFiles.Bill(exchangeRows.block(), problems.list()));
            return new Loaded(hash, List.of(), rowsOf(exchangeRows.block()), problems.list());
        }
        if (recalled.isEmpty()) {
            parsed.keep(file, hash, cells);
        }
        return new Loaded(hash, List.of(), rows, problems.list());
    }

    private static List<RowParser.Checked> rowsOf(ExchangeRowBlock block) {
        return new AbstractList<>() {
            @Override
            public RowParser.Checked get(int index) {
                return new RowParser.Checked(block.get(index), false);
            }

            @Override
            public int size() {
                return block.size();
            }
        };
    }

    private Loaded archive(Path path, String file) throws IOException, Unreadable {
        String hash = input.hashOf(file);
        Parsed content = parsed.recall(file, hash).orElse(null);
        if (content == null) {
            var warnings = new Problems();
            try {
                content = new Parsed(List.of(), ProcessPackage.read(path, file, warnings), warnings.list());
            } finally {
                confirm(file, hash);
            }
            parsed.keep(file, hash, content);
        }
        return new Loaded(hash, content.processes(), List.of(), content.warnings());
    }

    private void confirm(String file, String hash) throws IOException {
        if (!input.hashOf(file).equals(hash)) {
            throw new Changed();
        }
    }
}
