package footprint.input.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.MemoryInput;
import java.io.ByteArrayOutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What only a workbook can get wrong. Each case spoils a sheet in which a box takes 1 and 2 kg of a dataset. */
class WorkbookProblemsTest {
    private static Arguments fault(String problem, Consumer<XSSFSheet> spoil) {
        return Arguments.of(problem, spoil);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault(
                        "warning hidden-sheet bill.xlsx [inputs]",
                        sheet -> sheet.getWorkbook().setSheetHidden(0, true)),
                fault(
                        "warning hidden-rows bill.xlsx [inputs] A3",
                        sheet -> sheet.getRow(2).setZeroHeight(true)),
                fault(
                        "warning unknown-sheet bill.xlsx [menu]",
                        sheet -> sheet.getWorkbook()
                                .createSheet("menu")
                                .createRow(0)
                                .createCell(0)
                                .setCellValue("Soup")),
                fault("error merged-figure bill.xlsx [inputs] C3", sheet -> {
                    sheet.getRow(2).getCell(2).setBlank();
                    sheet.addMergedRegion(CellRangeAddress.valueOf("C2:C3"));
                }),
                fault(
                        "error no-stored-value bill.xlsx [inputs] C2",
                        sheet -> sheet.getRow(1).createCell(2).setCellFormula("1+1")),
                fault(
                        "error id-as-number bill.xlsx [inputs] B2",
                        sheet -> sheet.getRow(1).getCell(1).setCellValue(1234567890123456d)),
                fault("warning id-as-date bill.xlsx [inputs] B2", sheet -> {
                    var date = sheet.getWorkbook().createCellStyle();
                    date.setDataFormat(BuiltinFormats.getBuiltinFormat("m/d/yy"));
                    sheet.getRow(1).getCell(1).setCellValue(LocalDate.of(2025, 3, 1));
                    sheet.getRow(1).getCell(1).setCellStyle(date);
                }));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void aFaultIsReportedAtItsPlace(String problem, Consumer<XSSFSheet> spoil) throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new XSSFWorkbook()) {
            XSSFSheet sheet = workbook.createSheet("inputs");
            for (String line : List.of("activity,item,amount,unit", "box,co2,1,kg", "box,co2,2,kg")) {
                var row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                for (String text : line.split(",")) {
                    var cell = row.createCell(row.getPhysicalNumberOfCells());
                    if (text.matches("\\d")) {
                        cell.setCellValue(Double.parseDouble(text));
                    } else {
                        cell.setCellValue(text);
                    }
                }
            }
            spoil.accept(sheet);
            workbook.write(bytes);
        }
        assertThat(MemoryInput.describe(new MemoryInput()
                        .file("bill.xlsx", bytes.toByteArray())
                        .data()
                        .diagnostics()
                        .problems()))
                .containsExactly(problem);
    }
}
