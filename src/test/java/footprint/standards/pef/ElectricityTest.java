package footprint.standards.pef;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.RulesCase;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElectricityTest extends RulesCase {
    @BeforeEach
    void aPolishPlant() throws IOException {
        bind(
                List.of(
                        "residual-mix,kWh,0.9,PL",
                        "residual-mix,kWh,0.5",
                        "consumption-mix,kWh,0.4,DE",
                        "consumption-mix,kWh,0.1,FR",
                        "consumption-mix,kWh,0.3"),
                "wind,kWh,0.01",
                "total,kWh,0.2",
                "solar,MJ,0.01");
        work.file("products.csv", "product,unit", "lamp,piece").file("activities.csv", "activity,location", "lamp,PL");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ",,,,,,,,, | 90",
                "wind,total,yes,,,,,,, | 1",
                "wind,total,,yes,yes,yes,,,, | 1",
                ",total,,yes,yes,yes,,,, | 20",
                "wind,total,,yes,no,yes,,,, | 90",
                ",total,yes,,,,,,, | 90",
                ",,,,,,solar,40,, | 55.44",
                ",,,,,,solar,40,yes, | 90",
                // 4.4.2.7: 30% of the generation is exported, so 70% of its burden stays.
                ",,,,,,solar,142.857142857143,, | 3.6",
                ",,,,,,solar,150,,no | -39.6"
            })
    void theFirstStepOfTheHierarchyThatAppliesIsTaken(String cells, double expected) throws IOException {
        work.file(
                        "electricity.csv",
                        "activity,amount,unit,contract,supplier_mix,full_tracking,mix_stated,claim_unique,same_period,on_site,generated,certificates_sold,subdivided",
                        "lamp,100,kWh," + cells)
                .run();
        work.expectStages("lamp", 0, expected, 0, 0, 0);
    }

    @Test
    void theRegionalMixIsALastResortThatIsNamed() throws IOException {
        work.file("electricity.csv", "activity,amount,unit,location", "lamp,36,MJ,CZ")
                .run();
        work.expectClimate("lamp", 5);
        assertThat(work.problems("warning")).containsExactly("regional-mix electricity.csv A2");
    }

    @Test
    void useTakesTheConsumptionMixOfTheMarkets() throws IOException {
        work.file("electricity.csv", "activity,amount,unit,stage", "lamp,100,kWh,use");
        runClean();
        work.expectStages("lamp", 0, 0, 0, 30, 0);
        work.file("markets.csv", "product,country,share", "*,DE,75%", "*,France,25%");
        runClean();
        work.expectStages("lamp", 0, 0, 0, 32.5, 0);
    }

    @Test
    void aProductsOwnContractNeedsItsOwnMeter() throws IOException {
        work.file("electricity.csv", "activity,amount,unit,contract,full_tracking", "lamp,1,kWh,wind,yes")
                .run();
        assertThat(verdict("lamp", "PEF 4.4.2.4")).isEqualTo("fail");

        work.file("electricity.csv", "activity,amount,unit,contract,full_tracking,own_meter", "lamp,1,kWh,wind,yes,yes")
                .run();
        assertThat(verdict("lamp", "PEF 4.4.2.4")).isEqualTo("pass");
    }
}
