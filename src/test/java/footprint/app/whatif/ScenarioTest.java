package footprint.app.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.basics.problem.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest extends Bakery {
    private void expect(String scenario, String product, double climate) throws IOException {
        assertThat(rows(work, "scenarios.csv", "scenario", scenario, "product", product))
                .as(work.err)
                .singleElement()
                .satisfies(row -> assertThat(figure(row, "climate_change")).isCloseTo(climate, within(1e-9)));
    }

    private List<String> reached(String scenario) throws IOException {
        return rows(work, "scenarios.csv", "scenario", scenario).stream()
                .map(row -> row.get("product"))
                .toList();
    }

    @Test
    void rowsApplyTogetherEachToTheBaseline() throws IOException {
        scenarios(
                "half-wind,replace,grid,wind,,50%",
                "lean,set,loss,0,,",
                "lean,scale,grid,0.8,bread,",
                "both,replace,grid,wind,,",
                "both,scale,grid,0.5,,",
                "swap,replace,flour,rye,,",
                "swap,replace,rye,flour,,",
                "group,set,dough,1.6,loaves,",
                "column,set,inputs.amount,2,cake,",
                "twice,scale,grid,0.5,,",
                "twice,scale,grid,0.5,bread,");

        assertThat(work.run()).as(work.err).isZero();

        work.expectClimate("bread", 0.62);
        expect("half-wind", "bread", 0.42 + 0.25 * 0.4 + 0.25 * 0.02);
        expect("lean", "bread", 0.4 + 0.16);
        assertThat(reached("lean")).as("the roll keeps its own loss").containsExactly("bread");
        expect("both", "roll", 0.0625 + 0.05 * 0.02);
        expect("swap", "bread", 0.84 * 0.3 + 0.2);
        expect("swap", "cake", 0.5);
        expect("group", "roll", 0.125 + 0.04);
        expect("column", "cake", 0.6);
        expect("twice", "bread", 0.42 + 0.05);
        assertThat(figure(rows(work, "scenarios.csv", "scenario", "lean").get(0), "climate_change_change"))
                .isCloseTo(-0.06 / 0.62, within(1e-9));
        assertThat(rows(work, "scenario-causes.csv", "scenario", "lean"))
                .extracting(row -> row.get("cause") + " " + row.get("file") + " " + row.get("cell"))
                .containsExactly("amount inputs.csv C3", "variable scenarios.csv D3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        bad,replace,grdi,wind,, | unknown-item C3
        bad,replace,grid,wnid,, | unknown-item D3
        bad,replace,grid,rye,, | unit-mismatch D3
        bad,replace,grid,grid,, | changes-nothing D3
        bad,replace,wind,grid,, | changes-nothing C3
        bad,replace,grid,wind,,150% | out-of-range F3
        bad,replace,flour,rye,,60%;bad,replace,flour,rye,bread,60% | contradiction D4
        bad,scale,grid,1,, | changes-nothing D3
        bad,scale,grid,+10%,, | out-of-range D3
        bad,set,inputs.amount of wind,2,cake, | changes-nothing D3
        bad,scale,grid,-1,, | out-of-range D3
        bad,scale,grid,0.5,cake, | changes-nothing C3
        bad,scale,grid,0.5,braed, | unknown-activity E3
        bad,scale,grid,0.5,,;bad,scale,GRID,0.6,, | contradiction D4
        bad,set,loss,0,,;bad,set,loss,1%,, | contradiction D4
        bad,set,loss,5%,, | changes-nothing D3
        bad,set,loss,0,cake, | changes-nothing C3
        bad,set,los,0,, | unknown-target C3
        bad,set,loss,baked,, | circular-variables D3
        bad,set,loss,1 / (dough - 0.8),, | bad-formula D3
        bad,set,inputs.amont,1,, | unknown-target C3
        bad,set,inputs.amount,1,cake, | changes-nothing D3
        bad,set,materials.r1,0.5,, | changes-nothing C3
        bad,set,products.reference_amount,-1,cake, | out-of-range D3
        bad,set,inputs.item,nothing,cake, | unknown-item D3
        bad,set,delivery.local.truck,10,, | changes-nothing C3
        bad,swap,grid,wind,, | unknown-choice B3
        bad,scale,grid,,, | missing-value D3
        """)
    void anErrorWithholdsItsScenarioAlone(String rows, String error) throws IOException {
        scenarios("good,scale,rye,2,,", rows.replace(';', '\n'));

        assertThat(work.run("--set", "datasets=false", "--set", "report=false")).isEqualTo(1);

        assertThat(work.problems("error")).contains(error.replace(" ", " scenarios.csv "));
        assertThat(work.withStatus("complete")).hasSize(3);
        assertThat(work.rows("scenarios.csv"))
                .extracting(row -> row.get("scenario") + " " + row.get("status"))
                .containsExactly("bad withheld", "good complete");
    }

    @Test
    void aReplacementConvertsByMassAndMayBeARecipeOfOurOwn() throws IOException {
        work.file(
                        "products-more.csv",
                        "product,unit,kind,mass_kg",
                        "egg,piece,intermediate,0.05",
                        "premix,kg,intermediate,")
                .file(
                        "inputs-more.csv",
                        "activity,item,amount,unit",
                        "egg,grid,1,kWh",
                        "premix,rye,3,kg",
                        "cake,egg,2,piece",
                        "cake,icing,1,piece",
                        "icing,flour,1,kg");
        scenarios("vegan,replace,egg,flour,,", "premix,replace,flour,premix,bread,", "plain,scale,icing,0,,");

        assertThat(work.run()).as(work.err).isZero();

        expect("vegan", "cake", 0.3 + 2 * 0.05 * 0.5 + 0.5);
        expect("premix", "bread", 0.84 * 0.9 + 0.2);
        expect("plain", "cake", 0.3 + 0.8);
    }

    @Test
    void aFlowIsScaledInOurRowsAndWhereARuleEmitsItButNotInTheBackground() throws IOException {
        work.file("background/datasets-gas.csv", "dataset,unit", "gas,kg")
                .file("inputs-more.csv", "activity,item,amount,unit", "cake,gas,1,kg")
                .file(
                        "emissions.csv",
                        "activity,flow,compartment,amount,unit",
                        "gas,carbon dioxide (fossil),air,3,kg",
                        "cake,carbon dioxide (fossil),air,2,kg")
                .file("fertilisers.csv", "activity,type,mass_kg", "cake,limestone,10");
        scenarios("capture,scale,carbon dioxide (fossil),0.5,,");

        assertThat(work.run()).as(work.err).isZero();

        // Limestone is 12% carbon, so 10 kg give 4.4 kg of CO2.
        work.expectClimate("cake", 0.3 + 3 + 2 + 4.4);
        expect("capture", "cake", 0.3 + 3 + 1 + 2.2);
    }

    @Test
    void theOrganisationSeesTonnesAYear() throws IOException {
        work.file("sales.csv", "product,produced,sold", "bread,10000,10000", "roll,50000,50000", "cake,1000,1000")
                .file("organisation.csv", "field,value", "name,Bakery", "months,6")
                .file("inputs-office.csv", "activity,item,amount,unit", "organisation,grid,1000,kWh");
        scenarios("a little,scale,rye,0.5,,", "wind,replace,grid,wind,,");

        assertThat(work.run()).as(work.err).isZero();
        // 10,000 kWh in half a year, at 0.38 kg less.
        assertThat(work.rows("scenario-ranking.csv"))
                .extracting(row -> row.get("scenario") + " " + Words.figure(figure(row, "tonnes_co2_eq_saved")))
                .containsExactly("wind 7.6", "a little 0.3");

        work.job = "organisation";
        assertThat(work.run("organisation")).as(work.err).isZero();
        assertThat(work.out).contains("wind: reaches 2 products, and saves 8.360 t CO2 eq a year");
        expect("wind", "organisation", 6200 + 5125 + 300 + 400 - 11000 * 0.38);
        assertThat(rows(work, "scenario-causes.csv", "scenario", "wind", "product", "organisation"))
                .extracting(row -> row.get("detail"))
                .containsExactlyInAnyOrder("bread", "roll", "corporate");
    }

    @Test
    void whatifPublishesNothing() throws IOException {
        scenarios("lean,set,loss,0,,");

        assertThat(work.command(
                        "whatif",
                        "replace",
                        "grid",
                        "wind",
                        "scale",
                        "flour",
                        "0.5",
                        "--share",
                        "50%",
                        "--activity",
                        "bread"))
                .as(work.err)
                .isZero();
        assertThat(work.out)
                .containsPattern("bread +0.6200 +0.3150 +-49.2%")
                .contains("-0.2100  amount: flour in bread")
                .doesNotContain("roll");
        assertThat(work.command("whatif", "LEAN")).isZero();
        assertThat(work.out).contains("loss from 0.05 to 0");
        assertThat(work.command("whatif", "replace", "grdi", "wind")).isEqualTo(1);
        assertThat(work.err).contains("replace grdi wind", "Did you mean 'grid'?");
        assertThat(work.command("whatif", "laen")).isEqualTo(2);
        assertThat(work.command("whatif", "replace", "grid")).isEqualTo(2);
        assertThat(work.output.resolve("portfolio")).doesNotExist();
    }

    @Test
    void checkReportsAScenariosErrors() throws IOException {
        scenarios("slip,replace,grid,rye,,");

        assertThat(work.command("check")).isEqualTo(1);
        assertThat(work.err).contains("scenarios.csv D2");
    }

    @Test
    void changedVariablesAreNamedAtTheirOwnCells() throws IOException {
        work.run();
        work.file(
                        "variables.csv",
                        "variable,value,activity",
                        "baked,dough * (1 + loss),",
                        "dough,1,",
                        "loss,15%,",
                        "loss,0.25,roll")
                .run();

        // By the midpoint rule: 0.2 x 1.1 kg and 0.1 x 0.9 kg of flour, and for the roll 0.2 x 1.25 / 8 kg.
        assertThat(work.rows("changes.csv"))
                .extracting(row -> String.join(
                        " ",
                        row.get("product"),
                        row.get("cause"),
                        row.get("file"),
                        row.get("cell"),
                        Words.figure(figure(row, "climate_change"))))
                .containsExactly(
                        "bread variable variables.csv B3 0.11",
                        "bread variable variables.csv B4 0.045",
                        "roll variable variables.csv B3 0.015625");
        work.command("diff");
        assertThat(work.out).contains("dough from 0.8 to 1");
        work.command("explain", "roll");
        assertThat(work.out)
                .containsSubsequence(
                        "baked / 8 = 0.15625  [inputs.csv C4]",
                        "baked = dough * (1 + loss) = 1.25",
                        "loss = 0.25  [variables.csv B5]")
                .doesNotContain("flour in bread");
    }

    @Test
    void aLostFileOfVariablesNeverFallsBackOnTheGeneralValue() throws IOException {
        work.file("variables.csv", "variable,value", "dough,0.8", "loss,5%", "baked,dough * (1 + loss)")
                .file("variables-roll.csv", "variable,value,activity", "loss,0.25,roll")
                .run();
        Files.write(work.place("variables-roll.csv"), new byte[] {0, 1, 2});

        assertThat(work.run()).isEqualTo(1);
        assertThat(work.withStatus("withheld")).contains("roll").doesNotContain("cake");
    }

    @Test
    void theWorkbookAndTheStudyShowThem() throws IOException {
        work.file("inputs-more.csv", "activity,item,amount,unit,distribution,sd", "bread,rye,0.1,kg,normal,0.01");
        scenarios("=wind <b>,replace,grid,wind,bread,", "rye,scale,rye,2,cake,");

        work.run("--set", "iterations=200");

        Path run = work.output.resolve("portfolio");
        assertThat(run.resolve("report/studies/bread.html"))
                .content()
                .containsSubsequence("7.1 Robustness", "200 iterations", "Only 4.6% of this result", "7.2")
                .doesNotContain("rye in bread", "=wind", "dough");
        assertThat(run.resolve("report/studies/bread.confidential.html"))
                .content()
                .contains("=wind &lt;b&gt;", "−29.2%", "dough", "rye in bread", "inputs-more.csv C2");
        try (var book = new XSSFWorkbook(Files.newInputStream(run.resolve("results.xlsx")))) {
            var bread = book.getSheet("scenarios, climate").getRow(1);
            assertThat(IntStream.of(1, 2, 4)
                            .mapToDouble(column -> bread.getCell(column).getNumericCellValue())
                            .toArray())
                    .containsExactly(new double[] {0.65, 0.46, 0.65}, within(1e-9));
            assertThat(book.getSheet("scenario ranking").getRow(1).getCell(0).getStringCellValue())
                    .isEqualTo("=wind <b>");
            assertThat(book.getSheet("uncertainty").getRow(2).getCell(3).getNumericCellValue())
                    .isCloseTo(0.65, within(0.001));
        }
    }

    @Test
    void aVariableAndAFactorOnOneRowEachGetTheirOwnPart() throws IOException {
        scenarios(
                "both,set,dough,dough * 1.25,bread,",
                "both,scale,flour,0.5,bread,",
                "one,set,inputs.amount of grid,1,bread,",
                "credit,set,dough,-1,bread,");

        assertThat(work.run("--set", "datasets=false", "--set", "report=false"))
                .as(work.err)
                .isZero();

        // Dough adds 0.21 kg at a mean factor of 0.75. The factor takes half of a mean of 0.945 kg.
        assertThat(figure(
                        rows(work, "scenario-causes.csv", "scenario", "both", "cause", "variable")
                                .get(0),
                        "climate_change"))
                .isCloseTo(0.21 * 0.75 * 0.5, within(1e-9));
        assertThat(figure(
                        rows(work, "scenario-causes.csv", "scenario", "both", "cause", "amount")
                                .get(0),
                        "climate_change"))
                .isCloseTo(-0.945 * 0.5 * 0.5, within(1e-9));
        expect("one", "bread", 0.42 + 0.4);
        assertThat(work.problems("warning")).containsExactly("negative-amount scenarios.csv D5");
    }

    @Test
    void whatARuleWorksOutFromAnItemFollowsItsFactor() throws IOException {
        work.file("background/datasets-more.csv", "dataset,unit,climate_change", "lime,kg,0.1")
                .file("fertilisers.csv", "activity,type,mass_kg,item", "cake,limestone,10,lime");
        scenarios("less,scale,lime,0.5,,");

        work.run("--set", "datasets=false", "--set", "report=false");

        // Limestone is 12% carbon.
        expect("less", "cake", 0.3 + 5 * 0.1 + 5 * 0.12 * 44 / 12);
    }

    @Test
    void lessPeatIsWhatAnEditedRecipeGives() throws IOException {
        String recipe =
                "product,item,kind,share,density_kg_m3,moisture,origin,carbon_kg_m3\nmix,peat,peat,%s,200,50%%,EE,50\nmix,fibre,wood,%s,80,50%%,DE,";
        work.climate("flour,kg,0.5", "rye,kg,0.3", "grid,kWh,0.4", "peat,m3,10", "fibre,kg,0.1", "truck,tkm,0.1")
                .file("products-mix.csv", "product,unit,rules", "mix,m3,growing-media")
                .file("mixes.csv", "product,application,density_kg_m3,moisture", "mix,pot plants,154,50%")
                .file("roles.csv", "role,dataset", "truck,truck")
                .file("transport.csv", "activity,mode,km,item", "mix,truck,1400,peat")
                .file("constituents.csv", recipe.formatted("25%", "75%"));
        work.run("--set", "datasets=false", "--set", "report=false");
        double edited = figure(rows(work, "results.csv", "product", "mix").get(0), "climate_change");
        work.file("constituents.csv", recipe.formatted("50%", "50%"));
        scenarios(
                "scaled,scale,peat,0.5,,",
                "scaled,scale,fibre,1.5,,",
                "set,set,constituents.share of peat,25%,mix,",
                "set,set,constituents.share of fibre,75%,mix,",
                "swap,replace,peat,fibre,,",
                "short,scale,peat,0.5,,");

        work.run("--set", "datasets=false", "--set", "report=false");

        expect("scaled", "mix", edited);
        expect("set", "mix", edited);
        assertThat(work.problems("error")).containsExactly("contradiction scenarios.csv D6", "shares scenarios.csv D7");
    }

    @Test
    void aLegStaysWithItsItemUntilARowMovesIt() throws IOException {
        work.file("background/datasets-more.csv", "dataset,unit,climate_change", "truck,tkm,1")
                .file("roles.csv", "role,dataset", "truck,truck")
                .file("transport.csv", "activity,mode,km,item", "bread,truck,1000,flour");
        scenarios(
                "left,replace,flour,rye,bread,",
                "moved,replace,flour,rye,bread,",
                "moved,set,transport.item of flour,rye,bread,",
                "named,set,products.name,Sponge,cake,");

        work.run("--set", "datasets=false", "--set", "report=false");

        expect("left", "bread", 0.84 * 0.3 + 0.2);
        expect("moved", "bread", 0.84 * 1.3 + 0.2);
        assertThat(work.problems("warning"))
                .filteredOn(problem -> problem.contains("scenarios"))
                .containsExactly("rows-left-alone scenarios.csv C2", "moves-nothing scenarios.csv C5");
    }

    @Test
    void aReplacementWithAnErrorOfItsOwnWithholdsTheScenario() throws IOException {
        work.file("products-more.csv", "product,unit,kind", "premix,kg,intermediate")
                .file("inputs-more.csv", "activity,item,amount,unit", "premix,rye,some,kg");
        scenarios("premix,replace,flour,premix,,");

        work.run("--set", "datasets=false", "--set", "report=false");

        assertThat(work.problems("error"))
                .containsExactly("bad-formula inputs-more.csv C2", "scenario-withheld scenarios.csv D2");
        work.expectClimate("bread", 0.62);
    }
}
