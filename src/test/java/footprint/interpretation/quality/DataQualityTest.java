package footprint.interpretation.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.RulesCase;
import footprint.basics.method.Indicator;
import footprint.interpretation.conformance.CategoryRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataQualityTest extends RulesCase {
    private static final String INPUTS = "activity,item,amount,unit,ter,ger,tir,p,dataset_ter,dataset_ger,cut_off";

    private void datasets(String... rows) throws IOException {
        work.file(
                "background/datasets.csv",
                "dataset,ter,ger,tir,p,valid_until,compliance,adapted,unit,"
                        + Indicator.CATEGORIES.stream().map(Indicator::column).collect(Collectors.joining(",")),
                Stream.of(rows).map(row -> row + ",kg,1" + ",0".repeat(15)).collect(Collectors.joining("\n")));
    }

    @BeforeEach
    void aProductOfThreeDatasets() throws IOException {
        datasets("a,2,2,2,2,2030,ef,", "b,1,3,1,3,2023,ef,", "c,5,5,5,5,,ilcd-entry-level,");
        work.file("products.csv", "product,unit", "x,kg")
                .file("study.csv", "product,field,value", "*,published,2026-01-01")
                .file("inputs.csv", INPUTS, "x,a,30,kg,,,,,,,", "x,b,60,kg,,,,,,,", "x,c,10,kg,,,,,,,");
    }

    @Test
    void aCompanyDatasetIsWeightedByItsMostRelevantRows() throws IOException {
        // 4.6.5.2: rows of 30% and 50% weigh 37.5% and 62.5%.
        work.file("outputs.csv", "activity,item,amount,unit", "mill,x,1,kg")
                .file(
                        "inputs.csv",
                        INPUTS,
                        "mill,a,30,kg,2,2,2,3,,,",
                        "mill,b,50,kg,1,1,1,1,,,",
                        "mill,c,20,kg,,,,,,,");
        runClean();
        assertThat(Double.parseDouble(work.rows("data-quality.csv").get(0).get("dqr")))
                .isCloseTo(0.375 * 2.25 + 0.625, within(1e-12));
        assertThat(verdict("x", "PEF 4.6.5.2")).isEqualTo("pass");
        work.file("inputs.csv", INPUTS, "mill,a,30,kg,1,1,3,1,,,", "mill,b,50,kg,1,1,1,1,,,")
                .run();
        assertThat(verdict("x", "PEF 4.6.5.2")).isEqualTo("fail");
        work.file("inputs.csv", INPUTS, "mill,a,30,kg,1,1,1,,,,", "mill,b,50,kg,1,1,1,1,,,")
                .run();
        assertThat(verdict("x", "PEF 4.6.5.2")).isEqualTo("not-checked");
    }

    @Test
    void secondaryDataAreRatedAnewAndWeightTheStudy() throws IOException {
        work.file("inputs.csv", INPUTS, "x,a,30,kg,,,,,1,1,", "x,b,60,kg,,,,,4,4,", "x,c,10,kg,,,,,,,");
        runClean();
        // a is still valid, and b expired three years ago.
        work.expect("x", "dqr", (1 + 1 + 1 + 2) / 4.0 / 3 + (4 + 4 + 3 + 3) / 4.0 * 2 / 3);
        assertThat(Stream.of("PEF 4.6.3", "PEF 4.6.5.3", "PEF 4.6.5.4")
                        .map(rule -> org.apache.commons.io.function.Uncheck.get(() -> verdict("x", rule))))
                .containsExactly("pass", "pass", "fail");
        assertThat(work.rows("improvements.csv"))
                .extracting(row -> row.get("process"))
                .containsExactly("b", "a");
    }

    @Test
    void anAdaptedDatasetGainsInGeographyAndAMissingRatingIsUnknown() throws IOException {
        datasets("a,2,2,2,2,2030,ef,yes", "b,2,1,2,2,,ef,yes", "c,,,,,,ef,");
        runClean();
        work.expect("x", "dqr", (2 + 1.4 + 1 + 2) / 4.0 / 3 + (2 + 1 + 5 + 2) / 4.0 * 2 / 3);
        work.file("inputs.csv", INPUTS, "x,c,10,kg,,,,,,,", "x,a,1,kg,,,,,,,").run();
        assertThat(work.result("x").get("dqr")).isEmpty();
        assertThat(verdict("x", "PEF 4.6.5.4")).isEqualTo("not-checked");
    }

    @Test
    void proxiesMayMakeATenthAndCutOffsUnderThreePercent() throws IOException {
        work.file("inputs.csv", INPUTS, "x,a,87,kg,,,,,,,", "x,c,11,kg,,,,,,,", "x,b,2,kg,,,,,,,too small");
        runClean();
        work.expectClimate("x", 98);
        assertThat(verdict("x", "PEF 4.6.3")).isEqualTo("fail");
        assertThat(verdict("x", "PEF 4.6.4")).isEqualTo("pass pass pass pass");
        work.file("inputs.csv", INPUTS, "x,a,97,kg,,,,,,,", "x,b,3,kg,,,,,,,too small")
                .run();
        assertThat(verdict("x", "PEF 4.6.4")).isEqualTo("fail pass fail fail");
    }

    @Test
    void categoryRulesAreAFile() throws IOException {
        Path rules = Files.writeString(
                folder.resolve("pefcr.yaml"),
                "name: Test rules\nproducts: [x]\nmandatory-company-data: [x, a]\nallowed-cut-offs: [b]\nbest: 1e-3\nbenchmark: 2e-3\nworst: 4e-3\n");
        runClean("--set", "category-rules=" + rules);
        assertThat(verdict("x", "PEF A.4.4.1")).isEqualTo("fail");
        assertThat(verdict("x", "PEF A.4.4.3")).isEqualTo("pass");
        assertThat(verdict("x", "PEF A.4.4.4")).isEqualTo("fail");
        // 100 kg CO2 eq are 2.79e-3 Pt, between the limits 2.3e-3 and 3.4e-3.
        assertThat(work.rows("additional.csv").get(0).get("note")).isEqualTo("Class D of Test rules");
        Files.writeString(rules, "name: Test rules\nproducts: x\nbenchmrk: 1\n");
        assertThat(work.run("--set", "category-rules=" + rules)).isEqualTo(2);
        assertThat(work.err).contains("Did you mean 'benchmark'");
    }

    @ParameterizedTest
    @CsvSource({"12.9,A", "13,B", "18.5,C", "23,D", "34,E"})
    void aLimitBelongsToTheWorseClass(double score, String expected) {
        assertThat(new CategoryRules("", Set.of(), List.of(), Set.of(), true, 10, 20, 40).classOf(score))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"5,4", "10,7"})
    void aVerifierChecksSeventyPercentRoundedUp(int processes, int checked) {
        assertThat(CategoryRules.toVerify(70, processes)).isEqualTo(checked);
    }

    @ParameterizedTest
    @CsvSource({"economic,,fail", "economic,No physical relation,pass", "mass,,not-checked"})
    void aKeyLowInTheHierarchyNeedsAReason(String key, String reason, String expected) throws IOException {
        work.file(
                        "activities.csv",
                        "activity,allocation,justification",
                        "mill,%s,%s".formatted(key, reason == null ? "" : reason))
                .file("outputs.csv", "activity,item,amount,unit,price", "mill,x,1,kg,1", "mill,y,1,kg,1")
                .file("inputs.csv", INPUTS, "mill,a,1,kg,,,,,,,")
                .run();
        assertThat(verdict("x", "PEF 4.5")).isEqualTo(expected);
    }

    @Test
    void rowsTakeTheirActivitysRatings() throws IOException {
        work.file("activities.csv", "activity,ter,ger,tir,p", "mill,1,1,1,2")
                .file("outputs.csv", "activity,item,amount,unit", "mill,x,1,kg")
                .file("inputs.csv", INPUTS, "mill,a,30,kg,,,2,,,,")
                .run();
        assertThat(work.rows("data-quality.csv").get(0).get("dqr")).isEqualTo("1.5");
    }

    private String message(String product, String rule) throws IOException {
        return work.rows("findings.csv").stream()
                .filter(row ->
                        row.get("product").equals(product) && row.get("rule").equals(rule))
                .findFirst()
                .orElseThrow()
                .get("message");
    }

    private void runUnderRules(String more) throws IOException {
        work.run(
                "--set",
                "category-rules="
                        + Files.writeString(folder.resolve("pefcr.yaml"), "name: Test rules\nproducts: [x]\n" + more));
    }

    @ParameterizedTest
    @CsvSource({"0,pass", "0.01,fail", "0.99,fail"})
    void mandatoryDataMayNotComeFromADatasetEvenInPart(double share, String expected) throws IOException {
        work.file(
                        "inputs.csv",
                        INPUTS,
                        "x,milk,1,kg,,,,,,,",
                        "x,b,1,kg,,,,,,,",
                        "farm,a,1,kg,,,,,,,",
                        "farm,b,1,kg,,,,,,,")
                .file("outputs.csv", "activity,item,amount,unit", "farm,milk,1,kg")
                .file("supply.csv", "item,from,share", "milk,a," + share, "milk,farm," + (1 - share));
        runUnderRules("mandatory-company-data: [milk]");
        assertThat(verdict("x", "PEF A.4.4.1")).isEqualTo(expected);
    }

    @Test
    void aMakerWithOneDatasetForAllItsRowsHasNoCompanyData() throws IOException {
        work.file("inputs.csv", INPUTS, "x,milk,1,kg,,,,,,,", "x,b,1,kg,,,,,,,", "farm,a,1,kg,,,,,,,")
                .file("outputs.csv", "activity,item,amount,unit", "farm,milk,1,kg");
        runUnderRules("mandatory-company-data: [milk]");
        assertThat(message("x", "PEF A.4.4.1")).contains("milk, which comes from 'a'");
    }

    @Test
    void theProductItselfNeedsABillAndManufacturingOfItsOwn() throws IOException {
        runClean();
        assertThat(verdict("x", "PEF 4.6.1")).isEqualTo("not-checked");
        work.file("inputs.csv", "activity,item,amount,unit,stage", "x,a,1,kg,", "x,b,1,kg,manufacturing")
                .run();
        assertThat(verdict("x", "PEF 4.6.1")).isEqualTo("pass");
        work.file("inputs.csv", "activity,item,amount,unit,stage", "x,a,1,kg,", "x,b,1,kg,use")
                .run();
        assertThat(verdict("x", "PEF 4.6.1")).isEqualTo("fail");
        assertThat(verdict("x", "PEF 4.6.5.4")).isEqualTo("fail");
    }

    @Test
    void anOwnProcessMayRestOnADatasetOnlyUnderCategoryRulesAndIfItIsLessRelevant() throws IOException {
        datasets("a,2,2,2,2,2030,ef,", "b,2,2,2,2,2030,ef,");
        work.file("activities.csv", "activity,own", "mill,yes")
                .file("outputs.csv", "activity,item,amount,unit", "mill,flour,1,kg")
                .file("inputs.csv", INPUTS, "x,a,90,kg,,,,,,,", "x,flour,10,kg,,,,,,,", "mill,b,1,kg,,,,,,,")
                .run();
        assertThat(message("x", "PEF 4.6.5.4"))
                .startsWith("These datasets stand in for processes of your own: b, for 'mill'.");
        runUnderRules("");
        assertThat(verdict("x", "PEF 4.6.5.4") + " " + verdict("x", "PEF A.4.4.4"))
                .isEqualTo("pass pass");
        work.file("inputs.csv", INPUTS, "x,a,10,kg,,,,,,,", "x,flour,90,kg,,,,,,,", "mill,b,1,kg,,,,,,,");
        runUnderRules("");
        assertThat(verdict("x", "PEF 4.6.5.4")).isEqualTo("fail");
        assertThat(work.rows("improvements.csv").get(0).get("situation")).isEqualTo("1/2");
    }

    @Test
    void aDatasetCanBeDeclaredToStandForAnOwnProcess() throws IOException {
        work.file("background/datasets.csv", "dataset,unit,own,climate_change", "a,kg,yes,1", "b,kg,,1", "c,kg,,1")
                .run();
        assertThat(message("x", "PEF 4.6.5.4")).startsWith("The dataset 'a' stands for a process of your own");
    }

    @ParameterizedTest
    @CsvSource({"3,pass,pass", "4,fail,pass", "4.5,fail,fail", ",not-checked,not-checked"})
    void lessRelevantDatasetsMayHaveThreeAndUnderCategoryRulesFour(Double rating, String alone, String underRules)
            throws IOException {
        datasets(
                "a,2,2,2,2,2030,ef,",
                "b,2,2,2,2,2030,ef,",
                "c" + ("," + (rating == null ? "" : rating)).repeat(4) + ",2030,ef,");
        runClean();
        assertThat(verdict("x", "PEF 4.6.5.4")).isEqualTo(alone);
        runUnderRules("");
        assertThat(verdict("x", "PEF A.4.4.4")).isEqualTo(underRules);
        assertThat(work.output.resolve("portfolio/report/studies/x.confidential.html"))
                .content()
                .contains("3/2");
    }

    @Test
    void aDatasetsAgeIsUnknownWithoutADateOfPublication() throws IOException {
        work.file("study.csv", "product,field,value", "*,validation-statement,Valid")
                .run();
        assertThat(work.result("x").get("dqr")).isEmpty();
        assertThat(message("x", "PEF 4.6.5.4")).contains("published in the study table");
        assertThat(verdict("x", "PEF 8")).isEqualTo("not-checked");
        work.file("study.csv", "product,field,value", "*,validation-statement,Valid", "*,verifier,An institute")
                .run();
        assertThat(verdict("x", "PEF 8")).isEqualTo("pass");
    }

    @Test
    void aCreditDoesNotLoosenTheCapOnProxies() throws IOException {
        work.file("inputs.csv", INPUTS, "x,a,90,kg,,,,,,,", "x,b,-50,kg,,,,,,,", "x,c,10,kg,,,,,,,")
                .run();
        // 10 of 90 - 50 + 10.
        assertThat(message("x", "PEF 4.6.3")).contains("make 20.0% of the single score");
    }

    @Test
    void whatCannotBeJudgedSaysWhy() throws IOException {
        work.file(
                        "background/datasets.csv",
                        "dataset,unit,climate_change,ter,ger,tir,p,compliance",
                        "a,kg,1,1,1,1,1,ef",
                        "b,kg,1,1,1,1,1,ef")
                .file("products.csv", "product,unit", "x,kg", "y,kg")
                .file("inputs.csv", INPUTS, "x,a,1,kg,1,1,1,1,,,", "x,b,1,kg,1,1,1,1,,,", "y,nothing,1,kg,,,,,,,")
                .run();
        for (String rule : List.of("PEF 4.6.3", "PEF 4.6.5.2", "PEF 4.6.5.4")) {
            assertThat(message("x", rule)).contains("single score is unknown");
        }
        assertThat(message("y", "PEF 3.2.3")).contains("withheld", "inputs.csv B4");
    }

    @Test
    void theReportListsProxiesCutOffsMaterialsAndEveryProcess() throws IOException {
        work.file("materials.csv", "material,virgin,recycled,r1,disposal", "tin,a,b,0.35,b")
                .file("outputs.csv", "activity,item,amount,unit", "secret-mill,flour,1,kg")
                .file(
                        "inputs.csv",
                        INPUTS,
                        "x,flour,1,kg,,,,,,,",
                        "x,tin,1,kg,,,,,,,",
                        "x,b,0.01,kg,,,,,,,a trace only",
                        "secret-mill,flour,0.001,kg,,,,,,,secret-mill does not weigh it",
                        "secret-mill,a,1,kg,,,,,,,",
                        "secret-mill,c,1,kg,,,,,,,")
                .run("--set", "disclose-processes=true");
        assertThat(work.output.resolve("portfolio/report/studies/x.html"))
                .content()
                .doesNotContain("secret-mill")
                .containsSubsequence(
                        "4.5 Assumptions",
                        ">c<",
                        "ilcd-entry-level",
                        "5.2 Modelling",
                        ">tin<",
                        ">0.35<",
                        "5.4 Data",
                        "a trace only",
                        "5.5 Data",
                        "supplier 1",
                        "2/1",
                        ">x<",
                        "1/1",
                        ">a<",
                        "3/1");
        assertThat(work.output.resolve("portfolio/report/studies/x.confidential.html"))
                .content()
                .containsSubsequence("supplier 1", "secret-mill");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bar", "tin"})
    void aDatasetUnderAnotherNameIsNoCompanyData(String name) throws IOException {
        work.file("supply.csv", "item,from,share", "bar,a,1")
                .file("materials.csv", "material,virgin,disposal", "tin,a,b")
                .file("activities.csv", "activity,own", "mill,yes")
                .file("outputs.csv", "activity,item,amount,unit", "mill,flour,1,kg")
                .file("inputs.csv", INPUTS, "x,flour,9,kg,,,,,,,", "x,b,1,kg,,,,,,,", "mill," + name + ",1,kg,,,,,,,");
        runUnderRules("mandatory-company-data: [flour]");
        assertThat(message("x", "PEF A.4.4.1")).contains("flour, which comes from 'a'");
        assertThat(message("x", "PEF 4.6.5.4")).contains("a, for 'mill'");
    }

    @Test
    void aSmallOwnProcessDoesNotTaintWhatIsBoughtFromItsDataset() throws IOException {
        work.file("activities.csv", "activity,own", "mill,yes")
                .file("outputs.csv", "activity,item,amount,unit", "mill,flour,1,kg")
                .file("inputs.csv", INPUTS, "x,a,10,kg,,,,,,,", "x,flour,0.001,kg,,,,,,,", "mill,a,1,kg,,,,,,,");
        runUnderRules("");
        assertThat(verdict("x", "PEF 4.6.5.4")).isEqualTo("pass");
        assertThat(work.rows("improvements.csv").get(0).get("situation")).isEqualTo("3/1");
    }

    @Test
    void aDatasetInTheSupplyTableIsRatedThere() throws IOException {
        work.file("supply.csv", "item,from,share,dataset_ter,dataset_ger", "bar,a,1,1,1")
                .file("inputs.csv", INPUTS, "x,bar,9,kg,,,,,4,4,", "x,b,1,kg,,,,,,,")
                .run();
        assertThat(verdict("x", "PEF 4.6.5.3")).isEqualTo("pass");
        work.expect("x", "dqr", (1 + 1 + 1 + 2) / 4.0);
        assertThat(work.err).contains("inputs.csv I2", "the rating has no effect");
    }

    @ParameterizedTest
    @CsvSource({"0.5,pass fail", ",pass not-checked"})
    void whatIsCutOffInPiecesCountsByItsMass(String mass, String expected) throws IOException {
        work.file(
                        "outputs.csv",
                        "activity,item,amount,unit,mass_kg",
                        "smith,bolt,1,piece," + (mass == null ? "" : mass))
                .file("inputs.csv", INPUTS, "x,a,1,kg,,,,,,,", "x,bolt,1,piece,,,,,,,small", "smith,b,0.001,kg,,,,,,,")
                .run();
        assertThat(verdict("x", "PEF 4.6.4")).isEqualTo("pass " + expected + " pass");
    }

    @Test
    void aDatasetThatNoMissingRatingCouldSaveFails() throws IOException {
        datasets("a,5,5,1,,2015,ef,", "b,1,1,1,1,2030,ef,", "c,1,1,1,1,2030,ef,");
        runClean();
        assertThat(message("x", "PEF 4.6.5.4")).contains("a (at least 4.00, above 3)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"mill,truck,1,tkm,|fail", "works,power,1,kWh,|not-checked"})
    void aSitesOverheadsAreCompanyDataAndTransportIsNot(String row, String expected) throws IOException {
        work.climate("a,kg,1", "truck,tkm,1", "power,kWh,1")
                .file("sites.csv", "site", "works")
                .file("activities.csv", "activity,site", "mill,works")
                .file("sales.csv", "product,produced,sold", "x,1,1")
                .file("outputs.csv", "activity,item,amount,unit", "mill,x,1,kg")
                .file("inputs.csv", "activity,item,amount,unit,fate", "mill,a,1,kg,", row)
                .run();
        assertThat(verdict("x", "PEF 4.6.5.4")).isEqualTo(expected);
    }

    @Test
    void resoldGoodsAreNoProcessOfOurOwn() throws IOException {
        work.file("inputs.csv", "activity,item,amount,unit,fate", "x,a,1,kg,resold")
                .run();
        assertThat(verdict("x", "PEF 4.6.5.4")).isEqualTo("pass");
    }

    @ParameterizedTest
    @CsvSource({"0.01,not-checked", "0.001,pass"})
    void anInputOfUnknownMassCannotMakeACutOffFail(double kilograms, String expected) throws IOException {
        work.climate("a,kg,1", "b,kg,0.1", "water,m3,1")
                .file(
                        "inputs.csv",
                        INPUTS,
                        "x,water,1,m3,,,,,,,",
                        "x,a,0.1,kg,,,,,,,",
                        "x,b," + kilograms + ",kg,,,,,,,small")
                .run();
        assertThat(verdict("x", "PEF 4.6.4")).isEqualTo("pass pass " + expected + " pass");
    }
}
