package footprint.output.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.WorkspaceCase;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.stream.Streams;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A loaf of 500 g takes 0.4 kg of flour at 1.5 and 0.0002 MWh at 500, so 0.7 as it is made. 2% are lost in distribution, and 25% at home. */
class ReferenceFlowTest extends WorkspaceCase {
    private static final double SOLD_PER_CONSUMED = 1 / (0.98 * 0.75);

    @BeforeEach
    void aLoafAndARoll() throws IOException {
        work.climate("flour,kg,1.5", "power,MWh,500", "free,kg,0")
                .file(
                        "products.csv",
                        "product,unit,mass_kg,group,site,reference_amount",
                        "loaf,piece,0.5,bread,bakery,2",
                        "roll,piece,0.05,bread,bakery,")
                .file("sites.csv", "site", "bakery")
                .file("organisation.csv", "field,value", "name,Example Bakery", "year,2025")
                .file("sales.csv", "product,produced,sold", "loaf,1000,1000", "roll,3000,3000")
                .file("losses.csv", "product,distribution,consumer,kind", "loaf,2%,25%,food")
                .file("roles.csv", "role,dataset", "food-waste,free", "composting,free", "methanisation,free");
        bill("0.0002");
    }

    private void bill(String power) throws IOException {
        work.file(
                "inputs.csv",
                "activity,item,amount,unit",
                "loaf,flour,400,g",
                "loaf,power," + power + ",MWh",
                "roll,flour,40,g");
    }

    @Test
    void aResultSaysThatItIsPerUnitConsumedBesideTheFiguresForWhatIsSold() throws IOException {
        assertThat(work.run()).as(work.err).isZero();
        work.expectClimate("loaf", 2 * 0.7 * SOLD_PER_CONSUMED);
        work.expect("loaf", "reference_flow", 2 * SOLD_PER_CONSUMED);
        work.expect("loaf", "climate_change_per_unit_sold", 0.7);
        work.expect("loaf", "climate_change_per_kg_sold", 1.4);
        assertThat(work.rows("results.csv")).extracting(row -> row.get("basis")).containsExactly("consumed", "sold");
        assertThat(work.out).contains("2 piece consumed");
        assertThat(work.output.resolve("portfolio/report/studies/loaf.html"))
                .content()
                .contains("2 piece consumed", "2.721");
        try (var book = new XSSFWorkbook(Files.newInputStream(work.output.resolve("portfolio/results.xlsx")))) {
            assertThat(textOf(book, "characterised", 1)).contains("2 piece consumed", "1.90");
            assertThat(textOf(book, "per unit sold", 1)).contains("0.700");
            assertThat(textOf(book, "per kg sold", 1)).contains("1.40");
            assertThat(textOf(book, "by stage", 1)).contains("loaf", "raw-materials", "1.63");
            assertThat(textOf(book, "by ingredient", 1)).contains("loaf", "flour", "1.63");
        }
    }

    /** As Excel shows it. */
    private static List<String> textOf(XSSFWorkbook book, String sheet, int row) {
        return Streams.of(book.getSheet(sheet).getRow(row))
                .map(new DataFormatter(Locale.ENGLISH)::formatCellValue)
                .toList();
    }

    @Test
    void soldTimesTheFigurePerUnitSoldIsTheOrganisationsLineAndThePortfoliosTotal() throws IOException {
        work.job = "organisation";
        assertThat(work.run("organisation")).as(work.err).isZero();
        assertThat(climateOf("organisation.csv", "product", "loaf")).isCloseTo(1000 * 0.7, within(1e-9));
        assertThat(climateOf("portfolio.csv", "total", "")).isCloseTo(700 + 3000 * 0.06, within(1e-9));
        assertThat(climateOf("portfolio.csv", "purchase", "flour")).isCloseTo(600 + 180, within(1e-9));
    }

    private double climateOf(String file, String view, String name) throws IOException {
        return work.rows(file).stream()
                .filter(row -> row.get("view").equals(view) && row.get("name").equals(name))
                .mapToDouble(row -> Double.parseDouble(row.get("climate_change")))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void explainAndDiffTakeAGroupAndTheOrganisationAndKeepTheUsersUnits() throws IOException {
        work.run("organisation");
        bill("0.0004");
        work.run("organisation");
        assertThat(work.command("explain", "organisation", "--cut", "0.1%"))
                .as(work.err)
                .isZero();
        assertThat(work.out).contains("climate_change: 980.0 kg", "inputs.csv C3");
        assertThat(work.command("explain", "bread")).as(work.err).isZero();
        assertThat(work.out).contains("Group bread", "loaf", "roll");
        assertThat(work.command("diff", "--product", "loaf")).as(work.err).isZero();
        assertThat(work.out)
                .contains("climate_change", "+14.3%", "0.0002", "0.0004 MWh")
                .doesNotContain("MJ");
        assertThat(work.command("diff", "--product", "organisation"))
                .as(work.err)
                .isZero();
        assertThat(work.out).contains("+11.4%", "loaf");
        assertThat(work.command("diff", "--product", "bread")).as(work.err).isZero();
        // A quarter of the pieces are loaves: 0.25 x 0.1 / 0.735 is added to 0.25 x 0.7 / 0.735 + 0.75 x 0.06.
        assertThat(work.out).contains("+12.0%", "loaf");
    }
}
