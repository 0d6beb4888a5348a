package footprint.standards.fertiliser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.RulesCase;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BioBasedFertiliserTest extends RulesCase {
    private static final String FEEDSTOCKS = "activity,name,amount,unit,price,status,item,virgin";
    private static final String ANALYSES = "product,basis,moisture,organic_c,n_total,n_soluble,phosphorus,potassium";
    private static final double AT_GATE = (1000 * 0.2 + 2000 * 0.05 + 500 * 0.4 + 6 * (4 * 27 + 0.24 * 273)) / 2000;

    @BeforeEach
    void pellets() throws IOException {
        work.climate("straw,kg,0.2", "collection,kg,0.05", "urea,kg,0.1", "power,kWh,0.4", "diesel,l,3")
                .file("products.csv", "product,unit,kind,rules", "pellets,kg,,bio-based-fertiliser")
                .file("outputs.csv", "activity,item,amount,unit", "plant,pellets,2,t")
                .file("inputs.csv", "activity,item,amount,unit", "plant,power,500,kWh")
                .file(
                        "feedstocks.csv",
                        FEEDSTOCKS,
                        "plant,straw,1,t,40,,straw,",
                        "plant,manure,3,t,0,,,",
                        "plant,food waste,2,t,-30,waste,collection,urea")
                .file("composting.csv", "activity,system,input_t,basis", "plant,open,6,wet")
                .file("analyses.csv", ANALYSES, "pellets,dry,20%,40%,5%,1%,2.5%,0");
    }

    @Test
    void theGateResultStandsPerKilogramAndPerNutrient() throws IOException {
        runClean();
        work.expectClimate("pellets", AT_GATE);
        assertThat(part("pellets", "per", "kg N")).isCloseTo(AT_GATE / 0.04, within(1e-9));
        assertThat(part("pellets", "per", "kg soluble N")).isCloseTo(AT_GATE / 0.008, within(1e-9));
        assertThat(part("pellets", "per", "kg P")).isCloseTo(AT_GATE / 0.02, within(1e-9));
        assertThat(work.rows("breakdown.csv"))
                .anySatisfy(row -> assertThat(row.toList()).contains("kg K", "not applicable"));
        assertThat(Double.parseDouble(work.rows("results-default-a.csv").get(0).get("climate_change")))
                .isCloseTo(AT_GATE + (0.5 * 0.1 - 0.5 * 0.05), within(1e-9));
    }

    /** A kg of organic nitrogen in a wet climate gives (0.006 + 0.21 x 0.01 + 0.24 x 0.011) x 44/28 = 0.016877 kg of N2O. */
    @Test
    void fieldUseIsAResultApartThatACropCanTake() throws IOException {
        work.file(
                        "products.csv",
                        "product,unit,kind,rules",
                        "pellets,kg,,bio-based-fertiliser",
                        "spread,ha,service,bio-based-fertiliser",
                        "oats,kg,,")
                .file(
                        "applications.csv",
                        "product,item,kg_ha,method,climate,fuel,unit,delivery_per_t,spreading_per_ha,permanent_carbon",
                        "spread,pellets,1000,broadcast,wet,diesel,l,2,5,10%")
                .file("inputs-oats.csv", "activity,item,amount,unit", "oats,spread,0.001,ha");
        assertThat(work.run()).as(work.err).isZero();
        double field = 40 * 0.01074 * 44 / 28 * 273 + 15;
        work.expectClimate("pellets", AT_GATE);
        assertThat(part("spread", "part", "field use")).isCloseTo(field, within(1e-9));
        assertThat(part("spread", "part", "delivery")).isCloseTo(6, within(1e-9));
        assertThat(additional("spread", "carbon stored for over 100 years")).isCloseTo(32 * 44.0 / 12, within(1e-9));
        assertThat(part("spread", "part", "fertiliser")).isCloseTo(1000 * AT_GATE + 25, within(1e-9));
        work.expectClimate("oats", (1000 * AT_GATE + 25 + field + 6) / 1000);
    }

    @Test
    void aStatusMustAgreeWithItsPrice() throws IOException {
        work.file("feedstocks.csv", FEEDSTOCKS, "plant,manure,3,t,5,residual,,");
        expectError("contradiction feedstocks.csv F2");
    }

    @Test
    void solubleNitrogenIsPartOfTheTotal() throws IOException {
        work.file("analyses.csv", ANALYSES, "pellets,dry,20%,40%,5%,6%,2.5%,0");
        expectError("out-of-range analyses.csv F2");
    }

    @Test
    void theBasisMustBeSaid() throws IOException {
        work.file("composting.csv", "activity,system,input_t,basis", "plant,open,6,");
        expectError("missing-value composting.csv D2");
    }

    @Test
    void nothingFollowsTheGate() throws IOException {
        work.file("inputs-later.csv", "activity,item,amount,unit,stage", "plant,diesel,1,l,distribution");
        expectError("excluded-stage inputs-later.csv E2");
    }

    /** Table 8, per kg of N: 0.12 and 0.24 kg of ammonia, and 1.33 kg of nitrate. Ammonia has 3.02 mol H+ and 0.092 kg N a kg, and nitrate 0.226 kg N. */
    @ParameterizedTest
    @CsvSource({"synthetic,0.12", "manure,0.24"})
    void aFeedstockCropTakesThePrintedFieldFactors(String type, double ammonia) throws IOException {
        work.file("fertilisers.csv", "activity,type,n_kg,p_kg", "plant,%s,2000,2000".formatted(type));
        runClean();
        work.expect("pellets", "acidification", ammonia * 3.02);
        work.expect("pellets", "eutrophication_marine", ammonia * 0.092 + 1.33 * 0.226);
        work.expect("pellets", "eutrophication_freshwater", 0.05);
    }

    /** At 40% dry matter, the dry factors are the wet ones. */
    @ParameterizedTest
    @CsvSource({"open,2.4,dry,4,0.24", "digestion,6,wet,0.8,0", "digestion,2.4,dry,0.8,0"})
    void treatmentHasDefaultsOnBothBases(
            String system, double tonnes, String basis, double methane, double nitrousOxide) throws IOException {
        work.file("composting.csv", "activity,system,input_t,basis", "plant,%s,%s,%s".formatted(system, tonnes, basis));
        runClean();
        work.expectClimate("pellets", (500 + 6 * (methane * 27 + nitrousOxide * 273)) / 2000);
    }

    @Test
    void thePlantIsSharedByValueAndToxicityIsNeverMostRelevant() throws IOException {
        work.file("outputs.csv", "activity,item,amount,unit,price", "plant,pellets,2,t,300", "plant,liquor,20,t,10");
        runClean();
        work.expectClimate("pellets", 0.75 * AT_GATE);
        assertThat(work.rows("hotspots.csv"))
                .isNotEmpty()
                .noneMatch(row -> row.get("category").contains("toxicity"));
    }

    @ParameterizedTest
    @CsvSource({"pef,0.025", "food-beverage,0", "growing-media,0"})
    void aWasteFeedstockFollowsTheBuyersRules(String rules, double moreThanAtGate) throws IOException {
        work.file("products-more.csv", "product,unit,rules", "buyer,kg," + rules)
                .file("inputs-more.csv", "activity,item,amount,unit", "buyer,pellets,1,kg")
                .file("composting.csv", "activity,system,input_t,basis")
                .run();
        // With A = 0.5, a kg of waste brings half of 0.05 and half of 0.1, in place of 0.05.
        work.expectClimate("buyer", (1000 * 0.2 + 2000 * 0.05 + 500 * 0.4) / 2000 + moreThanAtGate);
    }

    @Test
    void aCoProductOfThePlantEarnsNoCredit() throws IOException {
        work.file(
                "outputs.csv",
                "activity,item,amount,unit,price,substitutes",
                "plant,pellets,2,t,300,",
                "plant,current,100,kWh,0.1,power");
        expectError("wrong-key outputs.csv F3");
    }

    @Test
    void whatIsBoughtAtAPriceNeedsOneAtItsSource() throws IOException {
        work.file("feedstocks.csv", FEEDSTOCKS, "plant,manure,3,t,60,,dung,")
                .file("outputs-farm.csv", "activity,item,amount,unit,type", "farm,milk,1,t,", "farm,dung,1,t,residue")
                .file("inputs-farm.csv", "activity,item,amount,unit", "farm,straw,1,t");
        expectError("contradiction feedstocks.csv E2");
    }
}
