package footprint.impact.organisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.RulesCase;
import footprint.basics.method.Indicator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An invented company with two sites. The dataset co2 is 1 kg CO2 eq per kg. */
class OrganisationTest extends RulesCase {
    private static final String INPUTS = """
        activity,item,amount,unit,stage,class,year
        resin,co2,2.0,kg,,,
        resin,co2,0.5,kg,manufacturing,direct,
        resin,co2,0.1,kg,distribution,,
        glue,co2,3.0,kg,,,
        glue,co2,0.2,kg,manufacturing,direct,
        glue,co2,0.1,kg,distribution,,
        crate,co2,0.4,kg,,,
        crate,resin,1.5,kg,,,
        crate,co2,0.175,kg,manufacturing,direct,
        crate,co2,0.3,kg,distribution,,
        crate,co2,0.6,kg,end-of-life,,
        lamp,co2,4.0,kg,,,
        lamp,co2,0.2,kg,manufacturing,direct,
        lamp,co2,0.5,kg,distribution,,
        lamp,co2,12,kg,use,,
        lamp,credit,0.2,kg,end-of-life,,
        A,co2,25000,kg,,direct,2024
        B,co2,15000,kg,,,2024
        organisation,co2,8000,kg,,,2024
        A,co2,24000,kg,,direct,2025
        B,co2,14400,kg,,,2025
        organisation,co2,6000,kg,,,2025""";
    private static final String SALES = "product,produced,sold,stock_change,site,turnover";
    private static final String OTHERS = "glue,30000,30000,,,\ncrate,30000,30000,,,\nlamp,12000,12000,,,";
    private static final double TOTAL = 693_150;

    @BeforeEach
    void theCompany() throws IOException {
        work.job = "organisation";
        work.climate("co2,kg,1", "credit,kg,-1")
                .file("sites.csv", "site", "A", "B")
                .file("inputs.csv", INPUTS)
                .file(
                        "organisation.csv",
                        "field,value,year",
                        "name,Example Works,",
                        "turnover,800000,2024",
                        "turnover,1000000,2025")
                .file(
                        "products.csv",
                        "product,unit,kind,mass_kg,site,group",
                        "resin,kg,intermediate,1,A,chemicals",
                        "glue,kg,intermediate,1,A,chemicals",
                        "crate,piece,final,2,B,",
                        "lamp,piece,final,1,B,")
                .file(
                        "sales.csv",
                        "product,produced,sold,year",
                        "resin,100000,70000,2024",
                        "glue,25000,25000,2024",
                        "crate,20000,20000,2024",
                        "lamp,10000,10000,2024",
                        "resin,120000,75000,2025",
                        "glue,30000,30000,2025",
                        "crate,30000,30000,2025",
                        "lamp,12000,12000,2025");
    }

    private double[] climate(String file, String column, String value) throws IOException {
        return work.rows(file).stream()
                .filter(row -> row.get(column).equals(value))
                .mapToDouble(row -> Double.parseDouble(row.get("climate_change")))
                .toArray();
    }

    private void expect(String view, double... expected) throws IOException {
        assertThat(climate("organisation.csv", "view", view)).as(view).containsExactly(expected, within(1e-6));
    }

    private void expectWithheld(String error, String words) throws IOException {
        assertThat(work.run("organisation")).isOne();
        assertThat(work.problems("error")).contains(error);
        assertThat(work.err).contains(words, "The organisation's total is withheld");
        assertThat(work.rows("organisation.csv"))
                .singleElement()
                .satisfies(row -> assertThat(row.get("climate_change")).isEmpty());
    }

