package footprint.standards.pef;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.RulesCase;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** EF 3.1 factors: nitrous oxide 273 and biogenic methane 27; acidification of ammonia 3.02; marine eutrophication of nitrate 0.226 and of ammonia 0.092. */
class AgricultureTest extends RulesCase {
    @BeforeEach
    void aFieldOfOneTonne() throws IOException {
        work.climate("can,kg,1")
                .file("products.csv", "product,unit", "grain,t")
                .file("outputs.csv", "activity,item,amount,unit", "field,grain,1,t");
    }

    @ParameterizedTest
    @CsvSource({"synthetic,0.12", "manure,0.24", "residue,0"})
    void nitrogenFollowsTable3(String type, double ammonia) throws IOException {
        work.file("fertilisers.csv", "activity,type,n_kg", "field," + type + ",100");
        runClean();
        work.expectClimate("grain", 2.2 * 273);
        work.expect("grain", "acidification", 100 * ammonia * 3.02);
        work.expect("grain", "eutrophication_marine", 133 * 0.226 + 100 * ammonia * 0.092);
    }

    @ParameterizedTest
    @CsvSource({"20,no", "90,no", "90,yes"})
    void theBalanceLeachesASurplusAndMakesUpADeficit(double harvested, String fixes) throws IOException {
        work.file("fertilisers.csv", "activity,type,n_kg,mass_kg,item", "field,ammonium-nitrate,100,300,can")
                .file(
                        "crops.csv",
                        "activity,kind,harvested_n_kg,fixes_nitrogen",
                        "field,annual," + harvested + "," + fixes);
        runClean("--set", "nitrogen-model=balance");
        double extra =
                100 - (fixes.equals("yes") ? 0 : harvested) - 12 * 14 / 17.0 - 2.2 * 28 / 44 - 9 - 44 * 14 / 62.0;
        work.expect("grain", "eutrophication_marine", (44 + Math.max(extra, 0) * 62 / 14) * 0.226 + 12 * 0.092);
        work.expectClimate("grain", 2.2 * 273 + 300 + 3 * Math.max(-extra, 0));
    }

    @Test
    void limeAndUreaGiveOffTheirCarbonAndPhosphorusGoesToOnePlace() throws IOException {
        work.file(
                "fertilisers.csv",
                "activity,type,n_kg,mass_kg,p_kg,p_to_water_kg",
                "field,limestone,,100,,",
                "field,dolomite,,100,,",
                "field,urea,28,,,",
                "field,synthetic,0,,10,",
                "field,manure,0,,10,2");
        runClean();
        work.expect("grain", "climate_change_fossil", (12 + 13 + 12) * 44 / 12.0 + 28 * 0.022 * 273);
        work.expect("grain", "eutrophication_freshwater", 10 * 0.05 + 2);
    }

    @Test
    void pesticidesAndMetalsEqualTheirEmissionsWrittenOut() throws IOException {
        work.file("products.csv", "product,unit", "grain,t", "twin,t")
                .file("pesticides.csv", "activity,ingredient,amount,unit", "field,glyphosate,2000,g")
                .file(
                        "metals.csv",
                        "activity,metal,amount,unit,to_water,water_flow,uptake,harvest",
                        "field,cadmium,10,g,1,cadmium (ii),2,feed",
                        "field,zinc,50,g,,,20,food")
                .file(
                        "emissions.csv",
                        "activity,flow,compartment,amount,unit",
                        "twin,glyphosate,agricultural soil,1.8,kg",
                        "twin,glyphosate,air,0.18,kg",
                        "twin,glyphosate,water,0.02,kg",
                        "twin,cadmium,agricultural soil,7,g",
                        "twin,cadmium (ii),water,1,g",
                        "twin,zinc,agricultural soil,50,g");
        runClean();
        work.expect(
                "grain",
                "ecotoxicity_freshwater",
                Double.parseDouble(work.result("twin").get("ecotoxicity_freshwater")));
    }

    @Test
    void yearsArePooledAndTooFewFailAFinding() throws IOException {
        work.file(
                        "outputs.csv",
                        "activity,item,amount,unit,year",
                        "field,grain,1,t,2023",
                        "field,grain,2,t,2024",
                        "field,grain,3,t,2025")
                .file(
                        "fertilisers.csv",
                        "activity,type,n_kg,year",
                        "field,manure,100,2023",
                        "field,manure,100,2024",
                        "field,manure,400,2025")
                .file("crops.csv", "activity,kind", "field,annual");
        runClean();
        assertThat(verdict("grain", "PEF 4.4.1.3")).isEqualTo("fail");
        work.file("activities.csv", "activity,years", "field,3");
        runClean();
        work.expectClimate("grain", 2.2 * 273);
        assertThat(verdict("grain", "PEF 4.4.1.3")).isEqualTo("pass");
    }

    @Test
    void theThreePartsOfClimateChangeAreKeptApartAndOffsetsStayOut() throws IOException {
        work.file("rice.csv", "activity,area_ha,days,water,before,manure_t", "field,2,100,multiple-aeration,flooded,10")
                .file(
                        "drained-peat.csv",
                        "activity,area_ha,drainage_cm,co2_t_per_ha_cm,model",
                        "field,2,50,0.4,illustrative")
                .file(
                        "land-use-change.csv",
                        "activity,area_ha,co2_t_per_ha,basis,reference,changed_in,harvest_years",
                        "field,1,10,former-use,x,2006,",
                        "field,1,999,former-use,x,2005,",
                        "field,1,30,former-use,x,2000,30",
                        "field,1,2,crop-average,x,,")
                .file("additional.csv", "activity,kind,amount,unit", "grain,offset,-5,t");
        runClean("--set", "year=2025");
        work.expect("grain", "climate_change_biogenic", 200 * 1.3 * 0.52 * 1.9 * Math.pow(2.4, 0.59) * 27);
        work.expect("grain", "climate_change_fossil", 40_000);
        work.expect("grain", "climate_change_land_use", 500 + 1000 + 100);
        assertThat(additional("grain", "offset")).isEqualTo(-5);
    }

    @Test
    void partsAboveFivePercentAreReportedApart() throws IOException {
        work.file(
                "emissions.csv",
                "activity,flow,compartment,amount,unit",
                "field,carbon dioxide (fossil),air,2430,kg",
                "field,methane (biogenic),air,7,kg",
                "field,carbon dioxide (land use change),air,81,kg");
        runClean();
        assertThat(work.result("grain").get("climate_parts"))
                .isEqualTo("climate_change_fossil climate_change_biogenic");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "metals | activity,metal,amount,unit,to_water,water_flow;field,chromium,1,g,1,chromium | no-oxidation-state metals.csv F2",
                "pesticides | activity,ingredient,amount,unit;field,glyphosat,1,kg | unknown-flow pesticides.csv B2",
                "fertilisers | activity,type,n_kg;field,urea, | missing-value fertilisers.csv C2"
            })
    void badFieldRowsAreRefused(String table, String rows, String expected) throws IOException {
        work.file("inputs.csv", "activity,item,amount,unit", "field,can,1,kg").file(table + ".csv", rows.split(";"));
        expectError(expected);
    }
}
