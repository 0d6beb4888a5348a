package footprint.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.WorkspaceCase;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest extends WorkspaceCase {
    @Test
    void ownComponentsKeepTheirStagesAndBoughtOnesTakeTheRows() throws IOException {
        work.climate("steel,kg,2", "power,kWh,0.5", "truck,tkm,0.1")
                .file("products.csv", "product,unit,reference_amount", "chair,piece,2", "stool,piece,")
                .file("activities.csv", "activity,site", "welding,plant")
                .file(
                        "outputs.csv",
                        "activity,item,amount,unit,mass_kg",
                        "welding,frame,100,piece,3",
                        "mill,seat,10,piece,")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit,stage,per",
                        "welding,steel,0.3,t,,",
                        "welding,power,720,MJ,,",
                        "mill,power,40,kWh,,",
                        "mill,truck,50,tkm,distribution,",
                        "chair,Frame,1,piece,,",
                        "chair,seat,1,piece,,",
                        "chair,power,3,kWh,use,functional-unit",
                        "stool,frame,6,kg,raw-materials,");

        assertThat(work.run()).isZero();

        work.expectStages("chair", 2 * (3 * 2 + 4 * 0.5 + 5 * 0.1), 2 * (2 * 0.5), 0, 3 * 0.5, 0);
        work.expectStages("stool", 2 * (6 + 1), 0, 0, 0, 0);
        work.expect("stool", "single_score", 14 / 7553.083162851173 * 0.2106);
    }

    @Test
    void onlyResoldGoodsBringTheirUseAndIntermediatesHaveNone() throws IOException {
        work.climate("co2,kg,1")
                .file(
                        "products.csv",
                        "product,unit,kind",
                        "lamp,piece,",
                        "kit,piece,",
                        "sign,piece,",
                        "wire,kg,intermediate")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit,stage,fate",
                        "lamp,co2,4,kg,,",
                        "lamp,co2,1,kg,distribution,",
                        "lamp,co2,12,kg,use,",
                        "kit,lamp,2,piece,,resold",
                        "sign,lamp,1,piece,,",
                        "wire,co2,3,kg,,",
                        "wire,co2,9,kg,end-of-life,");

        assertThat(work.run()).isZero();

        work.expectStages("kit", 8, 0, 0, 24, 0);
        work.expectClimate("sign", 4);
        work.expectStages("wire", 3, 0, 0);
        assertThat(work.problems("warning")).containsExactly("counts-nowhere inputs.csv E8");
        assertThat(work.out).contains("1 skipped");
    }

    @Test
    void sourcesAreMixedBySupplyInTheLatestYearUpToTheJobs() throws IOException {
        work.climate("power,kWh,1", "market,t,2000")
                .file("products.csv", "product,unit", "box,kg")
                .file("supply.csv", "item,from,share", "board,small,80%", "board,market,0.2")
                .file(
                        "outputs.csv",
                        "activity,item,amount,unit,year",
                        "small,board,100,kg,2024",
                        "small,board,200,kg,2025")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit,year",
                        "box,board,1,kg,",
                        "small,power,90,kWh,2024",
                        "small,power,120,kWh,2025");

        assertThat(work.run()).isZero();
        work.expectClimate("box", 0.8 * 0.6 + 0.2 * 2);
        assertThat(work.run("--set", "year=2024")).isZero();
        work.expectClimate("box", 0.8 * 0.9 + 0.2 * 2);
        work.file("activities.csv", "activity,years", "small,3");
        assertThat(work.run()).isZero();
        work.expectClimate("box", 0.8 * 210 / 300 + 0.2 * 2);
    }

    @Test
    void outsideMakersAreMixedByOutputWithAWarning() throws IOException {
        work.climate("co2,kg,1")
                .file("products.csv", "product,unit", "box,kg")
                .file("outputs.csv", "activity,item,amount,unit", "a,board,1,t", "b,board,3000,kg")
                .file("inputs.csv", "activity,item,amount,unit", "box,board,1,kg", "a,co2,1,t", "b,co2,9,t");

        assertThat(work.run()).isZero();

        work.expectClimate("box", 10.0 / 4);
        assertThat(work.problems("warning")).singleElement().asString().startsWith("mixed-by-output");
    }

    @Test
    void loopsAreSolvedExactlyUnlessTheyConsumeWhatTheyMake() throws IOException {
        work.climate("co2,kg,1")
                .file("products.csv", "product,unit", "power,kWh", "coal,kg", "hen,kg", "egg,kg", "cake,kg")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "power,co2,1,kg",
                        "power,coal,0.4,kg",
                        "coal,co2,0.1,kg",
                        "coal,power,0.05,kWh",
                        "hen,egg,0.1,kg",
                        "egg,hen,10,kg",
                        "egg,co2,1,kg",
                        "cake,egg,1,g");

        assertThat(work.run()).isOne();

        work.expectClimate("power", 1.04 / 0.98);
        assertThat(work.withStatus("withheld")).containsExactly("cake", "egg", "hen");
        assertThat(work.problems("error")).containsExactly("impossible-loop inputs.csv C6");
    }

    @Test
    void aChainOfTenThousandComponentsIsSolved() throws IOException {
        work.climate("co2,kg,1")
                .file(
                        "products.csv",
                        "product,unit",
                        IntStream.rangeClosed(0, 10000)
                                .mapToObj(i -> "p" + i + ",kg")
                                .collect(Collectors.joining("\n")))
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "p10000,co2,1,kg",
                        IntStream.range(0, 10000)
                                .mapToObj(i -> "p%d,p%d,1,kg\np%1$d,co2,1,kg".formatted(i, i + 1))
                                .collect(Collectors.joining("\n")));

        assertThat(work.run()).isZero();

        work.expectClimate("p0", 10001);
    }

    @ParameterizedTest
    @CsvSource({"mass,0.3", "economic,0.631578947368421", "physical,0.5625", "manual,0.9"})
    void coProductsShareWhatIsNotTheirsAlone(String key, double oilShare) throws IOException {
        // Of 60 kg oil and 140 kg meal: 60 / 200, 120 / 190, 180 / 320 and as stated.
        work.climate("power,kWh,1", "landfill,t,500")
                .file("products.csv", "product,unit", "oil,kg", "meal,kg", "husk,kg")
                .file("activities.csv", "activity,allocation", "press," + key)
                .file(
                        "outputs.csv",
                        "activity,item,amount,unit,price,key,share,type,treatment",
                        "press,oil,60,kg,2,3,0.9,,",
                        "press,meal,0.14,t,500,1000,0.1,,",
                        "press,husk,30,kg,,,,residue,",
                        "press,dirt,20,kg,,,,waste,landfill")
                .file("inputs.csv", "activity,item,amount,unit,for", "press,power,90,kWh,", "press,power,10,kWh,oil");

        assertThat(work.run()).isZero();

        work.expectClimate("oil", (100 * oilShare + 10) / 60);
        work.expectClimate("meal", 100 * (1 - oilShare) / 140);
        work.expectClimate("husk", 0);
    }

    @Test
    void aFlowTakesItsSitesFactorUpToTheGate() throws IOException {
        work.file("sites.csv", "site,location", "south,Spain")
                .file("products.csv", "product,unit,site", "olive,kg,south", "compost,t,")
                .file(
                        "emissions.csv",
                        "activity,flow,compartment,amount,unit,stage",
                        "olive,river water,resource,2,l,",
                        "compost,carbon dioxide (biogenic),air,10,kg,",
                        "compost,Methane (biogenic),air,1000,g,",
                        "compost,carbon dioxide (fossil),air,2,kg,",
                        "compost,river water,resource,1,m3,use");

        assertThat(work.run()).isZero();

        work.expectClimate("compost", 29);
        work.expect("compost", "climate_change_biogenic", 27);
        work.expect("compost", "water_use", 42.95);
        assertThat(work.withStatus("incomplete")).containsExactly("olive");
        assertThat(work.err).contains("ES is not built in", "input/method/");
    }

    @Test
    void aMissingCategoryIsEmptyAndNeverZero() throws IOException {
        work.file("background/datasets.csv", "dataset,unit,climate_change", "glue,kg,3")
                .file("products.csv", "product,unit", "box,piece")
                .file("inputs.csv", "activity,item,amount,unit", "box,glue,10,g", "box,box,0.5,piece");

        assertThat(work.run()).isZero();

        work.expectClimate("box", 0.06);
        assertThat(work.result("box").toMap())
                .containsEntry("status", "incomplete")
                .containsEntry("acidification", "")
                .containsEntry("single_score", "");
    }
}