    @Test
    void bothYearsAddUpInEveryViewAndTheSecondIsShownAgainstTheFirst() throws IOException {
        runClean("organisation", "--set", "year=2024");
        expect("total", 582_000);
        expect("class", 85_500, 346_000, 150_500);
        expect("stage", 323_000, 100_500, 20_500, 120_000, 10_000, 8_000);
        expect("site", 70_000 * 2.8 + 25_000 * 3.5, 20_000 * 6.125 + 10_000 * 16.8, 8_000);
        expect("product", 122_500, 87_500, 168_000, 196_000, 8_000);
        assertThat(work.command("freeze", "--verified")).isZero();

        runClean("organisation");
        expect("total", TOTAL);
        expect("class", 97_650, 410_400, 185_100);
        expect("stage", 390_000, 112_050, 25_500, 144_000, 15_600, 6_000);
        assertThat(Double.parseDouble(
                        work.rows("organisation-results.csv").get(0).get("per_turnover")))
                .isCloseTo(0.69315, within(1e-12));
        CSVRecord trend = work.rows("trend.csv").get(0);
        assertThat(Double.parseDouble(trend.get("change"))).isCloseTo(0.1910, within(5e-5));
        assertThat(Double.parseDouble(trend.get("intensity_change"))).isCloseTo(-0.0472, within(5e-5));
        assertThat(verdict("organisation", "OEF 8.5.3")).isEqualTo("fail");
        assertThat(climate("groups.csv", "group", "chemicals"))
                .containsExactly(new double[] {(75 * 2.76 + 30 * 3.46) / 105}, within(1e-12));
        assertThat(work.rows("datasets.csv"))
                .extracting(row -> row.get("kind"))
                .containsExactly("product", "product", "product", "product", "group", "organisation");

        work.file("organisation-more.csv", "field,value", "boundary,with the new plant")
                .run("organisation");
        assertThat(work.rows("trend.csv"))
                .allSatisfy(
                        row -> assertThat(row.get("change") + row.get("note")).startsWith("The boundary differs"));
    }

    @ParameterizedTest
    @CsvSource({"110,105,pass", "110.1,100,fail", "100,105.1,fail"})
    void anUpdateIsDueAboveTenPercentInACategoryOrFiveInTheScore(double climate, double score, String verdict) {
        double[] then = new double[Indicator.COUNT + 1];
        Arrays.fill(then, 100);
        double[] now = then.clone();
        now[0] = climate;
        now[Indicator.COUNT] = score;
        var later = new FrozenYear(2025, 0, false, "m", "b", "", 1, "", now);
        assertThat(IntStream.of(0, Indicator.COUNT)
                        .anyMatch(i -> later.callsForUpdate(
                                new FrozenYear(2024, 1, true, "m", "b", "", 1, "", then), i, List.of())))
                .isEqualTo(verdict.equals("fail"));
        assertThat(later.change(new FrozenYear(2024, 1, true, "another", "b", "", 1, "", then), 0))
                .isNaN();
    }

    @Test
    void aProductHasTheSameResultInThePortfolioJob() throws IOException {
        work.job = "portfolio";
        runClean();
        work.expectClimate("crate", 5.865);
    }

    @Test
    void stockCountsAtTheGateAndRoundingIsUnattributed() throws IOException {
        work.file("sales.csv", SALES, "resin,120000,70000,4950,,", OTHERS);
        runClean("organisation");
        expect("total", TOTAL - 5000 * 0.1);
        assertThat(climate("reconciliation.csv", "line", "stock-change"))
                .containsExactly(new double[] {4950 * 2.66}, within(1e-6));
        assertThat(climate("reconciliation.csv", "line", "unattributed"))
                .containsExactly(new double[] {50 * 2.66}, within(1e-6));
    }

    @Test
    void whatOwnActivitiesMakeForNothingListedIsUnattributed() throws IOException {
        work.file("activities.csv", "activity,site,allocation", "press,B,mass")
                .file("outputs.csv", "activity,item,amount,unit", "press,shade,15000,kg", "press,offcuts,5000,kg")
                .file("inputs-press.csv", "activity,item,amount,unit", "press,co2,40000,kg", "lamp,shade,1,kg");
        runClean("organisation");
        expect("total", TOTAL + 40_000);
        assertThat(work.rows("reconciliation.csv"))
                .filteredOn(row -> row.get("line").equals("unattributed"))
                .extracting(row -> row.get("name") + " " + Math.round(Double.parseDouble(row.get("climate_change"))))
                .containsExactly("offcuts from press 10000", "shade from press 6000");
    }

