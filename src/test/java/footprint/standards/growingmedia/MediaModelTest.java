package footprint.standards.growingmedia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.basics.method.Indicator;
import footprint.input.sheet.Unreadable;
import footprint.interpretation.uncertainty.Sensitivity;
import footprint.standards.allocation.AllocationRule;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Masses, peat sites and allocation under the growing media guideline. */
class MediaModelTest extends MediaCase {

    @Test
    void theManualsExampleIsReproduced() throws IOException, Unreadable {
        input.climate("peat,m3,10", "fibre,kg,0.1", "lime,kg,0.5", "power,kWh,0.4", "road,tkm,0.1")
                .file("roles.csv", "role,dataset", "truck,road")
                .file("products.csv", "product,unit,rules", "mix,m3,growing-media")
                .file("mixes.csv", "product,application,density_kg_m3,moisture", "mix,pot plants,154,50%")
                .file(
                        "constituents.csv",
                        CONSTITUENTS,
                        "mix,peat,peat,50%,200,50%,EE,50",
                        "mix,fibre,wood,50%,80,50%,DE,")
                .file("additives.csv", "product,item,kg_m3,limestone", "mix,lime,4,100%")
                .file("utilities.csv", "product,item,amount,unit,made_m3", "mix,power,5000,kWh,1000")
                .file("transport.csv", "activity,mode,km", "mix,truck,100");

        // 15.48 / 0.99 + 100.83 + 1.76 = 118.23
        input.calculate()
                .expectClimate("mix", (5.5 + 4.4 + 2 + 2 + 1.58) / 0.99 + 0.55 * 50 * 44 / 12 + 4 * 0.12 * 44 / 12);
    }

    @Test
    void aMixsOwnMassSharesTheOverheadsAndConvertsItsUnit() throws IOException, Unreadable {
        input.file(
                        "products.csv",
                        PRODUCTS + ",site,group,content_l",
                        MIX + ",plant,soils,",
                        "bag,piece,intermediate,growing-media,plant,soils,50")
                .file("mixes.csv", MIXES, "soils,potting,200,50%,0")
                .file(
                        "constituents.csv",
                        CONSTITUENTS,
                        "mix,peat,peat,100%,200,50%,FI,50",
                        "bag,peat,peat,100%,200,50%,FI,50")
                .file("additives.csv", "product,item,kg_m3", "bag,lime,100")
                .file("sites.csv", "site", "plant")
                .file("sales.csv", "product,produced,sold,unit", "mix,200,200,t", "bag,20000,20000,")
                .file("inputs.csv", "activity,item,amount,unit", "plant,power,10000,kWh");

        // 200 t of the mix and 20,000 bags of 15 kg share 5,000 kg CO2 eq, which is 0.01 a kg.
        var run = input.calculate();
        run.expectClimate("mix", 26 + 2);
        run.expectClimate("bag", 26 + 50 + 3);
    }

    @Test
    void aLiquidFertiliserIsDeclaredPerKilogramByItsAnalysis() throws IOException, Unreadable {
        input.file("products-more.csv", PRODUCTS, "liquid,l,intermediate,bio-based-fertiliser")
                .file(
                        "analyses.csv",
                        "product,basis,organic_c,n_total,p2o5,k2o,density_kg_m3",
                        "liquid,wet,2%,0.5%,0,0,1250")
                .file("inputs.csv", "activity,item,amount,unit", "liquid,power,1,kWh");

        input.calculate().expectClimate("liquid", 0.5 / 1.25);
    }

    @Test
    void aSecondMassThatDisagreesGetsAWarning() throws IOException, Unreadable {
        input.file("products.csv", PRODUCTS + ",mass_kg", MIX + ",201");
        assertThat(input.calculate().problems()).isEmpty();

        input.file("products.csv", PRODUCTS + ",mass_kg", MIX + ",250");
        assertThat(input.calculate().problems()).containsExactly("warning two-masses products.csv E2");
    }

