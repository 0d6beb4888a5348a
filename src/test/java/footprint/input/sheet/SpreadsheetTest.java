package footprint.input.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.WorkspaceCase;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTest extends WorkspaceCase {
    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void formulasCountByTheirStoredValueAndErrorsAndDatesAreRefused(String extension) throws IOException {
        work.climate("9436,kg,2").file("products.csv", "product,unit", "formula,kg", "error,kg", "date,kg");
        try (var workbook = WorkbookFactory.create(extension.equals("xlsx"));
                var out = Files.newOutputStream(work.place("bill." + extension))) {
            var sheet = workbook.createSheet("Inputs");
            var header = sheet.createRow(2);
            Stream.of("Activity", "Item", "Unit", "Amount")
                    .forEach(title -> header.createCell(Math.max(header.getLastCellNum(), 0))
                            .setCellValue(title));
            for (String product : List.of("formula", "error", "date")) {
                var row = sheet.createRow(sheet.getLastRowNum() + 1);
                row.createCell(0).setCellValue(product);
                row.createCell(1).setCellValue(9436);
                row.createCell(2).setCellValue("kg");
                row.createCell(3).setCellValue(45778);
            }
            sheet.getRow(3).getCell(3).setCellFormula("1/4");
            sheet.getRow(3).getCell(3).setCellValue(0.25);
            sheet.getRow(4).getCell(3).setCellErrorValue(FormulaError.DIV0.getCode());
            var asDate = workbook.createCellStyle();
            asDate.setDataFormat((short) 14);
            sheet.getRow(5).getCell(3).setCellStyle(asDate);
            workbook.write(out);
        }

        assertThat(work.run()).isOne();

        work.expectClimate("formula", 0.5);
        assertThat(work.err).contains("[Inputs] D5 '#DIV/0!'", "[Inputs] D6 '2025-05-01'");
        assertThat(work.withStatus("withheld")).containsExactly("date", "error");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        UTF-8        | ; | 1,5     | 1.250,5
        UTF-16       | ; | 1.5     | 1,250.5
        windows-1252 | ; | 1,500   | 1 250,5
        UTF-8        | , | 1.500   | 1.2505e3
        """)
    void textIsReadByItsOwnConventions(String charset, String separator, String kilograms, String grams)
            throws IOException {
        work.climate("\"Tourbe, broyée\",kg,2").file("products.csv", "product,unit", "mix,m³");
        String text = String.join(
                "\r\n",
                "Recipes~~~",
                "",
                " Activity ~ITEM~Amount~Unit",
                "mix~\"Tourbe, broyée\"~" + kilograms + "~KG",
                "~~~",
                "mix~\"tourbe, BROYÉE\"~" + grams + "~g");
        Files.writeString(work.place("inputs.csv"), text.replace("~", separator), Charset.forName(charset));

        assertThat(work.run()).isZero();

        work.expectClimate("mix", 2 * (1.5 + 1.2505));
    }

    @ParameterizedTest
    @CsvSource({"point,1500", "comma,1.5"})
    void theJobSettlesAnAmbiguousNumber(String mark, double expected) throws IOException {
        work.climate("co2,kg,1")
                .file("products.csv", "product,unit", "mix,kg")
                .file("inputs.csv", "activity;item;amount;unit", "mix;co2;1,500;kg");

        assertThat(work.run("--set", "decimal=" + mark)).isZero();

        work.expectClimate("mix", expected);
    }
}
