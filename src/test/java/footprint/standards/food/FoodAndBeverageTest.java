package footprint.standards.food;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.RulesCase;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FoodAndBeverageTest extends RulesCase {
    private static final String CATTLE =
            "activity,animal,rearing,breeding,own_life,calves,cow_kg,calves_kg,milk_kg,carcass_kg,rearing_split";

    /** The inputs of the draft's Appendix I, with three calves throughout. */
    @ParameterizedTest
    @CsvSource({"as-printed,4.781401,12.785521,2", "by-live-weight,4.531440,10.369231,0"})
    void cullCowsAndCalvesShareTheDamsLife(String split, double beef, double veal, int warnings) throws IOException {
        work.climate("rearing,piece,2000", "breeding,piece,15000", "after,piece,1000", "fattening,piece,1350")
                .file("products.csv", "product,unit,rules", "beef,kg,food-beverage", "veal,kg,food-beverage")
                .file(
                        "cattle.csv",
                        CATTLE,
                        "beef,cull-cow,rearing,,after,3,650,150,24997,290," + split,
                        "veal,calf,rearing,breeding,fattening,3,650,150,24997,150," + split);
        assertThat(work.run()).as(work.err).isZero();
        assertThat(Double.parseDouble(work.result("beef").get("climate_change")))
                .isCloseTo(beef, within(1e-6));
        assertThat(Double.parseDouble(work.result("veal").get("climate_change")))
                .isCloseTo(veal, within(1e-6));
        assertThat(work.problems("warning")).hasSize(warnings);
    }

    /** One activity with 1,000 kg CO2, whose first output is the product. */
    private void process(String process, List<String> outputs, String... coproducts) throws IOException {
        work.climate("load,kg,1")
                .file("products.csv", "product,unit,rules", "a,kg,food-beverage")
                .file("inputs.csv", "activity,item,amount,unit", "plant,load,1000,kg")
                .file(
                        "outputs.csv",
                        Stream.concat(
                                        Stream.of("activity,item,amount,unit,price"),
                                        outputs.stream().map(row -> "plant," + row))
                                .toArray(String[]::new))
                .file("processes.csv", "activity,process,organic,defaults", "plant," + process)
                .file(
                        "co-products.csv",
                        Stream.concat(
                                        Stream.of("activity,output,part,dry_matter,price_1,price_2,price_3"),
                                        Stream.of(coproducts).map(row -> "plant," + row))
                                .toArray(String[]::new));
    }

    static Stream<Arguments> keys() {
        return Stream.of(
                Arguments.of("intercropped-coffee,,", "a,800,kg,;b,500,kg,", "a,arabica,,,,;b,banana,,,,", 18.4 / 21.4),
                Arguments.of("crop-and-straw,yes,", "a,800,kg,;b,500,kg,", "a,wheat,,,,;b,straw,,,,", 0.931),
                Arguments.of("crop-and-straw,,", "a,800,kg,2;b,400,kg,1", "a,wheat,,,,;b,straw,,,,", 0.8),
                Arguments.of("dairy-plant,,", "a,800,kg,;b,4000,kg,", "a,,60%,,,;b,,6%,,,", 2.0 / 3),
                Arguments.of(
                        "slaughter,,", "a,800,kg,;b,200,kg,;c,100,kg,", "a,,,4,5,6;b,,,4,5,6;c,category-3,,9,9,9", 0.8),
                Arguments.of("wine,,yes", "a,800,kg,;b,200,kg,", "a,wine,,,,;b,pomace,,,,", 0.8),
                Arguments.of("poultry-processing,,yes", "a,800,kg,;b,200,kg,", "a,meat,,,,;b,skin,,,,", 0.612),
                Arguments.of("milling,,", "a,800,kg,9;b,200,kg,1", "a,,,,,", 0.8));
    }

    @ParameterizedTest
    @MethodSource("keys")
    void eachKindOfProcessHasItsKey(String process, String outputs, String coproducts, double share)
            throws IOException {
        process(process, List.of(outputs.split(";")), coproducts.split(";"));
        assertThat(work.run()).as(work.err).isZero();
        work.expectClimate("a", 1000 * share / 800);
    }

    @Test
    void aSharedSupplierFollowsEachProductsOwnRules() throws IOException {
        process("milling,,", List.of("flour,800,kg,9", "bran,200,kg,4"), "flour,,,,,");
        work.file("products.csv", "product,unit,rules", "bread,kg,food-beverage", "glue,kg,pef")
                .file("activities.csv", "activity,allocation,justification", "plant,economic,no physical relation")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "plant,load,1000,kg",
                        "bread,flour,1,kg",
                        "glue,flour,1,kg");
        assertThat(work.run()).as(work.err).isZero();
        work.expectClimate("bread", 1);
        work.expectClimate("glue", 900.0 / 800);
        assertThat(work.result("bread").get("label")).contains("draft", "not EF-compliant");
    }

    @Test
    void aPackIsDeclaredPerKilogramByModulesWithTheCreditOutside() throws IOException {
        work.climate(
                        "milk,kg,1",
                        "power,kWh,0.5",
                        "lorry,tkm,0.1",
                        "virgin,kg,2",
                        "recycling,kg,0.5",
                        "landfill,kg,0.1")
                .file("products.csv", "product,unit,mass_kg,rules", "cheese,piece,0.5,food-beverage")
                .file(
                        "materials.csv",
                        "material,virgin,r2,recycling,substitutes,disposal",
                        "film,virgin,0.4,recycling,virgin,landfill")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit,stage,fate,module",
                        "cheese,milk,4,kg,,,",
                        "cheese,lorry,1,tkm,,,",
                        "cheese,power,2,kWh,,,",
                        "cheese,lorry,3,tkm,distribution,,",
                        "cheese,power,1,kWh,,,B6",
                        "cheese,film,0.1,kg,,packaging,");
        runClean();
        assertThat(work.rows("breakdown.csv").stream()
                        .filter(row -> row.get("kind").equals("part"))
                        .map(row -> row.get("name")))
                .containsExactly("A1", "A2", "A3", "A4", "B6", "C3", "C4");
        Map.of("A1", 8.4, "A2", 0.2, "A3", 2.0, "A4", 0.6, "B6", 1.0, "C3", 0.04, "C4", 0.012)
                .forEach((module, expected) ->
                        assertThat(part("cheese", "part", module)).as(module).isCloseTo(expected, within(1e-9)));
        assertThat(part("cheese", "beside", "D")).isCloseTo(0.2 * 0.4 * -2, within(1e-9));
        work.expectClimate("cheese", 12.252);
        assertThat(verdict("cheese", "EPD GPI 5.0")).isEqualTo("not-checked");
    }

    @Test
    void aFieldNeedsItsKindOfFertiliser() throws IOException {
        work.file("products.csv", "product,unit,rules", "oats,kg,food-beverage")
                .file("fertilisers.csv", "activity,type,n_kg", "oats,ammonium-sulphate,0.01");
        runClean();
        work.expectClimate("oats", 0.01 * 0.022 * 273);
        work.expect("oats", "acidification", 0.01 * (0.095 * 17 / 14 * 3.02 + 0.007 * 30 / 14 * 1.13467));
        work.file("fertilisers.csv", "activity,type,n_kg", "oats,synthetic,0.01");
        expectError("unknown-choice fertilisers.csv B2");
    }

    @Test
    void aMissingStatementFailsAFinding() throws IOException {
        work.climate("milk,kg,1")
                .file("products.csv", "product,unit,rules", "cheese,kg,food-beverage")
                .file("inputs.csv", "activity,item,amount,unit", "cheese,milk,8,kg")
                .file("declarations.csv", "product,agriculture,fishing", "cheese,yes,no");
        runClean();
        assertThat(verdict("cheese", "Food PCR 6.4.7")).isEqualTo("fail");
    }

    /** Appendix I as it counts: 200 kg of calves and 850 kg in all. It prints 95% and 80% for the milk. */
    @Test
    void theAppendixsOwnWeightsGiveItsShares() throws IOException {
        var herd = new footprint.standards.food.Cattle.Herd(3, 650, 200, 24_997);
        assertThat(1 - herd.meatShare(850)).isCloseTo(0.794615, within(1e-6));
        assertThat(1 - herd.meatShare(200)).isCloseTo(0.951674, within(1e-6));
        work.climate("rearing,piece,2000", "after,piece,1000")
                .file("products.csv", "product,unit,rules", "beef,kg,food-beverage")
                .file("cattle.csv", CATTLE, "beef,cull-cow,rearing,,after,3,650,200,24997,290,")
                .run();
        assertThat(Double.parseDouble(work.result("beef").get("climate_change")))
                .isCloseTo(4.864722, within(1e-6));
        work.file("cattle.csv", CATTLE, "beef,cull-cow,rearing,,after,3,650,200,5000,290,");
        expectError("bad-allocation cattle.csv I2");
    }

    @Test
    void phosphorusFollowsTheFixedShareOrTheDetailedModel() throws IOException {
        work.file("products.csv", "product,unit,rules", "oats,kg,food-beverage")
                .file("fertilisers.csv", "activity,type,n_kg,p_kg", "oats,npk,0,2");
        runClean();
        work.expect("oats", "eutrophication_freshwater", 0.1);
        work.file("fertilisers.csv", "activity,type,n_kg,p_kg", "oats,npk,1,0")
                .file("phosphorus-losses.csv", "activity,area_ha,mineral,slurry,solid_manure", "oats,1,80,0,0");
        runClean();
        work.expect("oats", "eutrophication_freshwater", 0.53 + (0.07 + 0.175 * 1.2) * 95 / 31 * 0.33);
    }

    @Test
    void riceNeedsItsOwnMethane() throws IOException {
        work.file("products.csv", "product,unit,rules", "rice,kg,food-beverage")
                .file("rice.csv", "activity,area_ha,days,water,methane_kg", "rice,0.0002,120,irrigated,0.03");
        runClean();
        work.expectClimate("rice", 0.81);
        work.file("rice.csv", "activity,area_ha,days,water,methane_kg", "rice,0.0002,120,irrigated,");
        expectError("missing-value rice.csv E2");
    }

    @Test
    void aWrongKeyTwoYearsOfPricesAndAnIdleModuleAreRefused() throws IOException {
        process("slaughter,,", List.of("a,800,kg,", "b,200,kg,"), "a,,,4,5,6", "b,,,4,5,");
        expectError("missing-value co-products.csv G3");
        process("milling,,", List.of("a,800,kg,9", "b,200,kg,1"), "a,,,,,");
        work.file("activities.csv", "activity,allocation", "plant,economic");
        assertThat(work.run()).isOne();
        assertThat(work.err).contains("activities.csv B2", "prescribe the key mass");
        work.file("activities.csv", "activity,allocation", "plant,mass")
                .file("inputs-a.csv", "activity,item,amount,unit,module", "a,load,1,kg,B3");
        expectError("excluded-stage inputs-a.csv E2");
    }

    @Test
    void noCreditMisspellingOrKnownPriceSlipsPastTheKey() throws IOException {
        process("intercropped-coffee,,", List.of("a,800,kg,", "b,500,kg,"), "a,arabica,,,,", "bb,banana,,,,");
        expectError("unknown-output co-products.csv B3");
        process("crop-and-straw,,", List.of("a,800,kg,", "b,500,kg,"), "a,wheat,,0.2,,", "b,straw,,0.1,,");
        expectError("missing-value outputs.csv E2");
        process("milling,,", List.of("a,800,kg,"), "a,,,,,");
        work.file("outputs.csv", "activity,item,amount,unit,substitutes", "plant,a,800,kg,", "plant,b,200,kg,load");
        expectError("wrong-key outputs.csv E3");
    }

    @Test
    void theDetailedPhosphorusModelReplacesTheShareOnlyForItsOwnOutput() throws IOException {
        process("other,,", List.of("b,1,kg,", "a,1,kg,"), "a,,,,,");
        work.file("activities.csv", "activity,allocation", "plant,mass")
                .file("fertilisers.csv", "activity,type,n_kg,p_kg,for", "plant,npk,0,100,a", "plant,npk,0,100,b")
                .file("phosphorus-losses.csv", "activity,area_ha,mineral,slurry,solid_manure,for", "plant,1,80,0,0,b")
                .run();
        work.expect("a", "eutrophication_freshwater", 0.05 * 100);
    }

    @Test
    void riceWithNoMethaneFailsAFinding() throws IOException {
        process("other,,", List.of("a,1,kg,"), "a,,,,,");
        work.file("crops.csv", "activity,kind", "plant,rice").run();
        assertThat(verdict("a", "Food PCR 4.9.3")).isEqualTo("fail");
    }
}