    /** The mix needs 60 kg of dry matter, and one m3 of the harvest has 100. */
    @ParameterizedTest
    @CsvSource({"milled,1000,m3", "milled,200,t", "bought,1000,m3", "passed,1000,m3"})
    void peatIsTakenByItsDryMatterHoweverItIsBought(String item, String amount, String unit)
            throws IOException, Unreadable {
        bog(2024);
        fiveYears("outputs.csv", 2024, OUTPUTS, "bog,milled,%s,%s,@".formatted(amount, unit));
        input.file("mixes.csv", MIXES, "mix,potting,150,60%,0")
                .file("constituents.csv", CONSTITUENTS, "mix," + item + ",peat,100%,150,60%,FI,30");
        if (item.equals("bought")) {
            input.file("supply.csv", "item,from,share", "bought,milled,1");
        }
        if (item.equals("passed")) {
            input.file("products-more.csv", PRODUCTS, "passed,m3,intermediate,")
                    .file("inputs.csv", "activity,item,amount,unit", "passed,milled,1000,l");
        }

        input.calculate().expectClimate("mix", 0.6 * FIELD / 1000);
    }

    @Test
    void aSiteAndADatasetSupplyTheDryMatterTogether() throws IOException, Unreadable {
        bog(2024);
        input.file("mixes.csv", MIXES, "mix,potting,120,50%,0")
                .file("constituents.csv", CONSTITUENTS, "mix,milled,peat,100%,120,50%,FI,30")
                .file("supply.csv", "item,from,share", "milled,bog,0.5", "milled,peat,0.5");

        // One m3 bought has (100 + 60) / 2 kg of dry matter.
        input.calculate().expectClimate("mix", 60.0 / 80 * (FIELD / 1000 + 26) / 2);
    }

    @Test
    void theHarvestIsAFossilResourceUnlessARowGivesIt() throws IOException, Unreadable {
        bog(2024);
        assertThat(input.calculate().result("mix").total().get(Indicator.RESOURCE_USE_FOSSILS))
                .isCloseTo(200 * 8.4, within(1e-9));

        fiveYears("emissions.csv", 2024, "activity,flow,compartment,amount,unit,year", "bog,peat,resource,2000,GJ,@");
        assertThat(input.calculate().result("mix").total().get(Indicator.RESOURCE_USE_FOSSILS))
                .isCloseTo(2000, within(1e-9));
    }

    private void twoTypes(String blackRow) {
        bog(2024);
        fiveYears("peat-sites.csv", 2024, SITES + ",for", "bog,@,boreal,3,0.2,200,50%,forest,milled", blackRow);
        fiveYears("outputs.csv", 2024, OUTPUTS, "bog,milled,1000,m3,@", "bog,black,4000,m3,@");
        fiveYears("inputs.csv", 2024, "activity,item,amount,unit,year", "bog,diesel,400,l,@");
    }