    @Test
    void sitesWarehousesAndCapitalGoodsShareByTheirKeys() throws IOException {
        work.file(
                        "sites.csv",
                        "site,key,key_total,stage",
                        "A,mass,300000,",
                        "B,units,,",
                        "W,mass,,distribution",
                        "HQ,,,corporate")
                .file(
                        "sales.csv",
                        SALES,
                        "resin,120000,75000,,,",
                        "glue,30000,30000,,,",
                        "crate,30000,30000,,,",
                        "lamp,6000,0,,A,",
                        "lamp,6000,2000,,B,",
                        "lamp,0,10000,,W,")
                .file(
                        "inputs-more.csv",
                        "activity,item,amount,unit,service_life",
                        "W,co2,1200,kg,",
                        "HQ,co2,5000,kg,10");
        runClean("organisation");
        work.expectStages("lamp", 4, 0.2 + (0.08 + 0.4) / 2, 0.5 + 0.1, 12, -0.2);
        expect("total", TOTAL - 24_000 * (1 - 156 / 300.0) + 1200 + 500);
        assertThat(climate("organisation.csv", "name", "downstream"))
                .containsExactly(new double[] {185_100 + 1200}, within(1e-6));
        assertThat(verdict("organisation", "OEF 4.4.4")).isEqualTo("fail");
    }

    @Test
    void aSubsetSellsWhatTheRestTakesOfIt() throws IOException {
        work.file("organisation.csv", "field,value", "subset,chemicals", "subset-share,25%");
        runClean("organisation");
        expect("total", 75_000 * 2.76 + 45_000 * 2.66 + 30_000 * 3.46 + 1500);
        assertThat(verdict("organisation", "OEF 3.2.1")).isEqualTo("fail fail");
    }

