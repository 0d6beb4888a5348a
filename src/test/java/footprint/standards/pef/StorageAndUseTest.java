package footprint.standards.pef;

import footprint.RulesCase;
import footprint.standards.api.Default;
import footprint.standards.api.Role;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageAndUseTest extends RulesCase {
    @BeforeEach
    void aLitreOfFood() throws IOException {
        bindOnly();
        work.file("products.csv", "product,unit,mass_kg,volume_l", "food,l,1,2")
                .file("inputs.csv", "activity,item,amount,unit", "food,stuff,0,kg");
    }

    /** Every role is 0, but for the named ones, which are 1 kg CO2 eq a unit. */
    private void bindOnly(String... counted) throws IOException {
        bind(
                Role.names().stream()
                        .map(name -> name + "," + Role.of(name).measure().unit() + ","
                                + (List.of(counted).contains(name) ? 1 : 0))
                        .toList(),
                "stuff,kg,1",
                "dump,kg,1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                // 0.002 m3 for 2 weeks, of 3,120,000 m3 weeks on 30,000 m2, or of 104,000 on 2,000 m2.
                "centre,,14, | residual-mix | 0.004/3120000*30000*30",
                "centre,,14, | gas-heat | 0.004/3120000*30000*360",
                "retail,,14, | residual-mix | 0.004/104000*2000*300",
                "retail,,14,non-food | residual-mix | 0.004/104000*2000*150",
                "retail,chilled,14, | residual-mix | 0.004/104000*2000*2300",
                "retail,frozen,14, | residual-mix | 0.004/104000*2000*3100",
                "home,chilled,, | consumption-mix | 3*7*0.0037",
                "home,frozen,, | consumption-mix | 2*30*0.0049",
                "home,chilled,2, | fridge | 3*2/365/15",
                "home,,, | consumption-mix | 0",
                // Annex D prints 0.035, which its own figures do not give.
                "pub,,, | consumption-mix | 0.35",
                "pub,,, | pub-fridge | 1/4000/15"
            })
    void storageIsSharedByVolumeAndTime(String cells, String role, String expected) throws IOException {
        bindOnly(role);
        work.file("storage.csv", "product,place,temperature,days,shop", "food," + cells);
        runClean();
        work.expectClimate("food", Default.evaluate(expected));
    }

    @Test
    void aColdStoreCoolsAndLeaks() throws IOException {
        bindOnly("residual-mix", "hazardous-waste");
        work.file("storage.csv", "product,place,temperature,days,equipment_years", "food,centre,frozen,364,10");
        runClean();
        double charge = 0.002 / 2 * 0.29;
        double blend = 0.44 * 3740 + 0.52 * 5810 + 0.04 * 1530;
        work.expectClimate(
                "food", 0.002 / 2 * 30 + 0.002 * 40 + charge * (0.1 + 0.09 * 0.05) * blend + charge * 0.09 * 0.95);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pasta, | consumption-mix | 0.575",
                "pasta, | gas-heat | 1.725*3.6",
                "pasta, | tap-water | 10",
                "hob,0.5 | consumption-mix | 0.5",
                "oven,2 | consumption-mix | 2.46",
                "dishwasher,40 | tap-water | 15",
                "hand-wash, | gas-heat | 0.1",
                "laundry-detergent, | consumption-mix | 14*0.81",
                "laundry-detergent, | tap-water | 14*39.5",
                "t-shirt, | washing-machine | 52/8/1560",
                "milk, | soap | 5*0.025*0.01",
                "bottled-water, | fridge | 3/365/15",
                "coffee, | paper-filter | 1/7",
                "cell-phone, | consumption-mix | 4"
            })
    void useScenariosFollowAnnexD(String cells, String role, String expected) throws IOException {
        bindOnly(role);
        work.file("use.csv", "product,scenario,amount", "food," + cells);
        runClean();
        work.expectStages("food", 0, 0, 0, Default.evaluate(expected), 0);
    }

    @Test
    void deltaCountsOnlyTheExcessAndIndependentProcessesStayOut() throws IOException {
        work.file(
                "use.csv",
                "product,item,amount,unit,approach,reference,dependent",
                "food,stuff,5,kg,delta,3,",
                "food,dump,1,kg,delta,3,",
                "food,stuff,9,kg,main-function,,no");
        runClean();
        work.expectClimate("food", 2);
    }

    @Test
    void lossesRaiseWhatIsMadeAndAreTreatedWhereTheyArise() throws IOException {
        bindOnly("food-waste");
        work.file("materials.csv", "material,virgin,disposal", "tray,stuff,dump")
                .file("products.csv", "product,unit", "food,kg", "meal,kg")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit,fate,stage",
                        "food,stuff,2,kg,,",
                        "food,tray,0.1,kg,packaging,",
                        "food,stuff,3,kg,,use",
                        "meal,food,1,kg,,")
                .file("losses.csv", "product,category", "food,fruits-and-vegetables");
        runClean();
        double made = 1 / (0.9 * 0.81);
        work.expectStages("food", 2.1 * made, 0, 0.1 * made * (0.5 + 0.1), 3, (0.1 + 0.19 * 0.5) / 0.81);
        work.expectStages("meal", 2.1, 0.1, 0, 0, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "other-beverages,, | wastewater | 0.05/0.95",
                "clothing-and-textile,, | product-recycling | 0.1/0.9",
                "dairy,0,20% | composting | 0.25*0.2/0.8"
            })
    void eachKindOfLossHasItsTreatment(String cells, String role, String expected) throws IOException {
        bindOnly(role);
        work.file("losses.csv", "product,category,distribution,consumer", "food," + cells);
        runClean();
        work.expectClimate("food", Default.evaluate(expected));
    }
}