    @Test
    void typesOfPeatShareDitchesAndFuelByArea() throws IOException, Unreadable {
        twoTypes("bog,@,boreal,1,0.2,300,50%,forest,black");

        var run = input.calculate();
        run.expectClimate("mix", (3 * FIELD + 0.75 * (0.2 * DITCH + 400 * 3)) / 1000);
        assertThat(run.result("mix").total().get(Indicator.RESOURCE_USE_FOSSILS))
                .isCloseTo(200 * 8.4, within(1e-9));
        assertThat(run.problems()).noneMatch(problem -> problem.startsWith("error"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bog,@,boreal,1,0.2,300,50%,forest,|error missing-value peat-sites.csv I3",
                "bog,@,boreal,1,0.1,300,50%,forest,black|error contradiction peat-sites.csv E3",
                "''|error missing-value outputs.csv B3"
            })
    void typesOfPeatThatDoNotFitAreRefused(String row, String problem) throws IOException, Unreadable {
        twoTypes(row);

        assertThat(input.calculate().problems()).contains(problem);
    }

    @Test
    void aSitesSharesMayBeGivenByHand() throws IOException, Unreadable {
        bog(2024);
        fiveYears("outputs.csv", 2024, OUTPUTS + ",share", "bog,milled,1000,m3,@,75%", "bog,black,4000,m3,@,25%");
        input.file("activities.csv", "activity,allocation", "bog,manual");

        input.calculate().expectClimate("mix", 0.75 * FIELD / 1000);
    }

    @Test
    void aMeasuredGasBesideTheSitesDefaultGetsAWarningUntilItIsExplained() throws IOException, Unreadable {
        bog(2024);
        input.file(
                "emissions.csv",
                "activity,flow,compartment,amount,unit,year",
                "bog,methane (biogenic),air,5,kg,2024",
                "bog,ammonia,air,1,kg,2024");
        assertThat(input.calculate().problems()).containsExactly("warning counted-twice emissions.csv B2");

        input.file("overlaps.csv", "activity,flow,measured", "bog,methane (biogenic),replaces");
        assertThat(input.calculate().problems()).isEmpty();
    }

    @Test
    void aMeasuredStackBesideAFurnaceGetsAWarning() throws IOException, Unreadable {
        input.file("furnaces.csv", "activity,carbonate_co2_kg", "mix,5")
                .file("emissions.csv", "activity,flow,compartment,amount,unit", "mix,carbon dioxide (fossil),air,9,kg");

        assertThat(input.calculate().problems()).containsExactly("warning counted-twice emissions.csv B2");
    }

    private void pith(String mill) {
        input.file("products-more.csv", PRODUCTS, "pith,kg,intermediate,growing-media")
                .file(
                        "coir.csv",
                        "activity,part,item,grown_in,processed_in,buffering,fibre_price,pith_price",
                        "pith,pith,%s,LK,LK,none,4,1".formatted(mill));
    }

    @Test
    void aMillThatIsCountedTwiceGetsAWarning() throws IOException, Unreadable {
        pith("milling");
        input.file("outputs.csv", "activity,item,amount,unit", "mill,milling,100,kg")
                .file("inputs.csv", "activity,item,amount,unit", "pith,milling,1,kg")
                .file(
                        "emissions.csv",
                        "activity,flow,compartment,amount,unit",
                        "mill,ammonia,air,1,kg",
                        "pith,ammonia,air,0.01,kg");

        assertThat(input.calculate().problems())
                .containsExactlyInAnyOrder(
                        "warning counted-twice emissions.csv B3", "warning counted-twice inputs.csv B2");
    }

    private List<Double> byMass(String product) throws IOException, Unreadable {
        var run = input.calculate();
        return Sensitivity.of(run.model(), run.solutions()).apply(run.product(product)).stream()
                .filter(row -> row.rule() == AllocationRule.MASS
                        && row.chosen().product().id().equals(product))
                .map(row -> row.other().total().get(Indicator.CLIMATE_CHANGE))
                .toList();
    }

    @Test
    void aPrescribedKeyIsTriedAgainstMassForTheProductsThatUseIt() throws IOException, Unreadable {
        input.file("products-more.csv", PRODUCTS, "pith,kg,intermediate,growing-media", "fibre,kg,intermediate,")
                .file("activities.csv", "activity,allocation", "mill,mass")
                .file("outputs.csv", "activity,item,amount,unit,price", "mill,pith,200,kg,0.1", "mill,fibre,100,kg,0.6")
                .file("inputs.csv", "activity,item,amount,unit", "mill,husk,300,kg");

        input.calculate().expectClimate("pith", 60 * 0.25 / 200);
        assertThat(byMass("pith"))
                .satisfiesExactly(climate -> assertThat(climate).isCloseTo(0.2, within(1e-12)));
        assertThat(byMass("fibre")).isEmpty();
    }

    @Test
    void theCoirTableIsTriedAgainstMassToo() throws IOException, Unreadable {
        pith("husk");

        input.calculate().expectClimate("pith", 0.2 / 2);
        assertThat(byMass("pith"))
                .satisfiesExactly(climate -> assertThat(climate).isCloseTo(0.2, within(1e-12)));
    }

    @Test
    void aConstituentThatIsAComponentMustShowItsUnit() throws IOException, Unreadable {
        input.file("constituents.csv", CONSTITUENTS, "mix,fibre,wood,100%,200,50%,FI,")
                .file("inputs.csv", "activity,item,amount,unit", "fibre,power,2,kWh");
        assertThat(input.calculate().problems()).contains("error ambiguous-unit inputs.csv A2");

        input.file("products-more.csv", "product,unit,kind", "fibre,kg,intermediate");
        input.calculate().expectClimate("mix", 200 * 2 * 0.5);
    }
}