    @Test
    void aBalanceThatIsOffGivesItsFigures() throws IOException {
        work.file("sales.csv", SALES, "resin,120000,74000,,,", OTHERS);
        expectWithheld(
                "quantity-balance sales.csv B2",
                "120000 kg produced, but 74000 sold + 0 stock change + 45000 used by our own recipes make 119000");
        assertThat(work.run("organisation", "--set", "balance-tolerance=1%")).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sales.csv | product,produced,sold;resin,120000,75000;glue,1,1;crate,30000,30000 | no-sales products.csv A5 | lamp",
                "sites.csv | site,joint;A,yes;B, | bad-key sites.csv A2 | of which our products have 150000",
                "inputs-c.csv | activity,item,amount,unit;lamp,unobtainium,1,kg | unknown-item inputs-c.csv B2 | lacks the result of lamp",
                "inputs-c.csv | activity,item,amount,unit;head office,co2,1,kg | unknown-activity inputs-c.csv A2 | because of the error here",
                "outputs.csv | activity,item,amount,unit;maker,lamp,1,piece | whose-activity outputs.csv A2 | is it ours"
            })
    void aTotalNeverLacksAnything(String file, String rows, String error, String words) throws IOException {
        work.file(file, rows.split(";"));
        expectWithheld(error, words);
    }

    @Test
    void aFactoryWithOverheadsMustProduce() throws IOException {
        work.file("sites.csv", "site", "A", "B", "C").file("inputs-c.csv", "activity,item,amount,unit", "C,co2,1,kg");
        expectWithheld("bad-key sites.csv A4", "sums to 0");
    }

    /** The test adds up the rows itself, each at the quantity that the company reports. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void randomCompaniesReconcileWithTheirRows(int seed) throws IOException {
        var random = new Random(seed);
        int size = 8;
        var products = new ArrayList<>(List.of("product,unit,site,kind"));
        var inputs = new ArrayList<>(List.of(
                "activity,item,amount,unit,stage,class",
                "A,co2,300,kg,,direct",
                "B,co2,200,kg,,",
                "organisation,co2,50,kg,,",
                "kiln,co2,900,kg,,direct",
                "kiln,p0,10,kg,,"));
        double[] produced = random.doubles(size, 900, 1000).toArray();
        double[] used = new double[size];
        used[0] = 10;
        double[] downstream = new double[size];
        double upstream = 250;
        for (int i = 0; i < size; i++) {
            double bought = random.nextDouble();
            double material = random.nextDouble();
            int other = random.nextInt(size);
            double taken = random.nextDouble() / 10;
            downstream[i] = random.nextDouble();
            used[other] += taken * produced[i];
            upstream += produced[i] * (bought + material);
            products.add("p%d,kg,%s,%s".formatted(i, i % 2 == 0 ? "A" : "B", i % 3 == 0 ? "intermediate" : "final"));
            inputs.addAll(List.of(
                    "p%d,co2,%s,kg,,".formatted(i, bought),
                    "p%d,plain,%s,kg,,".formatted(i, material),
                    "p%d,p%d,%s,kg,,".formatted(i, other, taken),
                    "p%d,brick,%s,kg,,".formatted(i, random.nextDouble() / 10),
                    "p%d,co2,%s,kg,distribution,".formatted(i, downstream[i])));
        }
        var sales = new ArrayList<>(List.of("product,produced,sold,stock_change"));
        double sent = 0;
        for (int i = 0; i < size; i++) {
            double stock = random.nextInt(100) - 50;
            double sold = produced[i] - used[i] - stock + random.nextDouble() / 2;
            sent += sold * downstream[i];
            sales.add("p%d,%s,%s,%s".formatted(i, produced[i], sold, stock));
        }
        work.climate("co2,kg,1", "nothing,kg,0")
                .file("materials.csv", "material,virgin,disposal", "plain,co2,nothing")
                .file("products.csv", products.toArray(String[]::new))
                .file("inputs.csv", inputs.toArray(String[]::new))
                .file("sales.csv", sales.toArray(String[]::new))
                .file("activities.csv", "activity,site,allocation", "kiln,A,mass")
                .file("outputs.csv", "activity,item,amount,unit", "kiln,brick,900,kg", "kiln,dust,100,kg");
        runClean("organisation");
        expect("class", 1200, upstream, sent);
        for (String view : List.of("total", "stage", "site", "product")) {
            assertThat(Arrays.stream(climate("organisation.csv", "view", view)).sum())
                    .isCloseTo(1200 + upstream + sent, within(1e-7));
        }
    }

    @Test
    void whatIsSoldAsAnIntermediateTakesAOfOneAndLossesAreNotCountedTwice() throws IOException {
        work.climate("co2,kg,1", "nothing,kg,0")
                .file("materials.csv", "material,virgin,recycled,r1,disposal", "scrap,co2,nothing,1,nothing")
                .file("products.csv", "product,unit,kind", "sheet,kg,intermediate", "box,kg,")
                .file("inputs.csv", "activity,item,amount,unit", "sheet,scrap,1,kg", "box,sheet,1,kg")
                .file("sales.csv", "product,produced,sold", "sheet,100,60", "box,40,40")
                .file("losses.csv", "product,distribution,consumer,kind", "box,0,20%,other");
        runClean("organisation");
        expect("total", 40 * 0.5);
    }

    @Test
    void rowsOfALaterYearDoNotCountAndThoseOfAnEarlierOneAreRefused() throws IOException {
        work.file("inputs-next.csv", "activity,item,amount,unit,year", "A,co2,1,kg,2026");
        runClean("organisation");
        expect("total", TOTAL);
        work.file("activities.csv", "activity,site", "press,B")
                .file("outputs.csv", "activity,item,amount,unit,year", "press,shade,1,kg,2022")
                .file("inputs-next.csv", "activity,item,amount,unit,year", "press,co2,1,kg,2022");
        expectWithheld("wrong-year inputs-next.csv E2", "no rows for the reporting year, 2025");
    }

    @Test
    void pooledYearsGiveTheIntensityAndTheReportingYearTheQuantity() throws IOException {
        work.file("activities.csv", "activity,site,years", "press,B,2")
                .file(
                        "outputs.csv",
                        "activity,item,amount,unit,year",
                        "press,shade,4000,kg,2024",
                        "press,shade,12000,kg,2025")
                .file(
                        "inputs-press.csv",
                        "activity,item,amount,unit,year",
                        "press,co2,12000,kg,2024",
                        "press,co2,20000,kg,2025",
                        "lamp,shade,1,kg,");
        runClean("organisation");
        expect("total", TOTAL + 12_000 * 2);
        work.file(
                "outputs.csv", "activity,item,amount,unit,year", "press,shade,4000,kg,2024", "press,shade,12,kg,2025");
        expectWithheld("quantity-balance outputs.csv A3", "take 12000 kg, but only 12 were made");
    }

    @Test
    void overheadsCountAtTheirOwnSite() throws IOException {
        work.file("products.csv", "product,unit,mass_kg", "chair,piece,1")
                .file("sales.csv", SALES, "chair,100,100,,A,", "chair,900,900,,B,")
                .file("inputs.csv", "activity,item,amount,unit", "chair,co2,1,kg", "A,co2,1000,kg", "B,co2,10,kg");
        runClean("organisation");
        expect("site", 1100, 910);
    }

    @Test
    void aProductOutsideTheSubsetBringsNoImbalance() throws IOException {
        work.file("organisation.csv", "field,value", "subset,glue", "subset-share,100%")
                .file(
                        "sales.csv",
                        SALES,
                        "resin,120000,75000,,,",
                        "glue,30000,30000,,,",
                        "crate,30000,30000,,,",
                        "lamp,12000,10,,,");
        runClean("organisation");
        expect("total", 30_000 * 3.46 + 6000);
    }

    @Test
    void theTotalsChangeIsListedAndAShareIsTracedToItsCell() throws IOException {
        runClean("organisation");
        work.file("inputs-more.csv", "activity,item,amount,unit", "organisation,co2,500,kg")
                .file("sites.csv", "site,key_total", "A,300000", "B,");
        runClean("organisation");
        assertThat(Arrays.stream(climate("changes.csv", "product", "organisation"))
                        .sum())
                .isCloseTo(500 - 12_000, within(1e-6));
        assertThat(work.rows("changes.csv"))
                .filteredOn(row -> row.get("product").equals("glue"))
                .extracting(row -> row.get("file") + " " + row.get("cell"))
                .containsExactly("sites.csv B2");
    }

    @Test
    void intensitiesInTwoCurrenciesAreNotCompared() throws IOException {
        runClean("organisation", "--set", "year=2024");
        work.command("freeze");
        work.file("organisation-more.csv", "field,value", "currency,SEK").run("organisation");
        assertThat(work.rows("trend.csv").get(0).get("intensity_change")).isEmpty();
        work.file("organisation-more.csv", "field,value", "communicated,climate;water");
        expectWithheld("unknown-choice organisation-more.csv B2", "'climate' is no category");
    }

    @Test
    void anImpossibleLoopIsRefusedWithoutBurdensAndNamesNoOtherSupplierInAReceipt() throws IOException {
        work.file("alpha/outputs.csv", "activity,item,amount,unit", "alpha,tube,1,kg")
                .file("alpha/inputs.csv", "activity,item,amount,unit", "alpha,coat,3,kg")
                .file("beta/outputs.csv", "activity,item,amount,unit", "beta,coat,1,kg")
                .file("beta/inputs.csv", "activity,item,amount,unit", "beta,tube,3,kg", "lamp,tube,1,kg");
        expectWithheld("impossible-loop alpha/inputs.csv C2", "consumes as much as it makes");
        assertThat(work.output.resolve("organisation/receipts/alpha/inputs.csv.txt"))
                .content()
                .contains("no footprint. Check")
                .doesNotContain("beta");
    }
}
