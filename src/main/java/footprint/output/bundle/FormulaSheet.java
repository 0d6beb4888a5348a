package footprint.output.bundle;

import footprint.output.report.Style;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A sheet that is filled row by row with texts, figures and formulas. A formula carries its value, so that any viewer shows it. */
final class FormulaSheet {
    /** Stands where a figure is not known, so that it is never added as zero. */
    static final String UNKNOWN = "unknown";

    private static final int LETTER = 256;
    private static final int HEADER_POINTS = 48;

    private final XSSFSheet sheet;
    private final Map<String, CellStyle> styles;
    private XSSFRow row;

    /** The styles are shared by the workbook's sheets. The first columns have these widths, and the others that of a figure. */
    FormulaSheet(
            XSSFWorkbook book, Map<String, CellStyle> styles, String name, List<String> titles, List<Integer> letters) {
        this.styles = styles;
        sheet = book.createSheet(name);
        sheet.createFreezePane(0, 1);
        row = sheet.createRow(0);
        row.setHeightInPoints(HEADER_POINTS);
        for (String title : titles) {
            XSSFCell cell = next();
            cell.setCellValue(title);
            cell.setCellStyle(style("heading", "General"));
            sheet.setColumnWidth(
                    cell.getColumnIndex(),
                    LETTER * (cell.getColumnIndex() < letters.size() ? letters.get(cell.getColumnIndex()) : 15));
        }
    }

    /** Starts a row, and returns its number as Excel shows it. */
    int row() {
        row = sheet.createRow(row.getRowNum() + 1);
        return last();
    }

    int last() {
        return row.getRowNum() + 1;
    }

    /** The letters of a column, counted from 0. */
    static String column(int index) {
        return CellReference.convertNumToColString(index);
    }

    private XSSFCell next() {
        return row.createCell(Math.max(0, row.getLastCellNum()));
    }

    FormulaSheet text(Object... texts) {
        Stream.of(texts)
                .forEach(text -> next().setCellValue(
                                StringUtils.left(text.toString(), SpreadsheetVersion.EXCEL2007.getMaxTextLength())));
        return this;
    }

    /** A given figure, which is shown in blue. */
    FormulaSheet figure(double value) {
        return put("", value);
    }

    FormulaSheet formula(double value, String pattern, Object... parts) {
        return put(String.format(Locale.ROOT, pattern, parts), value);
    }

    /** Yes if the formula holds. */
    void check(boolean holds, String pattern, Object... parts) {
        XSSFCell cell = next();
        cell.setCellFormula("IF(%s,\"yes\",\"NO\")".formatted(String.format(Locale.ROOT, pattern, parts)));
        cell.setCellValue(holds ? "yes" : "NO");
    }

    private FormulaSheet put(String formula, double value) {
        if (!Double.isFinite(value)) {
            return text(UNKNOWN);
        }
        XSSFCell cell = next();
        if (!formula.isEmpty()) {
            cell.setCellFormula(formula);
        }
        cell.setCellValue(value);
        cell.setCellStyle(style(
                formula.isEmpty() ? "given" : "worked out", Style.of(value).format()));
        return this;
    }

    private CellStyle style(String kind, String format) {
        return styles.computeIfAbsent(kind + format, key -> {
            XSSFWorkbook book = sheet.getWorkbook();
            var font = book.createFont();
            font.setBold(kind.equals("heading"));
            font.setColor((kind.equals("given") ? IndexedColors.BLUE : IndexedColors.BLACK).getIndex());
            CellStyle style = book.createCellStyle();
            style.setFont(font);
            style.setWrapText(kind.equals("heading"));
            style.setVerticalAlignment(VerticalAlignment.TOP);
            style.setDataFormat(book.createDataFormat().getFormat(format));
            return style;
        });
    }
}
