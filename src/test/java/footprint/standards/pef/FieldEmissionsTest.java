package footprint.standards.pef;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.MemoryInput;
import footprint.standards.SectorCase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldEmissionsTest extends SectorCase {
    private static final String EMISSIONS = "activity,flow,compartment,amount,unit;";

    @BeforeEach
    void aField() {
        table("products", "product,unit;grain,t");
        table("outputs", "activity,item,amount,unit;field,grain,1,t");
    }

    /** 28 kg of nitrogen are in 60 kg of urea, which hold 12 kg of carbon and give 44 kg of CO2. */
    @ParameterizedTest
    @CsvSource({"urea,'',44", "nitrogen-solution,'',22", "npk,25%,11", "npk,'',0"})
    void ureaGivesItsCarbonInAnyBlend(String type, String share, double carbonDioxide) throws Exception {
        table("fertilisers", "activity,type,n_kg,urea_share;field,%s,28,%s".formatted(type, share));

        input.calculate().expectClimate("grain", 28 * 0.022 * 273 + carbonDioxide);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fertilisers: activity,type,n_kg;field,manure,100 | nitrous oxide,air",
                "fertilisers: activity,type,n_kg;field,manure,100 | nitrate,water",
                "fertilisers: activity,type,n_kg,p_kg;field,npk,0,9 | phosphate,water",
                "rice: activity,area_ha,days,water;field,1,100,irrigated | methane (biogenic),air",
                "pesticides: activity,ingredient,amount,unit;field,glyphosate,1,kg | glyphosate,air",
                "drained-peat: activity,area_ha,drainage_cm,co2_t_per_ha_cm,model;field,1,9,1,x | carbon dioxide (fossil),air"
            })
    void aMeasuredFlowBesideItsModelIsNamed(String model, String flow) throws Exception {
        tables(model);
        table("emissions", EMISSIONS + "field," + flow + ",1,kg");

        assertThat(input.calculate().problems()).containsExactly("warning counted-twice emissions.csv B2");
    }

    @ParameterizedTest
    @CsvSource({"replaces,1", "adds,3.2"})
    void theUserSaysWhetherItIsTheSameSource(String measured, double nitrousOxide) throws Exception {
        table("fertilisers", "activity,type,n_kg;field,manure,100");
        table("emissions", EMISSIONS + "field,nitrous oxide,air,1,kg");
        table("overlaps", "activity,flow,measured;field,Nitrous oxide," + measured);

        MemoryInput.Calculation run = input.calculate();

        run.expectClimate("grain", nitrousOxide * 273);
        assertThat(run.problems()).isEmpty();
    }

    @Test
    void aMeasurementOfOneOutputDoesNotReplaceTheModelOfAll() throws Exception {
        table("outputs", "activity,item,amount,unit;field,grain,1,t;field,straw,1,t");
        table("activities", "activity,allocation;field,mass");
        table("fertilisers", "activity,type,n_kg;field,manure,100");
        table("emissions", "activity,flow,compartment,amount,unit,for;field,nitrous oxide,air,1,kg,grain");
        table("overlaps", "activity,flow,measured;field,nitrous oxide,replaces");

        MemoryInput.Calculation run = input.calculate();

        run.expectClimate("grain", (1.1 + 1) * 273);
        assertThat(run.problems()).contains("warning counted-twice emissions.csv B2");
    }

    @Test
    void otherFlowsAndOtherMediaAreLeftAlone() throws Exception {
        table("fertilisers", "activity,type,n_kg;field,manure,100");
        table("emissions", EMISSIONS + "field,carbon dioxide (fossil),air,1,kg;field,ammonia,water,1,kg");

        assertThat(input.calculate().problems()).isEmpty();
    }
}
