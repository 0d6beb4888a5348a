package footprint.output.report;

import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.output.search.CatalogueEntry;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFCell;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Writes the catalogue of datasets as a workbook with filters, a row at a time. */
public final class CatalogueWorkbook {
    private static final int LETTER = 256;

    /** Writes a text or a number, whichever it has. */
    private record Column(String title, int letters, BiConsumer<CatalogueEntry, SXSSFCell> writer) {}

    private CatalogueWorkbook() {}

    public static void write(OutputStream out, List<CatalogueEntry> entries, Method method) throws IOException {
        List<Column> columns = columns(method);
        try (var book = new SXSSFWorkbook()) {
            book.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Footprint");
            var bold = book.createFont();
            bold.setBold(true);
            CellStyle heading = book.createCellStyle();
            heading.setFont(bold);
            heading.setWrapText(true);
            // For a cell with no style POI searches the columns' styles, which doubles the time.
            CellStyle plain = book.createCellStyle();
            SXSSFSheet sheet = book.createSheet("datasets");
            SXSSFRow header = sheet.createRow(0);
            header.setHeightInPoints(48);
            for (int i = 0; i < columns.size(); i++) {
                header.createCell(i).setCellValue(columns.get(i).title);
                header.getCell(i).setCellStyle(heading);
                sheet.setColumnWidth(i, LETTER * columns.get(i).letters);
            }
            for (CatalogueEntry entry : entries) {
                SXSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
                for (int i = 0; i < columns.size(); i++) {
                    SXSSFCell cell = row.createCell(i);
                    cell.setCellStyle(plain);
                    columns.get(i).writer.accept(entry, cell);
                }
            }
            sheet.createFreezePane(0, 1);
            sheet.setAutoFilter(new CellRangeAddress(0, entries.size(), 0, columns.size() - 1));
            book.write(out);
        }
    }

    private static List<Column> columns(Method method) {
        Stream<Column> facts = Stream.of(
                text("Id", 24, entry -> entry.dataset().id()),
                text("Name", 60, entry -> entry.dataset().name()),
                text(
                        "Other names",
                        30,
                        entry -> entry.dataset().names().stream().skip(1).collect(Collectors.joining(" / "))),
                text("Source", 24, CatalogueEntry::source),
                text("Place", 10, entry -> entry.dataset().location()),
                text("Unit", 8, entry -> entry.dataset().unit().symbol()),
                text("Boundary", 12, entry -> Words.label(entry.dataset().boundary())),
                number("Quality (DQR)", CatalogueEntry::rating),
                number("Climate change (kg CO2 eq)", entry -> entry.scores().get(Indicator.CLIMATE_CHANGE)),
                number("Single score (µPt)", entry -> method.singleScore(entry.scores()) * 1e6),
                text("Status", 12, entry -> Words.label(entry.state())),
                text("Why", 60, CatalogueEntry::why),
                text("Illustrative", 12, entry -> entry.dataset().illustrative() ? "yes" : "no"),
                text("File", 30, entry -> entry.dataset().source().file()));
        return Stream.concat(
                        facts,
                        Indicator.CATEGORIES.stream()
                                .filter(category -> category != Indicator.CLIMATE_CHANGE)
                                .map(category -> number(
                                        "%s (%s)".formatted(category.title(), category.unit()),
                                        entry -> entry.scores().get(category))))
                .toList();
    }

    /** A text cell is never run as a formula, whatever it starts with. */
    private static Column text(String title, int letters, Function<CatalogueEntry, String> value) {
        return new Column(
                title,
                letters,
                (entry, cell) -> cell.setCellValue(StringUtils.left(
                        Words.harmless(value.apply(entry)), SpreadsheetVersion.EXCEL2007.getMaxTextLength())));
    }

    /** Unknown stays an empty cell. */
    private static Column number(String title, ToDoubleFunction<CatalogueEntry> value) {
        return new Column(title, 16, (entry, cell) -> {
            double number = value.applyAsDouble(entry);
            if (Double.isFinite(number)) {
                cell.setCellValue(number);
            }
        });
    }
}
