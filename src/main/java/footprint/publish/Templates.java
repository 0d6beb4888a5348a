package footprint.publish;

import footprint.problem.Words;
import footprint.table.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Empty workbooks with a sheet for each table, its required columns first and in bold. */
public final class Templates {
    private static final int WIDTH_OF_A_LETTER = 256;

    private Templates() {}

    public static void write(Path file, List<Table> tables) throws IOException {
        try (var workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            var font = workbook.createFont();
            font.setBold(true);
            var bold = workbook.createCellStyle();
            bold.setFont(font);
            for (Table table : tables) {
                var sheet = workbook.createSheet(Words.label(table));
                var header = sheet.createRow(0);
                sheet.createFreezePane(0, 1);
                for (String column : table.columns()) {
                    var cell = header.createCell(table.columns().indexOf(column));
                    cell.setCellValue(column);
                    if (table.required().contains(column)) {
                        cell.setCellStyle(bold);
                    }
                    sheet.setColumnWidth(cell.getColumnIndex(), WIDTH_OF_A_LETTER * Math.max(14, column.length() + 2));
                }
            }
            workbook.write(out);
        }
    }
}
