package footprint.output.report;

import footprint.output.files.Csv;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFSheet;

/** The workbook's copy of findings.csv. */
final class FindingsSheet {
    /** A large portfolio has several findings a product, which would take longer to write than its results. */
    private static final int MOST = 50_000;

    private static final List<String> TITLES = List.of("Product", "Rule", "Title", "Verdict", "Message");
    private static final int[] LETTERS = {26, 15, 40, 12, 120};

    private FindingsSheet() {}

    static void write(Path run, SXSSFSheet sheet, CellStyle heading, CellStyle plain) throws IOException {
        add(sheet, TITLES, heading);
        Csv.read(
                run.resolve("findings.csv"),
                MOST + 1,
                row -> add(
                        sheet,
                        row.getRecordNumber() > MOST
                                ? List.of("The rest are in findings.csv.")
                                : TITLES.stream()
                                        .map(title -> Csv.text(row, title.toLowerCase(Locale.ROOT)))
                                        .toList(),
                        plain));
        for (int column = 0; column < LETTERS.length; column++) {
            sheet.setColumnWidth(column, Workbook.LETTER * LETTERS[column]);
        }
        sheet.createFreezePane(1, 1);
        sheet.setAutoFilter(new CellRangeAddress(0, sheet.getLastRowNum(), 0, TITLES.size() - 1));
    }

    private static void add(SXSSFSheet sheet, List<String> texts, CellStyle style) {
        var row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        for (int column = 0; column < texts.size(); column++) {
            var cell = row.createCell(column);
            cell.setCellStyle(style);
            cell.setCellValue(StringUtils.left(texts.get(column), SpreadsheetVersion.EXCEL2007.getMaxTextLength()));
        }
    }
}
