package footprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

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
}
