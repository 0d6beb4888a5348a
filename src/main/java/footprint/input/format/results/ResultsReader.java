package footprint.input.format.results;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.BackgroundReader;
import footprint.input.format.Container;
import footprint.input.format.Part;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Spreadsheets;
import footprint.input.sheet.Unreadable;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.ArrayUtils;

/** Reads spreadsheets of results: ecoinvent's cumulative LCIA workbook, and the tables that SimaPro and openLCA export. */
public final class ResultsReader implements BackgroundReader {
    private static final Pattern SPREADSHEET = Pattern.compile("(?is).*\\.(xlsx|xlsm|xlsb|xls|ods|csv|tsv|txt)");

    /** A database or method in SimaPro's CSV format also lists impact categories. */
    private static final Pattern SIMAPRO_CSV = Pattern.compile("\\s*\"?\\{");

    private static final int TEXT_TO_JUDGE = 1 << 16;
    private static final long LARGEST_TO_READ_WHOLE = 2 << 20;
    private static final int MOST_SHEETS = 50;
    private static final String OPENLCA_SETUP = "Calculation setup";
    private static final String OPENLCA_RESULTS = "Impacts";

    /** A file with one of our own datasets tables is left to the reader of tables, and so is a damaged one. */
    @Override
    public boolean recognises(Part file) throws IOException {
        if (!SPREADSHEET.matcher(file.path()).matches()
                || SIMAPRO_CSV.matcher(file.head()).lookingAt()) {
            return false;
        }
        try {
            Collection<List<Row>> tops = topsOf(file);
            return tops.stream().anyMatch(CumulativeSheet::fits)
                    || tops.stream().noneMatch(ResultsReader::isOurs)
                            && tops.stream()
                                    .anyMatch(top -> ResultGrid.find(top).isPresent());
        } catch (IOException | XMLStreamException | Unreadable | IllegalArgumentException | Limit.Exceeded e) {
            return false;
        }
    }

    private static boolean isOurs(List<Row> top) {
        return top.stream()
                .map(row -> row.values().stream()
                        .map(title -> Words.squash(title.text()))
                        .toList())
                .anyMatch(titles -> titles.contains("dataset") && !titles.contains("amount")
                        || titles.contains("activity")
                                && titles.contains("amount")
                                && (titles.contains("item") || titles.contains("flow")));
    }

    private static boolean isXlsx(Part file) throws IOException {
        return file.head().startsWith("PK")
                && !file.head().contains("opendocument")
                && !file.path().matches("(?is).*\\.xlsb");
    }

    /** The first rows of each sheet. Only a small workbook of an older kind is read whole for this. */
    private static Collection<List<Row>> topsOf(Part file) throws IOException, XMLStreamException, Unreadable {
        if (isXlsx(file)) {
            try (var workbook = StreamedWorkbook.open(file.file())) {
                return topsOf(workbook).values();
            }
        }
        byte[] content;
        if (file.head().startsWith("PK") || file.head().startsWith("\u00D0\u00CF")) {
            content = Files.size(file.file()) > LARGEST_TO_READ_WHOLE ? new byte[0] : Files.readAllBytes(file.file());
        } else {
            content = startOfText(file.content());
        }
        return sheetsOf(content).stream()
                .map(sheet -> sheet.rows().stream().limit(ResultGrid.TOP_ROWS).toList())
                .toList();
    }

    private static Map<String, List<Row>> topsOf(StreamedWorkbook workbook) throws IOException, XMLStreamException {
        var tops = new LinkedHashMap<String, List<Row>>();
        for (String sheet : workbook.sheetNames().stream().limit(MOST_SHEETS).toList()) {
            tops.put(sheet, workbook.firstRows(sheet, ResultGrid.TOP_ROWS));
        }
        return tops;
    }

    /** Whole lines only. The stream is put back for the next reader. */
    private static byte[] startOfText(InputStream in) throws IOException {
        in.mark(TEXT_TO_JUDGE);
        byte[] start = in.readNBytes(TEXT_TO_JUDGE);
        in.reset();
        return start.length < TEXT_TO_JUDGE
                ? start
                : Arrays.copyOf(start, ArrayUtils.lastIndexOf(start, (byte) '\n') + 1);
    }

