package footprint.output.files;

import static java.util.Objects.requireNonNull;

import footprint.basics.unit.BuiltInData;
import footprint.input.table.Table;
import footprint.input.table.Tables;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Empty workbooks with a sheet for each table. Required columns are bold, and every cell shows its column's help and choices. */
public final class Templates {
    private static final int WIDTH_OF_A_LETTER = 256;
    private static final int ROWS_WITH_HELP = 5000;

    /** Excel refuses a longer list unless it stands in cells. */
    private static final int LONGEST_LIST = 255;

    private static final Map<List<String>, Help> HELP = BuiltInData.read("columns.csv").stream()
            .collect(Collectors.toMap(
                    row -> List.of(row.get("table"), row.get("column")),
                    row -> new Help(row.get("help"), row.get("choices"))));

    private record Help(String text, String choices) {}

    private Templates() {}

    public static void write(Path file, List<Table> tables) throws IOException {
        try (var workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            var font = workbook.createFont();
            font.setBold(true);
            CellStyle bold = workbook.createCellStyle();
            bold.setFont(font);
            tables.forEach(table -> workbook.createSheet(table.label()));
            tables.forEach(table -> layOut(workbook.getSheet(table.label()), table, bold));
            workbook.write(out);
        }
    }

    private static void layOut(XSSFSheet sheet, Table table, CellStyle bold) {
        var header = sheet.createRow(0);
        sheet.createFreezePane(0, 1);
        for (String column : table.columns()) {
            int index = table.columns().indexOf(column);
            var cell = header.createCell(index);
            cell.setCellValue(column);
            if (table.required().contains(column)) {
                cell.setCellStyle(bold);
            }
            sheet.setColumnWidth(index, WIDTH_OF_A_LETTER * Math.max(14, column.length() + 2));
            Help help = requireNonNull(
                    HELP.getOrDefault(List.of(table.label(), column), HELP.get(List.of("", column))),
                    () -> table.label() + " " + column);
            explain(
                    sheet,
                    index,
                    column,
                    index > 0
                            ? help
                            : new Help(
                                    requireNonNull(HELP.get(List.of(table.label(), ""))).text + "\n" + help.text,
                                    help.choices));
        }
    }

    private static void explain(XSSFSheet sheet, int index, String column, Help help) {
        var validation = sheet.getDataValidationHelper()
                .createValidation(constraint(sheet, help), new CellRangeAddressList(0, ROWS_WITH_HELP, index, index));
        validation.createPromptBox(column, help.text);
        validation.setShowPromptBox(true);
        sheet.addValidationData(validation);
    }

    private static String listInCells(XSSFWorkbook workbook, String[] choices) {
        XSSFSheet lists = Objects.requireNonNullElseGet(
                workbook.getSheet(Tables.LISTS), () -> workbook.createSheet(Tables.LISTS));
        workbook.setSheetHidden(workbook.getSheetIndex(lists), true);
        var row = lists.createRow(lists.getLastRowNum() + 1);
        for (int i = 0; i < choices.length; i++) {
            row.createCell(i).setCellValue(choices[i]);
        }
        return "'%s'!$A$%d:$%s$%2$d"
                .formatted(Tables.LISTS, row.getRowNum() + 1, CellReference.convertNumToColString(choices.length - 1));
    }

    private static DataValidationConstraint constraint(XSSFSheet sheet, Help help) {
        var rules = sheet.getDataValidationHelper();
        if (help.choices.isEmpty()) {
            return rules.createCustomConstraint("TRUE");
        }
        String[] choices = help.choices.split(" ");
        return help.choices.length() <= LONGEST_LIST
                ? rules.createExplicitListConstraint(choices)
                : rules.createFormulaListConstraint(listInCells(sheet.getWorkbook(), choices));
    }
}
