package footprint.interpretation.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.MemoryInput;
import footprint.app.pipeline.Portfolio;
import footprint.basics.method.Indicator;
import footprint.basics.method.Substances;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** For each finding of the PEF method, input that passes and input that nearly does. */
class EarnedPassTest {
    private static final String INPUTS = "activity,item,amount,unit";
    private final MemoryInput input = new MemoryInput()
            .climate("a,kg,1", "b,kg,2", "power,kWh,1", "part,piece,1")
            .file("products.csv", "product,unit", "x,kg")
            .file("inputs.csv", INPUTS, "x,a,1,kg", "x,power,1,kWh");

    private String finding(String section) throws Exception {
        return FindingLines.of(input, "x", section.isEmpty() ? "" : "PEF " + section);
    }

    private void study(String field, String value) {
        input.file(
                "study.csv",
                Stream.concat(
                                Stream.of("product,field,value"),
                                Stream.of(
                                                "application reasons audience commissioner verifier what how-much how-well how-long limitations biodiversity capital-goods validation-statement"
                                                        .split(" "))
                                        .map(each -> "*,%s,%s"
                                                .formatted(each, each.equals(field) ? value : "A real answer")))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource({
        "3.1,audience,Customers,pass",
        "3.1,audience,TBD,fail",
        "3.1,verifier,none,fail",
        "3.2,limitations,None,pass",
        "3.2,how-much,1,pass",
        "3.2,how-well,?,fail",
        "3.2,biodiversity,n/a,fail",
        "4.4.4,capital-goods,The mould dominates,pass",
        "4.4.4,capital-goods,yes,fail",
        "8,verifier,An institute,pass",
        "8,verifier,not yet,not-checked",
        "8,validation-statement,to follow,not-checked"
    })
    void aFillerStatesNothing(String section, String field, String value, String verdict) throws Exception {
        study(field, value);
        input.file("inputs.csv", INPUTS + ",service_life", "x,a,1,kg,", "x,part,1,piece,10");
        assertThat(finding(section)).startsWith(verdict + ":");
    }

    @Test
    void oneMissingCategoryOfSixteenFails() throws Exception {
        assertThat(finding("3.2.3")).startsWith("pass");
        input.file(
                        "background/more.csv",
                        "dataset,unit,"
                                + Indicator.CATEGORIES.stream()
                                        .limit(15)
                                        .map(Indicator::column)
                                        .collect(Collectors.joining(",")),
                        "c,kg" + ",1".repeat(15))
                .file("inputs.csv", INPUTS, "x,a,1,kg", "x,c,0.001,kg");
        assertThat(finding("3.2.3")).startsWith("fail");
    }

    @ParameterizedTest
    @CsvSource({"0,pass", "0.4,pass", "1.5,fail", "'',fail"})
    void anIntermediateStatesItsBiogenicCarbon(String carbon, String verdict) throws Exception {
        assertThat(finding("3.2.4.2")).isEmpty();
        input.file("products.csv", "product,unit,kind,biogenic_carbon_kg", "x,kg,intermediate," + carbon);
        assertThat(finding("3.2.4.2")).startsWith(verdict);
    }

    @ParameterizedTest
    @CsvSource({"0.1,pass", "'',fail"})
    void allocatedCarbonNeedsEveryCoproducts(String other, String verdict) throws Exception {
        input.file("products.csv", "product,unit,kind,biogenic_carbon_kg", "x,kg,intermediate,0.4")
                .file("activities.csv", "activity,allocation", "mill,mass")
                .file("outputs.csv", INPUTS + ",biogenic_carbon_kg", "mill,x,1,kg,0.4", "mill,y,1,kg," + other)
                .file("inputs.csv", INPUTS, "mill,a,2,kg", "mill,power,1,kWh");
        assertThat(finding("3.2.4.2")).startsWith(verdict);
    }

    @ParameterizedTest
    @CsvSource({"0.97,pass:", "0.96,not-checked: Its bill of materials accounts for only 96.0%"})
    void theBillAccountsForTheProductsMass(double kilograms, String expected) throws Exception {
        input.file("inputs.csv", INPUTS, "x,a," + kilograms + ",kg", "x,power,1,kWh");
        assertThat(finding("4.6.1")).startsWith(expected);
        input.file("inputs.csv", INPUTS, "x,kit,1,piece", "kit,a," + kilograms + ",kg", "x,power,1,kWh");
        assertThat(finding("4.6.1")).startsWith(expected);
    }

    @Test
    void aComponentExplainsNoMoreThanItsOwnBill() throws Exception {
        input.file("inputs.csv", INPUTS, "x,dough,1,kg", "x,power,1,kWh", "dough,a,0.6,kg");
        assertThat(finding("4.6.1")).contains("only 60.0% of its mass");
    }

    @Test
    void anInputOfUnknownMassMayBeTheRest() throws Exception {
        input.file("inputs.csv", INPUTS, "x,a,0.1,kg", "x,part,1,piece", "x,power,1,kWh");
        assertThat(finding("4.6.1")).startsWith("pass");
    }

    @ParameterizedTest
    @CsvSource({"1,pass:", "0,at 1 of its 2 makers: south"})
    void everyMakerHasBothStages(int power, String expected) throws Exception {
        input.file("activities.csv", "activity,own", "north,yes", "south,yes")
                .file("outputs.csv", INPUTS, "north,x,1,kg", "south,x,99,kg")
                .file(
                        "inputs.csv",
                        INPUTS,
                        "north,a,1,kg",
                        "north,power,1,kWh",
                        "south,a,99,kg",
                        "south,b,1,kg",
                        "south,power," + power + ",kWh");
        assertThat(finding("4.6.1")).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ef|11|pass:",
                "ilcd-entry-level|10|pass:",
                "ilcd-entry-level|11|make 11.0% of the single score",
                "ilcd-entry-level|11|: c. Commission guidance of July 2026",
                "''|1|not-checked: Datasets that make 1.0% of the single score do not say whether they are EF-compliant: c.",
                "other|1|fail:"
            })
    void everyDatasetIsCompliant(String compliance, int percent, String expected) throws Exception {
        String scores = ",kg,1" + ",0".repeat(15);
        input.file(
                        "background/datasets.csv",
                        "dataset,compliance,unit,"
                                + Indicator.CATEGORIES.stream()
                                        .map(Indicator::column)
                                        .collect(Collectors.joining(",")),
                        "a,ef" + scores,
                        "c," + compliance + scores)
                .file("inputs.csv", INPUTS, "x,a," + (100 - percent) + ",kg", "x,c," + percent + ",kg");
        assertThat(finding("4.6.3")).contains(expected);
    }

    @ParameterizedTest
    @CsvSource({"A trace only,false", "x,true", "no,true"})
    void aCutOffNeedsAReason(String reason, boolean fails) throws Exception {
        input.file("inputs.csv", INPUTS + ",cut_off", "x,a,1,kg,", "x,b,0.001,kg," + reason);
        assertThat(finding("4.6.4").contains("fail:")).isEqualTo(fails);
    }

    @ParameterizedTest
    @CsvSource({
        "4.4.8.9,yes,claimed,pass:",
        "4.4.8.9,'',claimed,'90.0% of the mass (steel, 9 kg)'",
        "4.4.8.8,yes,claimed,pass:",
        "4.4.8.8,yes,'','90.0% of the mass (steel, 9 kg)'"
    })
    void everyMaterialIsDeclared(String section, String recyclable, String scrap, String expected) throws Exception {
        input.file(
                        "materials.csv",
                        "material,virgin,recycled,recycling,disposal,r1,r2,recyclable,scrap_option",
                        "tin,b,a,a,a,0.5,0.5,yes,claimed",
                        "steel,b,a,a,a,0.5,0.5," + recyclable + "," + scrap)
                .file("inputs.csv", INPUTS, "x,tin,1,kg", "x,steel,9,kg");
        assertThat(finding(section)).contains(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "dairy,true,pass",
        "dairy,false,fail",
        "dairy-default,false,pass",
        "dairy-default,true,fail",
        "mass,true,fail"
    })
    void aFarmsRuleFollowsItsData(String rule, boolean ownData, String verdict) throws Exception {
        input.file(
                        "activities.csv",
                        "activity,allocation,justification",
                        "farm," + rule + ",The herd cannot be subdivided")
                .file(
                        "outputs.csv",
                        INPUTS + ",role,fat,protein",
                        "farm,milk,1000,kg,milk,4,3.3",
                        "farm,cows,20,kg,live-weight,,")
                .file("inputs.csv", INPUTS, "x,milk,1,kg", "farm,a,500,kg", ownData ? "farm,power,50,kWh" : "");
        assertThat(finding("4.5")).startsWith(verdict);
    }

    @ParameterizedTest
    @CsvSource({"pigs,true,pass", "pigs,false,fail", "pigs-default,true,pass", "economic,true,pass"})
    void aPigFarmWithItsOwnDataMayChoose(String rule, boolean ownData, String verdict) throws Exception {
        input.file("activities.csv", "activity,allocation,justification", "farm," + rule + ",As the method says")
                .file("outputs.csv", INPUTS + ",role,price", "farm,piglets,200,kg,piglets,5", "farm,sow,80,kg,sow,1")
                .file("inputs.csv", INPUTS, "x,piglets,1,kg", "farm,a,500,kg", ownData ? "farm,power,50,kWh" : "");
        assertThat(finding("4.5")).startsWith(verdict);
    }

    @ParameterizedTest
    @CsvSource({"No physical relation holds,pass", "tbd,fail", "-,fail"})
    void aKeyNeedsARealJustification(String reason, String verdict) throws Exception {
        input.file("activities.csv", "activity,allocation,justification", "mill,economic," + reason)
                .file("outputs.csv", INPUTS + ",price", "mill,x,1,kg,2", "mill,y,1,kg,1")
                .file("inputs.csv", INPUTS, "mill,a,2,kg", "mill,power,1,kWh");
        assertThat(finding("4.5")).startsWith(verdict);
    }

    @Test
    void nothingPassesOnAWithheldProduct() throws Exception {
        input.file("inputs.csv", INPUTS + ",cut_off", "x,a,1,kg,", "x,b,0.001,kg,A trace only", "x,nothing,1,kg,");
        assertThat(finding("")).contains("withheld").doesNotContain("pass:");
    }

    @ParameterizedTest
    @CsvSource({"1,pass", "0,fail"})
    void mandatoryDataMustBeInUse(int amount, String verdict) throws Exception {
        input.file("outputs.csv", INPUTS, "farm,milk,1,kg")
                .file("inputs.csv", INPUTS, "x,a,1,kg", "x,milk," + amount + ",kg", "farm,a,1,kg", "farm,b,1,kg");
        var rules = new CategoryRules(
                "Ours", Set.of("x"), List.of("milk"), Set.of(), true, Double.NaN, Double.NaN, Double.NaN);
        assertThat(FindingLines.of(rules.findings(input.calculate().result("x")), "PEF A.4.4.1"))
                .startsWith(verdict);
    }

    @Test
    void aProductsOwnBillIsRated() throws Exception {
        input.file("inputs.csv", INPUTS + ",ter,ger,tir,p", "x,a,50,kg,1,1,1,2", "x,power,40,kWh,2,1,2,2");
        Portfolio portfolio = FindingLines.portfolio(input);
        assertThat(portfolio
                        .profile(portfolio.products().get(0))
                        .ownData()
                        .get(0)
                        .ratings()
                        .overall())
                .isCloseTo((50 * 1.25 + 40 * 1.75) / 90, within(1e-12));
    }

    @Test
    void aNegativeEmissionGetsAWarning() throws Exception {
        input.file("emissions.csv", "activity,flow,amount,unit,compartment", "x,carbon dioxide (fossil),-0.5,kg,air");
        assertThat(input.calculate().problems()).containsExactly("warning negative-emission emissions.csv C2");
    }

    @ParameterizedTest
    @CsvSource({"HFC-134,false", "HFC-143b,false", "HCFC-134a,false", "HFC-134a x,true"})
    void anotherGasIsNoSpellingOfThisOne(String name, boolean offered) {
        assertThat(Substances.thatMayBe(name, List.of("hfc-134a")).isEmpty()).isNotEqualTo(offered);
    }

    @ParameterizedTest
    @CsvSource({"'',''", "a,not-checked"})
    void recyclateThatReplacesAnotherMaterialNeedsEvidence(String substitutes, String expected) throws Exception {
        input.file(
                        "materials.csv",
                        "material,virgin,recycling,disposal,r2,substitutes",
                        "tin,b,a,a,0.01," + substitutes)
                .file("inputs.csv", INPUTS, "x,tin,1,kg");
        assertThat(finding("4.4.8.11").split(":")[0]).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"-0.49,''", "-0.51,not-checked"})
    void aNegativeTotalLeavesTheRelevantStagesOpen(double credit, String expected) throws Exception {
        input.climate("a,kg,1", "credit,kg," + credit).file("inputs.csv", INPUTS, "x,a,1,kg", "x,credit,2,kg");
        assertThat(finding("6.3.2").split(":")[0]).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"b,pass", "a,fail"})
    void categoryRulesAllowOnlyTheirOwnCutOffs(String allowed, String verdict) throws Exception {
        input.file("inputs.csv", INPUTS + ",cut_off", "x,a,1,kg,", "x,b,0.001,kg,A trace only");
        var rules = new CategoryRules(
                "Ours", Set.of("x"), List.of(), Set.of(allowed), true, Double.NaN, Double.NaN, Double.NaN);
        assertThat(FindingLines.of(rules.findings(input.calculate().result("x")), "PEF A.4.4.3"))
                .startsWith(verdict);
    }

    @ParameterizedTest
    @CsvSource({"true,2,pass", "false,2,fail", "false,4,pass"})
    void categoryRulesThatForbidSamplingNeedEverySite(boolean allowed, int answered, String verdict) throws Exception {
        BiFunction<String, String, String[]> forSites = (titles, row) -> Stream.concat(
                        Stream.of(titles),
                        IntStream.range(0, titles.contains("production") ? 4 : answered)
                                .mapToObj(row::formatted))
                .toArray(String[]::new);
        input.file("population.csv", forSites.apply("item,activity,production,unit", "milk,farm%d,100,kg"))
                .file("outputs.csv", forSites.apply(INPUTS, "farm%d,milk,100,kg"))
                .file("inputs-farms.csv", forSites.apply(INPUTS, "farm%d,a,50,kg"))
                .file("inputs.csv", INPUTS, "x,milk,1,kg");
        var rules = new CategoryRules(
                "Ours", Set.of("x"), List.of(), Set.of(), allowed, Double.NaN, Double.NaN, Double.NaN);
        assertThat(FindingLines.of(rules.findings(input.calculate().result("x")), "PEF A.4.2.5"))
                .startsWith(verdict);
    }
}
