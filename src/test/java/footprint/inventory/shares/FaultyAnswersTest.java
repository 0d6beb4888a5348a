package footprint.inventory.shares;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.WorkspaceCase;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Four mills, each of which makes 800 t of flour and 200 t of bran from 1,000 t of wheat and 80 MWh, and sells us 10 t. */
class FaultyAnswersTest extends WorkspaceCase {
    private static final List<String> MILLS = List.of("a", "b", "c", "d");
    private static final String POPULATION = "item,activity,production,unit,allocation,confirmed";

    /** Flour takes 800 x 400 / (800 x 400 + 200 x 100) of 1,000 t x 0.5 + 80 MWh x 0.4, over 800 t. */
    private static final double FLOUR = 320.0 / 340 * 532 / 800;

    private static String each(String rows) {
        return MILLS.stream().map(mill -> rows.replace("#", mill)).collect(Collectors.joining("\n"));
    }

    @BeforeEach
    void fourHonestMills() throws IOException {
        work.climate("wheat,kg,0.5", "power,kWh,0.4")
                .file("products.csv", "product,unit", "bread,kg")
                .file("population.csv", POPULATION, each("flour,#,10,t,economic,"))
                .file("outputs.csv", "activity,item,amount,unit,price", each("#,flour,800,t,400\n#,bran,200,t,100"))
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "bread,flour,1,kg",
                        each("#,wheat,1000,t\n#,power,80,MWh"));
    }

    private void edit(String file, String row, String other) throws IOException {
        String text = Files.readString(work.place(file));
        assertThat(text).contains(row);
        Files.writeString(work.place(file), text.replace(row, other));
    }

    @Test
    void millsThatMakeFarMoreThanTheySellToUsGetNoWarning() throws IOException {
        assertThat(work.run()).isZero();
        assertThat(work.problems("warning")).isEmpty();
        assertThat(work.withStatus("complete")).containsExactly("bread");
        work.expectClimate("bread", FLOUR);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "inputs.csv | b,wheat,1000,t | b,wheat,ca. 1000,t | bad-number inputs.csv C5",
                "inputs.csv | b,wheat,1000,t | b,wheat,1000,sacks | unknown-unit inputs.csv D5",
                "inputs.csv | b,power,80,MWh | b,power,80,t | unit-mismatch inputs.csv D6",
                "inputs.csv | b,power,80,MWh | b,electrickery,80,MWh | unknown-item inputs.csv B6",
                "outputs.csv | b,flour,800,t,400 | b,flour,lots,t,400 | bad-number outputs.csv C4",
                "outputs.csv | b,bran,200,t,100 | b,bran,200,t,cheap | bad-number outputs.csv E5"
            })
    void aFaultyAnswerSetsItsSiteAsideAndTheOthersGiveTheEstimate(String file, String row, String faulty, String error)
            throws IOException {
        edit(file, row, faulty);
        assertThat(work.run()).isOne();
        assertThat(work.problems("error")).containsExactly(error);
        work.expectClimate("bread", FLOUR);
        assertThat(work.rows("strata.csv").get(0).get("responded")).isEqualTo("3");
        assertThat(work.rows("round.csv").get(0).toMap())
                .containsEntry("activity", "b")
                .containsEntry("state", "set aside")
                .containsEntry("action", error.startsWith("unit-mismatch") ? "convert" : "ask-to-correct");
    }

    @Test
    void ifEveryAnswerIsFaultyTheItemIsWithheld() throws IOException {
        edit("inputs.csv", "wheat,1000", "wheat,ca. 1000");
        assertThat(work.run()).isOne();
        assertThat(work.withStatus("withheld")).containsExactly("bread");
    }

    @Test
    void aSiteIsNotSetAsideForWhatWeFailedToSayOfIt() throws IOException {
        edit("population.csv", "b,10,t,economic", "b,10,t,");
        assertThat(work.run()).isOne();
        assertThat(work.withStatus("withheld")).containsExactly("bread");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "inputs.csv | b,wheat,1000,t | b,wheat,260,t | mass-balance inputs.csv C5",
                "outputs.csv | b,flour,800,t | b,flour,8000,t | mass-balance outputs.csv C4",
                "outputs.csv | b,bran,200,t | b,bran,2000,t | mass-balance outputs.csv C5",
                "outputs.csv | b,bran,200,t,100 | b,bran,200,t,0.1 | unlike-prices outputs.csv E5",
                "outputs.csv | b,flour,800,t,400 | b,flour,800000,kg,400 | unlike-prices outputs.csv E4",
                "inputs.csv | b,power,80,MWh | b,power,80,kWh | outlier inputs.csv C6",
                "inputs.csv | b,wheat,1000,t | b,wheat,1000,kg | outlier inputs.csv C5",
                "outputs.csv | b,flour,800,t | b,flour,800000,t | outlier outputs.csv C4",
                "inputs.csv | b,wheat,1000,t | b,wheat,10000,t | mass-balance inputs.csv C5",
                "inputs.csv | b,wheat,1000,t | b,wheat,0,t | mass-balance inputs.csv C5",
                "outputs.csv | b,flour,800,t,400 | b,flour,800,t,0 | unlike-prices outputs.csv E4",
                "outputs.csv | b,flour,800,t,400 | b,flour,800,t,40 | unlike-prices outputs.csv E4"
            })
    void theImpossibleIsNamedAtItsCellAndIsIncompleteUntilConfirmed(
            String file, String row, String slip, String warning) throws IOException {
        edit(file, row, slip);
        assertThat(work.run()).isZero();
        assertThat(work.problems("warning")).containsExactly(warning);
        assertThat(work.withStatus("incomplete")).containsExactly("bread");
        edit(
                "population.csv",
                "b,10,t,economic,",
                "b,10,t,economic,%s: seen on its invoices"
                        .formatted(StringUtils.substringBetween(
                                work.rows("problems.csv").get(0).get("message"), "write '", "'")));
        work.run();
        assertThat(work.problems("warning")).isEmpty();
        assertThat(work.withStatus("complete")).containsExactly("bread");
    }

    @Test
    void confirmingOneFigureExcusesNoOther() throws IOException {
        edit("population.csv", "b,10,t,economic,", "b,10,t,economic,80 kWh is right: it has a water wheel");
        edit("inputs.csv", "b,power,80,MWh", "b,power,80,kWh");
        edit("inputs.csv", "b,wheat,1000,t", "b,wheat,1000000,t");
        work.run();
        assertThat(work.problems("warning")).containsExactly("outlier inputs.csv C5");
    }

    @Test
    void aSecondSiteOutOfBalanceDoesNotHideTheFirst() throws IOException {
        edit("inputs.csv", "b,wheat,1000", "b,wheat,260");
        edit("inputs.csv", "c,wheat,1000", "c,wheat,270");
        work.run();
        assertThat(work.problems("warning"))
                .containsExactly("mass-balance inputs.csv C5", "mass-balance inputs.csv C7");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "80,000 MWh: smelts too | true",
                "80 000 MWh | true",
                "80.000MWh | true",
                "80000 kWh | false",
                "180000 MWh | false",
                "it smelts too | false"
            })
    void aFigureIsConfirmedWithItsUnitHoweverItIsWritten(String entry, boolean confirms) throws IOException {
        edit("inputs.csv", "b,power,80,", "b,power,80000,");
        edit("population.csv", "b,10,t,economic,", "b,10,t,economic,\"" + entry + "\"");
        work.run();
        assertThat(work.withStatus(confirms ? "complete" : "incomplete")).containsExactly("bread");
    }

    @Test
    void waterByVolumeExplainsASurplus() throws IOException {
        work.climate("wheat,kg,0.5", "power,kWh,0.4", "tap water,m3,0.3");
        edit("inputs.csv", "b,wheat,1000,t", "b,wheat,700,t\nb,tap water,300,m3");
        work.run();
        assertThat(work.problems("warning")).isEmpty();
    }

    @Test
    void aLittleAddedWaterChangesNoStatus() throws IOException {
        edit("inputs.csv", "b,wheat,1000", "b,wheat,950");
        work.run();
        assertThat(work.problems("warning")).containsExactly("mass-balance inputs.csv C5");
        assertThat(work.withStatus("complete")).containsExactly("bread");
    }

    @Test
    void aCreditWhereTheOthersHaveABurdenIsIncomplete() throws IOException {
        edit("inputs.csv", "b,power,80", "b,power,-80");
        work.run();
        assertThat(work.problems("warning")).contains("outlier inputs.csv C6");
        assertThat(work.withStatus("incomplete")).containsExactly("bread");
    }

    @Test
    void twoSlipsInAStratumOfThreeDoNotPutTheBlameOnTheThird() throws IOException {
        List<String> mills = List.of("a", "b", "c", "d", "e", "f");
        Function<String, String> each = rows -> mills.stream()
                .map(mill -> rows.replace("#", mill).replace("@", mill.compareTo("d") < 0 ? "FR" : "DE"))
                .collect(Collectors.joining("\n"));
        work.file("population.csv", "item,activity,production,unit,country", each.apply("flour,#,10,t,@"))
                .file("outputs.csv", "activity,item,amount,unit", each.apply("#,flour,800,t"))
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "bread,flour,1,kg",
                        each.apply("#,wheat,1000,t\n#,power,80,MWh"));
        edit("inputs.csv", "a,power,80,MWh", "a,power,80,kWh");
        edit("inputs.csv", "b,power,80,MWh", "b,power,81,kWh");
        work.run();
        assertThat(work.problems("warning")).containsExactly("outlier inputs.csv C4", "outlier inputs.csv C6");
    }

    @Test
    void sitesThatAllGiveOutMoreThanTheyTakeInAreHonest() throws IOException {
        edit("inputs.csv", "wheat,1000", "wheat,300");
        work.run();
        assertThat(work.problems("warning")).isEmpty();
    }

    @Test
    void pricesInAnotherCurrencyAreNoSlip() throws IOException {
        edit("outputs.csv", "b,flour,800,t,400\nb,bran,200,t,100", "b,flour,800,t,160000\nb,bran,200,t,40000");
        work.run();
        assertThat(work.problems("warning")).isEmpty();
        work.expectClimate("bread", FLOUR);
    }

    @Test
    void pricesAThousandfoldApartAreNamedWithNoOtherSiteToCompare() throws IOException {
        Files.delete(work.place("population.csv"));
        work.file("activities.csv", "activity,allocation", "a,economic")
                .file("outputs.csv", "activity,item,amount,unit,price", "a,flour,800,t,400", "a,bran,200,t,0.1")
                .file("inputs.csv", "activity,item,amount,unit", "bread,flour,1,kg", "a,wheat,1000,t")
                .run();
        assertThat(work.problems("warning")).containsExactly("unlike-prices outputs.csv E3");
    }
}
