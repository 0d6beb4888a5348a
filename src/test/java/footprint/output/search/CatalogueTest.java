package footprint.output.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.IlcdZip;
import footprint.WorkspaceCase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CatalogueTest extends WorkspaceCase {
    @BeforeEach
    void someDatasets() throws IOException {
        work.climate(
                        "Celery salt,kg,2",
                        "\"Salt, white, for human consumption\",kg,0.5",
                        "Unsalted butter,kg,8",
                        "=1+1,kg,3")
                .file(
                        "background/more.csv",
                        "dataset,unit,location,boundary,climate_change,ter,ger,tir,p",
                        "Sodium hydroxide,kg,DE,grave,1.25,1,2,3,4",
                        "Smoked salt,kg,,,,,,,");
    }

    @Test
    void findPutsTheBestFirstAndSaysWhatIsWrong() {
        assertThat(work.command("find", "salt")).isZero();

        assertThat(work.out)
                .containsSubsequence(
                        "4 datasets",
                        "Salt, white",
                        "0.5000 kg CO2 eq",
                        "Celery salt",
                        "Smoked salt",
                        "unusable: It gives no indicator",
                        "Unsalted butter");
    }

    @Test
    void findKnowsCommonNames() {
        work.command("find", "caustic", "soda");
        assertThat(work.out)
                .contains(
                        "more.csv | DE | per kg | to the grave | DQR 2.50 | 1.250 kg CO2 eq | single score unknown",
                        "incomplete: It lacks");

        work.command("find", "R134a");
        assertThat(work.out).contains("HFC-134a");
    }

    @Test
    void aResultAndAFaultComeFromTheWholeSupplyChain() throws IOException {
        new IlcdZip()
                .flow("steel", "Product")
                .flow("ore", "Product")
                .flow("nail", "Product")
                .flow("coke", "Product")
                .process(
                        "mine",
                        IlcdZip.exchange("ore", "Output", 1),
                        IlcdZip.exchange(IlcdZip.CO2, "Output", 0.5),
                        IlcdZip.exchange("coke", "Input", 1))
                .process(
                        "mill",
                        IlcdZip.exchange("steel", "Output", 1),
                        IlcdZip.exchange("ore", "Input", 3),
                        IlcdZip.exchange(IlcdZip.CO2, "Output", 2))
                .write(work.place("background/steel.zip"));

        work.command("find", "mill");

        // 2 + 3 x 0.5
        assertThat(work.out).contains("3.500 kg CO2 eq", "incomplete: In its supply chain", "Name of mine");
    }

    @Test
    void theCatalogueIsAWorkbookWithFilters() throws IOException {
        assertThat(work.command("catalogue")).isZero();

        assertThat(work.out).contains("4 complete, 1 incomplete, 1 unusable");
        try (var in = Files.newInputStream(work.output.resolve("catalogue.xlsx"));
                var book = new XSSFWorkbook(in)) {
            XSSFSheet sheet = book.getSheetAt(0);
            assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 1);
            assertThat(sheet.getCTWorksheet().getAutoFilter().getRef())
                    .startsWith("A1:")
                    .endsWith("7");
            Row formula = sheet.getRow(1);
            assertThat(formula.getCell(0).getCellType()).isEqualTo(CellType.STRING);
            assertThat(formula.getCell(0).getStringCellValue()).isEqualTo("=1+1");
            assertThat(formula.getCell(8).getNumericCellValue()).isEqualTo(3);
            // EF 3.1 weights climate change by 21.06%, and a person causes 7,553 kg a year.
            assertThat(formula.getCell(9).getNumericCellValue()).isCloseTo(3 / 7553.0 * 0.2106 * 1e6, within(0.01));
            Row unusable = sheet.getRow(4);
            assertThat(unusable.getCell(8).getCellType()).isEqualTo(CellType.BLANK);
            assertThat(unusable.getCell(11).getStringCellValue()).startsWith("It gives no indicator");
        }
    }

    @Test
    void theCatalogueNeverGoesIntoTheInputFolder() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("shortcut"), work.input);

        for (Path target :
                List.of(work.input.resolve("new/all.xlsx"), link.resolve("all.xlsx"), folder.resolve("all.csv"))) {
            assertThat(work.command("catalogue", "--to", target.toString())).isEqualTo(2);
            assertThat(target).doesNotExist();
        }
    }
}
