package footprint.standards.circular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.RulesCase;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CircularFormulaTest extends RulesCase {
    private static final String PP =
            "material,virgin,recycled,r1,a,q_in,r2,recycling,q_out,disposal\npp,virgin,recycled,40%,0.5,0.9,0.6,recycling,0.8,landfill";

    /** 0.6 x 2 + 0.4 x (0.5 x 0.5 + 0.5 x 2 x 0.9), and 0.5 x 0.6 x (0.3 - 2 x 0.8) + 0.4 x 0.05. */
    private static final double MADE = 1.66;

    private static final double ENDED = -0.37;

    @BeforeEach
    void aBottleAndACap() throws IOException {
        work.climate(
                        "virgin,kg,2",
                        "recycled,kg,0.5",
                        "recycling,kg,0.3",
                        "landfill,kg,0.05",
                        "burning,kg,2.5",
                        "heat,MJ,0.07",
                        "power,kWh,0.36",
                        "wood,kg,0.4")
                .file("materials.csv", PP)
                .file(
                        "products.csv",
                        "product,unit,kind,biogenic_carbon_kg",
                        "bottle,piece,",
                        "cap,piece,intermediate,0.02")
                .file("inputs.csv", "activity,item,amount,unit", "bottle,pp,1,kg", "cap,pp,1,kg");
    }

    @Test
    void anIntermediateTakesAOfOneAloneAndTheDefaultInsideAProduct() throws IOException {
        work.file(
                "inputs.csv",
                "activity,item,amount,unit,stage,fate",
                "cap,pp,100,g,,",
                "cap,pp,10,g,manufacturing,waste",
                "bottle,cap,1,piece,,");
        runClean();
        work.expectStages("cap", 0.1 * (0.6 * 2 + 0.4 * 0.5), 0.01 * (MADE + ENDED), 0);
        work.expectStages("bottle", 0.1 * MADE, 0.01 * (MADE + ENDED), 0, 0, 0.1 * ENDED);
        assertThat(Double.parseDouble(work.rows("results-default-a.csv").get(0).get("climate_change")))
                .isCloseTo(0.11 * MADE + 0.01 * ENDED, within(1e-12));
        assertThat(additional("cap", "recycled content R1")).isCloseTo(0.4, within(1e-12));
        assertThat(additional("cap", "biogenic carbon, allocated")).isEqualTo(0.02);
        assertThat(verdict("bottle", "PEF 4.4.8.9")).isEqualTo("not-checked");
    }

    @Test
    void packagingEndsWithWhoeverUnpacksIt() throws IOException {
        work.file(
                "inputs.csv",
                "activity,item,amount,unit,fate,stage",
                "cap,pp,1,kg,packaging,",
                "cap,pp,8,kg,packaging,distribution",
                "bottle,cap,1,piece,,",
                "bottle,pp,2,kg,packaging,");
        work.run();
        work.expectStages("bottle", 3 * MADE, ENDED, 0, 0, 2 * ENDED);
    }

    @Test
    void aSuppliersMaterialsTravelAndItsWasteDoesNot() throws IOException {
        work.file(
                        "outputs.csv",
                        "activity,item,amount,unit,type,treatment",
                        "moulder,lid,10,piece,,",
                        "moulder,sprues,5,kg,waste,pp")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit,fate,stage",
                        "moulder,pp,20,kg,,",
                        "moulder,pp,1,kg,packaging,distribution",
                        "bottle,lid,1,piece,,",
                        "cap,wood,1,kg,,");
        runClean();
        work.expectStages("bottle", 2.1 * MADE + 0.5 * ENDED, 0.1 * ENDED, 0, 0, 2 * ENDED);
    }

    @Test
    void energyRecoveryIsCreditedAndAnotherSubstituteDropsTheQuality() throws IOException {
        work.file(
                        "materials.csv",
                        "material,virgin,r2,recycling,substitutes,substitutes_amount,q_out,r3,incineration,lhv_mj,x_heat,heat,x_electricity,electricity",
                        "pp,virgin,0.4,recycling,wood,2,0.5,0.6,burning,40,0.3,heat,0.1,power")
                .run();
        work.expectClimate("bottle", 2 + 0.5 * 0.4 * (0.3 - 2 * 0.4) + 0.6 * (2.5 - 40 * 0.3 * 0.07 - 40 * 0.1 * 0.1));
        assertThat(work.problems("warning")).containsExactly("ignored-value materials.csv G2");
    }

    @Test
    void annexCFallsBackFromApplicationAndCountryToTheMaterial() throws IOException {
        work.file(
                        "annex-c.csv",
                        "material,application,country,a,r1,r2,q_out,incinerated,version",
                        "PP,,,0.2,0.9,0.1,0.9,,test",
                        "PP,bottles,,,0.25,0.3,,,test",
                        "PP,bottles,NL,,,0.5,,,test",
                        "municipal waste,,NL,,,,,0.8,test")
                .file(
                        "materials.csv",
                        "material,virgin,recycled,recycling,incineration,disposal,annex_material,application,country,recyclable",
                        "pp,virgin,recycled,recycling,burning,landfill,,bottles,NL,",
                        "b,virgin,recycled,recycling,burning,landfill,pp,bottles,FR,",
                        "c,virgin,recycled,recycling,burning,landfill,pp,,,",
                        "d,virgin,,,,landfill,pp,,,no");
        runClean();
        assertThat(work.rows("circular-formula.csv"))
                .extracting(row -> Stream.of("material", "a", "r1", "r2", "r3", "annex_c_version")
                        .map(row::get)
                        .collect(Collectors.joining(" ")))
                .containsExactly(
                        "b 0.2 0.25 0.3 0 test", "c 0.2 0 0.1 0 test", "d 0.2 0 0 0 test", "pp 0.2 0.25 0.5 0.4 test");
    }

    @Test
    void disposalIsNeededOnlyWhereTheEndOfLifeCounts() throws IOException {
        work.file("materials.csv", "material,virgin", "pp,virgin");
        expectError("missing-value materials.csv A2");
        work.expectClimate("cap", 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.2,,,,recycling | out-of-range materials.csv D2",
                ",0.9,,,recycling | out-of-range materials.csv E2",
                ",,0.7,0.4,recycling | out-of-range materials.csv G2",
                ",,0.7,, | missing-value materials.csv H2",
                "0.3,,,, | missing-value materials.csv I2"
            })
    void impossibleRatesAreRefusedAtTheirCell(String cells, String expected) throws IOException {
        work.file(
                "materials.csv",
                "material,virgin,disposal,r1,a,r2,r3,recycling,recycled",
                "pp,virgin,landfill," + cells + ",");
        expectError(expected);
    }

    @Test
    void allocatedCarbonFollowsMassWhateverTheKey() throws IOException {
        work.file("activities.csv", "activity,allocation", "mill,economic")
                .file(
                        "outputs.csv",
                        "activity,item,amount,unit,mass_kg,price,biogenic_carbon_kg",
                        "mill,cap,100,piece,0.1,9,0.02",
                        "mill,dust,30,kg,,1,0.4")
                .file("inputs.csv", "activity,item,amount,unit", "mill,wood,40,kg", "bottle,wood,1,kg");
        runClean();
        assertThat(additional("cap", "biogenic carbon, allocated")).isCloseTo((2 + 12) * 0.25 / 100, within(1e-12));
    }
}