    private static List<Sheet> sheetsOf(byte[] content) throws Unreadable {
        // Under this name, whatever is no workbook is read as text.
        return Spreadsheets.read("results.csv", content, new Problems());
    }

    /** A table that is refused is only a warning where others can be read. */
    @Override
    public List<ProcessDataset> read(Container files, Problems problems) throws IOException, Unreadable {
        var reading = new Reading(problems);
        files.walk(file -> {
            try {
                reading.read(file);
            } catch (IOException | XMLStreamException | IllegalArgumentException e) {
                throw new Unreadable("The workbook is damaged or cut short. Copy or download it again.", e);
            }
        });
        if (reading.datasets.isEmpty()) {
            throw new Unreadable(reading.refusals.stream()
                    .map(Problem::message)
                    .findFirst()
                    .orElse("This table of results has titles but no rows. Export or download it again."));
        }
        problems.addAll(reading.refusals);
        return reading.datasets;
    }

    private static final class Reading {
        private final Problems problems;
        private final List<ProcessDataset> datasets = new ArrayList<>();
        private final List<Problem> refusals = new ArrayList<>();

        Reading(Problems problems) {
            this.problems = problems;
        }

        void read(Part file) throws IOException, XMLStreamException, Unreadable {
            if (isXlsx(file) && stream(file)) {
                return;
            }
            Limit.FILE_BYTES.check(Files.size(file.file()));
            List<Sheet> sheets = sheetsOf(Files.readAllBytes(file.file()));
            for (Sheet sheet : sheets) {
                Cell place = placeOf(file, sheet.name());
                String title = sheets.size() == 1 ? titleOf(file) : titleOf(file) + " " + sheet.name();
                if (CumulativeSheet.fits(sheet.rows())) {
                    var cumulative = new CumulativeSheet(sheet.rows(), place, titleOf(file), problems);
                    sheet.rows().forEach(row -> cumulative.datasetOf(row).ifPresent(datasets::add));
                } else {
                    ResultGrid.find(sheet.rows())
                            .ifPresent(grid -> add(
                                    new ResultTable(grid, Setup.of(grid.above()), place, title, sheet.commaSeparated()),
                                    place));
                }
            }
        }

        /** Reads the two kinds that may be too large to hold, and returns whether it is one. Other sheets of openLCA's only break its results down. */
        private boolean stream(Part file) throws IOException, XMLStreamException, Unreadable {
            try (var workbook = StreamedWorkbook.open(file.file())) {
                Map<String, List<Row>> tops = topsOf(workbook);
                List<String> cumulative = tops.keySet().stream()
                        .filter(name -> CumulativeSheet.fits(requireNonNull(tops.get(name))))
                        .toList();
                for (String name : cumulative) {
                    var sheet = new CumulativeSheet(
                            requireNonNull(tops.get(name)), placeOf(file, name), titleOf(file), problems);
                    workbook.read(name, sheet.wantedColumns(), row -> {
                        sheet.datasetOf(row).ifPresent(datasets::add);
                        return true;
                    });
                }
                workbook.check(OPENLCA_SETUP, OPENLCA_RESULTS);
                List<Row> setup = tops.get(OPENLCA_SETUP);
                if (setup == null || !tops.containsKey(OPENLCA_RESULTS)) {
                    return !cumulative.isEmpty();
                }
                Cell place = placeOf(file, OPENLCA_RESULTS);
                ResultGrid.find(workbook.firstRows(OPENLCA_RESULTS, 10 * ResultGrid.TOP_ROWS))
                        .ifPresent(
                                grid -> add(new ResultTable(grid, Setup.of(setup), place, titleOf(file), true), place));
                return true;
            }
        }

        private void add(ResultTable table, Cell place) {
            try {
                datasets.addAll(table.datasets(problems));
            } catch (Unreadable e) {
                refusals.add(Problem.warning("results-not-read", place, "", e.reason()));
            }
        }

        private static Cell placeOf(Part file, String sheet) {
            return Cell.wholeSheet(
                    file.place().file(),
                    Stream.of(file.place().sheet(), sheet)
                            .filter(name -> !name.isEmpty())
                            .collect(Collectors.joining("/")));
        }

        private static String titleOf(Part file) {
            return file.path().replaceFirst("(?s).*/", "").replaceFirst("\\.\\w+$", "");
        }
    }
}
