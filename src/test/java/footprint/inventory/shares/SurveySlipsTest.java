package footprint.inventory.shares;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.WorkspaceCase;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips in populations, answers and outputs must be named at their own cell, and bring no false message. */
class SurveySlipsTest extends WorkspaceCase {
    @BeforeEach
    void fourFarms() throws IOException {
        work.climate("feed,kg,1", "soap,kg,0.001")
                .file("products.csv", "product,unit", "cheese,kg")
                .file(
                        "population.csv",
                        "item,activity,production,unit",
                        "milk,a,100,t",
                        "milk,b,100,t",
                        "milk,c,100,t",
                        "milk,d,100,t")
                .file(
                        "outputs.csv",
                        "activity,item,amount,unit",
                        "a,milk,100,t",
                        "b,milk,100,t",
                        "c,milk,100,t",
                        "d,milk,100,t")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "cheese,milk,10,kg",
                        "a,feed,90,t",
                        "b,feed,80,t",
                        "c,feed,70,t",
                        "d,feed,60,t");
    }

    @Test
    void aSlipInASmallAnswerIsNamed() throws IOException {
        work.file(
                        "inputs-soap.csv",
                        "activity,item,amount,unit",
                        "a,soap,5,kg",
                        "b,soap,6,t",
                        "c,soap,7,kg",
                        "d,soap,4,kg")
                .run();
        assertThat(work.problems("warning")).containsExactly("outlier inputs-soap.csv C3");
    }

    @Test
    void oneFarmInLitresIsTheOneBlamed() throws IOException {
        work.file(
                        "outputs.csv",
                        "activity,item,amount,unit",
                        "a,milk,100,t",
                        "b,milk,100000,l",
                        "c,milk,100,t",
                        "d,milk,100,t")
                .run();
        assertThat(work.problems("error")).containsExactly("unit-mismatch outputs.csv D3");
    }

    @Test
    void equalCapacitiesShareAStratumAndAMisspeltClassIsNamed() throws IOException {
        work.file(
                        "population.csv",
                        "item,activity,production,unit,capacity,technology",
                        "milk,a,100,t,500,grazing",
                        "milk,b,100,t,500.0,grazing",
                        "milk,c,100,t,5e2,grazing",
                        "milk,d,100,t,500,grazng")
                .run();
        assertThat(work.rows("strata.csv")).extracting(row -> row.get("sites")).containsExactly("3", "1");
        assertThat(work.problems("warning")).containsExactly("similar-class population.csv F5");
    }

    @Test
    void aLoneRowOfALaterYearIsNamedAndSoIsAnOldAnswer() throws IOException {
        work.file(
                        "population.csv",
                        "item,activity,production,unit,year",
                        "milk,a,100,t,2026",
                        "milk,b,100,t,2025",
                        "milk,c,100,t,2025")
                .file("outputs.csv", "activity,item,amount,unit,year", "a,milk,100,t,2025")
                .file("inputs.csv", "activity,item,amount,unit", "cheese,milk,10,kg", "a,feed,90,t")
                .run();
        assertThat(work.problems("warning"))
                .containsExactly("old-answer outputs.csv E2", "population-shrank population.csv E2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "manual | farm,milk,1,kg,0.6,,,,;farm,milk,1,kg,0.5,,,,;farm,calf,1,kg,0.4,,,, | | bad-allocation outputs.csv E3",
                "dairy | farm,milk,1,kg,,milk,4,3,;farm,calf,9,kg,,live-weight,,, | | bad-allocation outputs.csv C2",
                "mass | farm,milk,1,kg,,,,,;farm,calf,0,kg,,,,, | calf | zero-output inputs.csv E3",
                "dairy | farm,milk,9,t,,milk,40,3,;farm,calf,9,kg,,live-weight,,, | milk | out-of-range outputs.csv G2"
            })
    void aFaultyAllocationGivesOneMessage(String rule, String outputs, String only, String expected)
            throws IOException {
        Files.delete(work.place("population.csv"));
        work.file("activities.csv", "activity,allocation", "farm," + rule)
                .file(
                        "outputs.csv",
                        "activity,item,amount,unit,share,role,fat,protein,price",
                        outputs.replace(';', '\n'))
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit,for",
                        "cheese,milk,1,kg,",
                        "farm,feed,1,kg," + (only == null ? "" : only))
                .run();
        assertThat(work.problems("error")).containsExactly(expected);
        assertThat(work.problems("warning")).isEmpty();
    }

    @Test
    void energyCarriesNoBiogenicCarbon() throws IOException {
        Files.delete(work.place("population.csv"));
        work.file("activities.csv", "activity,allocation", "mill,economic")
                .file(
                        "outputs.csv",
                        "activity,item,amount,unit,price,mass_kg",
                        "mill,cheese,1,kg,3,",
                        "mill,heat,1,MJ,1,0")
                .file("inputs.csv", "activity,item,amount,unit,per", "mill,feed,8,kg,")
                .file(
                        "emissions.csv",
                        "activity,flow,compartment,amount,unit",
                        "mill,carbon dioxide (biogenic),air,5,kg")
                .run();
        work.expectClimate("cheese", 8 * 0.75);
        assertThat(work.rows("allocation.csv"))
                .extracting(row -> row.get("biogenic_carbon_share"))
                .containsExactly("1.0", "0");
    }
}
