package footprint.app.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.streaming.SXSSFCell;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Saves CSV files as workbooks, as Excel would: figures as numbers, and texts in a shared table. */
public final class Workbooks {
    private static final Pattern FIGURE = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    private Workbooks() {}

    /** Replaces each CSV file under the folder, but for those of the method and the background. */
    public static void convertAll(Path input) throws IOException {
        try (Stream<Path> all = Files.walk(input)) {
            all
                    .filter(file -> file.toString().endsWith(".csv")
                            && !file.startsWith(input.resolve("method"))
                            && !file.startsWith(input.resolve("background")))
                    .toList()
                    .parallelStream()
                    .forEach(file -> Uncheck.accept(Workbooks::convert, file));
        }
    }

    private static void convert(Path csv) throws IOException {
        String name = FilenameUtils.getBaseName(csv.toString());
        try (var rows = CSVFormat.DEFAULT.parse(Files.newBufferedReader(csv));
                var book = new SXSSFWorkbook(null, SXSSFWorkbook.DEFAULT_WINDOW_SIZE, false, true);
                OutputStream out = Files.newOutputStream(csv.resolveSibling(name + ".xlsx"))) {
            // The file's name says which table it is.
            SXSSFSheet sheet = book.createSheet();
            // For a cell with no style POI searches the columns' styles, which doubles the time.
            CellStyle plain = book.createCellStyle();
            for (CSVRecord texts : rows) {
                SXSSFRow row = sheet.createRow((int) texts.getRecordNumber() - 1);
                for (int i = 0; i < texts.size(); i++) {
                    fill(row.createCell(i), texts.get(i), plain);
                }
            }
            book.write(out);
        }
        Files.delete(csv);
    }

    private static void fill(SXSSFCell cell, String text, CellStyle style) {
        cell.setCellStyle(style);
        if (FIGURE.matcher(text).matches()) {
            cell.setCellValue(Double.parseDouble(text));
        } else if (!text.isEmpty()) {
            cell.setCellValue(text);
        }
    }
}
