package footprint.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.RulesCase;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BillJobTest extends RulesCase {
    @BeforeEach
    void writeTheRest() throws IOException {
        work.climate("steel,kg,3", "bolt,piece,0.1", "power,kWh,0.5")
                .file("products.csv", "product,unit,name", "cart,piece,Hand cart", "bike,piece,")
                .file("inputs-energy.csv", "activity,item,amount,unit", "cart,power,2,kWh", "bike,power,2,kWh");
    }

    /** Layouts belong to a workspace, so this needs a process that starts in one. */
    private int runWith(String layout) throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("jobs/layouts")).resolve("bill.yaml"), layout);
        return work.start(folder.resolve("log"), "run").waitFor();
    }

    private void workbook(String... namesAndSheets) throws IOException {
        try (var book = new XSSFWorkbook();
                var out = Files.newOutputStream(work.place("bill.xlsx"))) {
            var struck = book.createCellStyle();
            var font = book.createFont();
            font.setStrikeout(true);
            struck.setFont(font);
            for (int i = 0; i < namesAndSheets.length; i += 2) {
                var sheet = book.createSheet(namesAndSheets[i]);
                for (String line : namesAndSheets[i + 1].split(" ~ ")) {
                    var row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                    for (String text : line.replace("-", "").split(",", -1)) {
                        var cell = row.createCell(row.getPhysicalNumberOfCells());
                        cell.setCellValue(text);
                        cell.setCellStyle(line.startsWith("-") ? struck : null);
                    }
                }
            }
            book.write(out);
        }
    }

    @Test
    void theQuestionIsAnsweredByCopyingTheDraft() throws Exception {
        work.file("bill.csv", "Product,Level,Component,Qty,UoM", "cart,1,wheel,4,EA", "cart,2,steel,2,KG");
        expectError("ambiguous-quantity bill.csv D3");
        assertThat(work.err)
                .contains("for one piece of 'wheel', or for all 4 in row 2", "layouts-to-confirm/bill-csv.yaml");
        assertThat(work.withStatus("complete")).containsExactly("bike");

        String draft = Files.readString(work.output.resolve("portfolio/layouts-to-confirm/bill-csv.yaml"));
        assertThat(runWith(draft.replace("quantities: per-parent", "quantities: multiplied-out")))
                .isZero();
        work.expectClimate("cart", 2 * 3 + 1);
        assertThat(work.output.resolve("portfolio/layouts-to-confirm")).doesNotExist();
    }

    @Test
    void aWorkedOutAmountIsExplainedAndKeptOverNight() throws IOException {
        work.file(
                "bill.csv",
                "Product,Part,Material,Count,Unit mass (kg),Base quantity,Scrap",
                "cart,rim,steel,40,0.5,10,25%");
        runClean();
        runClean();
        work.expectClimate("cart", 4 * 0.5 * 1.25 * 3 + 1);
        work.command("explain", "cart");
        assertThat(work.out).contains("bill.csv D2", "stated for 10, at 0.5 kg a piece", "bill.csv G2", "scrap");

        work.file(
                "bill.csv",
                "Product,Part,Material,Count,Unit mass (kg),Base quantity,Scrap",
                "cart,rim,steel,40,0.5,10,50%");
        runClean();
        assertThat(work.rows("changes.csv"))
                .extracting(row -> row.get("cell") + " " + row.get("climate_change"))
                .containsExactly("G2 1.5");
    }

    @Test
    void aSkippedSheetWithPartOfABillWithholdsItsProduct() throws Exception {
        workbook(
                "inputs",
                "activity,item,amount,unit ~ bike,steel,1,kg",
                "bike",
                "Component,Qty,UoM ~ steel,1,kg",
                "cart",
                "Component,Qty,UoM ~ steel,4,kg");
        expectError("unread-sheet bill.xlsx");
        assertThat(work.withStatus("complete")).containsExactly("bike");

        assertThat(runWith(Files.readString(work.output.resolve("portfolio/layouts-to-confirm/bill-xlsx-cart.yaml"))))
                .isZero();
        work.expectClimate("cart", 13);

        assertThat(runWith("table: none\nsheet: cart")).isZero();
        work.expectClimate("cart", 1);
    }

    @Test
    void anExportBesideItsCopyCountsOnce() throws IOException {
        workbook(
                "inputs",
                "activity,item,amount,unit ~ cart,steel,4,kg",
                "Export",
                "Produkt,Komponente,Menge,ME ~ cart,steel,4,kg ~ bike,steel,1,kg");
        runClean();

        work.expectClimate("cart", 13);
        work.expectClimate("bike", 4);
    }

    @Test
    void aStruckOutRowIsSkippedUnlessOthersBelongToIt() throws IOException {
        workbook("bill", "Product,Component,Qty,UoM ~ cart,steel,4,kg ~ -,steel,9,kg ~ ,bolt,10,EA");
        assertThat(work.run()).isZero();
        assertThat(work.problems("warning")).containsExactly("struck-out-row bill.xlsx A3");
        work.expectClimate("cart", 14);

        workbook("bill", "Product,Component,Qty,UoM ~ cart,steel,4,kg ~ -bike,steel,9,kg ~ ,bolt,10,EA");
        assertThat(work.run()).isOne();
        work.expectClimate("cart", 13);
        assertThat(work.withStatus("withheld")).containsExactly("bike");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hand cart", "[cart] Trolley", "cart - Trolley"})
    void aProductThatAnExportCallsOtherwiseIsWithheld(String name) throws IOException {
        work.file("bill.csv", "Product,Component,Qty,UoM", name + ",steel,4,kg");

        expectError("unknown-activity bill.csv A2");
        assertThat(work.withStatus("withheld")).containsExactly("cart");
    }

    @Test
    void aNoteBelowTheTableIsSkippedButARowCutShortIsNot() throws IOException {
        work.file("bill.csv", "Product,Component,Qty,UoM", "cart,steel,4,kg", "Printed on 3 May");
        assertThat(work.run()).isZero();
        assertThat(work.problems("warning")).containsExactly("closing-line bill.csv A3");

        work.file("bill.csv", "Product,Component,Qty,UoM", "cart,steel,4,kg", "bike");
        assertThat(work.run()).isOne();
        assertThat(work.withStatus("withheld")).containsExactly("bike");
    }

    @Test
    void anOldBillBesideTheTableIsNotAddedToIt() throws IOException {
        workbook(
                "inputs",
                "activity,item,amount,unit ~ cart,steel,4,kg",
                "Old",
                "Parent,Component,Qty,UoM ~ cart,bolt,10,EA");
        assertThat(work.run()).isOne();
        assertThat(work.withStatus("withheld")).containsExactly("cart");
        assertThat(work.err).contains("start their names with inputs");

        workbook(
                "inputs",
                "activity,item,amount,unit ~ cart,steel,4,kg",
                "inputs 2",
                "Parent,Component,Qty,UoM ~ cart,bolt,10,EA");
        runClean();
        work.expectClimate("cart", 14);
    }

    @Test
    void aBaseQuantityOnAnotherSheetWithholdsItsProduct() throws IOException {
        workbook(
                "Lines",
                "Parent,Component,Qty,UoM ~ cart,steel,400,kg",
                "Headers",
                "Parent,Base quantity,Base unit ~ cart,100,EA");

        expectError("unread-sheet bill.xlsx");
    }
}
