package footprint.output.report;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.output.files.Csv;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFCell;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Writes results.xlsx from a run's own files. */
public final class Workbook {
    public static final int EXCEL_ROWS = SpreadsheetVersion.EXCEL2007.getMaxRows();
    static final int LETTER = 256;
    private static final List<String> TEXTS = List.of("Product", "Name", "Rules", "Amount", "Unit", "Status", "Note");

    private final SXSSFWorkbook book;
    private final Method method;
    private final int rowsASheet;
    private final CellStyle heading;
    private final CellStyle plain;

    private enum Level {
        CHARACTERISED,
        NORMALISED,
        WEIGHTED
    }

    private static final class QuickWorkbook extends SXSSFWorkbook {
        QuickWorkbook() {
            super(200);
        }

        @Override
        protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
            ZipArchiveOutputStream zip = super.createArchiveOutputStream(out);
            zip.setLevel(Deflater.BEST_SPEED);
            return zip;
        }
    }

    private Workbook(SXSSFWorkbook book, Method method, int rowsASheet) {
        this.book = book;
        this.method = method;
        this.rowsASheet = rowsASheet;
        var bold = book.createFont();
        bold.setBold(true);
        heading = book.createCellStyle();
        plain = book.createCellStyle();
        heading.setFont(bold);
        heading.setWrapText(true);
        heading.setVerticalAlignment(VerticalAlignment.TOP);
    }

    /** A table with more rows than {@code rowsASheet}, counting its header, continues on a further sheet. */
    public static void write(Path run, Method method, int rowsASheet) throws IOException {

        try (var book = new QuickWorkbook()) {

            var core = book.getXSSFWorkbook().getProperties().getCoreProperties();
            core.setCreator("Footprint");
            core.setCreated(Optional.empty());
            var workbook = new Workbook(book, method, rowsASheet);
            workbook.fill(run);
            FindingsSheet.write(run, book.createSheet("findings"), workbook.heading, workbook.plain);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(run.resolve("results.xlsx")))) {
                book.write(out);
            }
        }
    }

    private void fill(Path run) throws IOException {
        var use = new HashMap<String, Impacts>();
        Csv.read(run.resolve("stages.csv"), row -> {
            if (row.get("stage").equals("use") && !scores(row).isZero()) {
                use.put(row.get("product"), scores(row));
            }
        });
        List<Sheets> whole = Stream.of(Level.values())
                .map(level -> new Sheets(Words.label(level), level))
                .toList();
        List<Sheets> withoutUse = Stream.of(Level.values())
                .map(level -> new Sheets(Words.label(level) + ", no use", level))
                .toList();
        var useAlone = new Sheets("use stage", Level.CHARACTERISED);
        Csv.read(run.resolve("results.csv"), row -> {
            Impacts total = scores(row);
            Impacts used = use.get(row.get("product"));
            whole.forEach(sheets -> sheets.add(row, total));
            withoutUse.forEach(sheets -> sheets.add(row, used == null ? total : total.minus(used)));
            if (used != null) {
                useAlone.add(row, used);
            }
        });
        Stream.of(whole, withoutUse, List.of(useAlone)).flatMap(List::stream).forEach(Sheets::close);
        if (Files.exists(run.resolve("organisation.csv"))) {
            for (Level level : Level.values()) {
                var sheets = new Sheets("organisation, " + Words.label(level), level, List.of("View", "Name", "Note"));
                Csv.read(run.resolve("organisation.csv"), row -> sheets.add(row, scores(row)));
                sheets.close();
            }
        }
    }

    private static Impacts scores(CSVRecord row) {
        return Impacts.of(indicator -> Csv.number(row, indicator.column()));
    }

    /** One table, on as many sheets as it needs. */
    private final class Sheets {
        private final String name;
        private final Level level;
        private final List<String> texts;
        private final List<Indicator> indicators;
        private SXSSFSheet sheet;
        private int count;

        Sheets(String name, Level level) {
            this(name, level, TEXTS);
        }

        Sheets(String name, Level level, List<String> texts) {
            this.name = name;
            this.level = level;
            this.texts = texts;
            indicators = level == Level.CHARACTERISED ? Indicator.ALL : Indicator.CATEGORIES;
            sheet = open();
        }

        private SXSSFSheet open() {
            SXSSFSheet next = book.createSheet(++count == 1 ? name : name + " " + count);
            var header = next.createRow(0);
            header.setHeightInPoints(62);
            Stream<String> figures = indicators.stream()
                    .map(indicator -> "%s (%s)"
                            .formatted(
                                    indicator.title(),
                                    switch (level) {
                                        case CHARACTERISED -> indicator.unit();
                                        case NORMALISED -> "person-years";
                                        case WEIGHTED -> "Pt";
                                    }));
            for (String title : Stream.of(
                            texts.stream(),
                            level == Level.WEIGHTED ? Stream.of("Single score (Pt)") : Stream.<String>empty(),
                            figures)
                    .flatMap(Function.identity())
                    .toList()) {
                var cell = header.createCell(header.getPhysicalNumberOfCells());
                cell.setCellValue(title);
                cell.setCellStyle(heading);
                next.setColumnWidth(cell.getColumnIndex(), LETTER * lettersOf(title));
            }
            next.createFreezePane(1, 1);
            return next;
        }

        void add(CSVRecord source, Impacts scores) {
            if (sheet.getLastRowNum() + 1 == rowsASheet) {
                close();
                sheet = open();
            }
            var row = sheet.createRow(sheet.getLastRowNum() + 1);
            int column = 0;
            for (String title : texts) {
                String field = title.toLowerCase(Locale.ROOT);
                if (field.equals("amount")) {
                    put(row, column++, Csv.number(source, field));
                } else {
                    cell(row, column++)
                            .setCellValue(StringUtils.left(
                                    Csv.text(source, field), SpreadsheetVersion.EXCEL2007.getMaxTextLength()));
                }
            }
            if (level == Level.WEIGHTED) {
                put(row, column++, method.singleScore(scores));
            }
            for (Indicator indicator : indicators) {
                put(
                        row,
                        column++,
                        switch (level) {
                            case CHARACTERISED -> scores.get(indicator);
                            case NORMALISED -> method.normalised(scores, indicator);
                            case WEIGHTED -> method.weighted(scores, indicator);
                        });
            }
        }

        /** Unknown stays an empty cell. */
        private void put(SXSSFRow row, int column, double value) {
            if (Double.isFinite(value)) {
                cell(row, column).setCellValue(value);
            }
        }

        /** For a cell with no style POI searches the columns' styles, which doubles the time. */
        private SXSSFCell cell(SXSSFRow row, int column) {
            SXSSFCell cell = row.createCell(column);
            cell.setCellStyle(plain);
            return cell;
        }

        void close() {
            sheet.setAutoFilter(new CellRangeAddress(
                    0, sheet.getLastRowNum(), 0, texts.size() + indicators.size() - (level == Level.WEIGHTED ? 0 : 1)));
        }
    }

    private static int lettersOf(String title) {
        return switch (title) {
            case "Product", "Name" -> 26;
            case "Amount", "Unit" -> 10;
            default -> 17;
        };
    }
}
