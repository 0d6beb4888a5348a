package footprint.standards.growingmedia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.RulesCase;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrowingMediaTest extends RulesCase {
    private static final String MIXES = "product,application,density_kg_m3,moisture,indoor_years,distribution_loss";
    private static final String CONSTITUENTS =
            "product,item,kind,share,density_kg_m3,moisture,origin,carbon_kg_m3,no_data";
    private static final String PEAT = "mix,peat,peat,50%,200,50%,EE,50,";

    /** The guideline's example in 5.1.1: halves at 80 and 200 kg per m3 come to 140. Measured at 154, the mixing loss is 10%. */
    private void mix(String kind, String indoorYears, String loss) throws IOException {
        work.climate("peat,m3,10", "fibre,kg,0.1", "lime,kg,0.5", "npk,kg,2", "power,kWh,0.4")
                .file("products.csv", "product,unit,kind,rules", "mix,m3,%s,growing-media".formatted(kind))
                .file("mixes.csv", MIXES, "mix,pot plants,154,50%%,%s,%s".formatted(indoorYears, loss))
                .file("constituents.csv", CONSTITUENTS, PEAT, "mix,fibre,wood,50%,80,50%,DE,,");
    }

    @Test
    void aConsumersMixCountsItsPeatLimeAndNitrogen() throws IOException {
        mix("final", "", "0");
        work.file("additives.csv", "product,item,kg_m3,n_synthetic,limestone", "mix,lime,4,,100%", "mix,npk,1,14%,")
                .file(
                        "utilities.csv",
                        "product,item,amount,unit,made_m3,for_constituents,explanation",
                        "mix,power,6000,kWh,1000,1000,metered");
        runClean();
        double constituents = 0.55 * 10 + 0.55 * 80 * 0.1 + 4 * 0.5 + 2;
        double use =
                0.55 * 50 * 44 / 12 + 4 * 0.12 * 44 / 12 + 0.14 * (0.01 + 0.11 * 0.01 + 0.24 * 0.011) * 44 / 28 * 273;
        work.expectClimate("mix", constituents + 5 * 0.4 + use);
        assertThat(part("mix", "part", "constituents")).isCloseTo(constituents, within(1e-9));
        assertThat(part("mix", "part", "processing")).isCloseTo(2, within(1e-9));
        assertThat(part("mix", "part", "use")).isCloseTo(use, within(1e-9));
        assertThat(additional("mix", "mixing loss")).isCloseTo(0.1, within(1e-12));
        assertThat(work.rows("hand-over.csv"))
                .anySatisfy(
                        row -> assertThat(row.toList()).containsExactly("mix", "bulk density", "159.0", "kg per m3"));
    }

    @Test
    void aGrowersUseStandsBesideTheTotal() throws IOException {
        mix("intermediate", "2", "0");
        runClean();
        work.expectClimate("mix", 5.5 + 4.4);
        assertThat(part("mix", "beside", "use")).isCloseTo(27.5 * 0.1 * 44 / 12, within(1e-9));
        assertThat(part("mix", "beside", "end-of-life")).isCloseTo(27.5 * 0.9 * 44 / 12, within(1e-9));
    }

    /** 0.55 m3 of peat go from 10 to 12, and 1% is lost. */
    @Test
    void aChangedDatasetIsTheOnlyCauseOfAChange() throws IOException {
        mix("final", "", "");
        runClean();
        work.climate("peat,m3,12", "fibre,kg,0.1");
        runClean();
        assertThat(work.rows("changes.csv")).singleElement().satisfies(row -> {
            assertThat(row.get("cause")).isEqualTo("dataset");
            assertThat(Double.parseDouble(row.get("climate_change"))).isCloseTo(0.55 * 2 / 0.99, within(1e-9));
        });
    }

    @Test
    void onePercentIsLostInDistributionByDefault() throws IOException {
        mix("final", "", "");
        runClean();
        work.expectClimate("mix", 9.9 / 0.99 + 27.5 * 44 / 12);
    }

    @Test
    void theRestStandsInForUnderATenthWithoutData() throws IOException {
        mix("intermediate", "", "0");
        work.file(
                "constituents.csv",
                CONSTITUENTS,
                "mix,peat,peat,95%,154,50%,EE,50,",
                "mix,clay,other,5%,154,5%,DE,,yes");
        runClean();
        work.expectClimate("mix", 10);
        work.file(
                "constituents.csv",
                CONSTITUENTS,
                "mix,peat,peat,90%,154,50%,EE,50,",
                "mix,clay,other,10%,154,5%,DE,,yes");
        expectError("too-much-cut-off constituents.csv I3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mix,fibre,wood,49%,80,50%,DE,,|shares constituents.csv D2",
                "mix,fibre,wood,50%,80,100%,DE,,|out-of-range constituents.csv F3",
                "mix,fibre,peat,50%,80,50%,DE,,|missing-value constituents.csv"
            })
    void aFaultyRecipeIsRefused(String row, String error) throws IOException {
        mix("final", "", "0");
        work.file("constituents.csv", CONSTITUENTS, PEAT, row);
        assertThat(work.run()).isOne();
        assertThat(work.problems("error")).singleElement().asString().startsWith(error);
        assertThat(work.withStatus("withheld")).containsExactly("mix");
    }

    private void peatSite(int years) throws IOException {
        work.file("products.csv", "product,unit,kind,rules", "peat,m3,intermediate,growing-media")
                .file("outputs.csv", rows("activity,item,amount,unit,year", "bog,peat,1000,m3,%d", years))
                .file(
                        "peat-sites.csv",
                        rows(
                                "activity,year,climate,harvested_ha,ditches_ha,density_kg_m3,moisture,land_history",
                                "bog,%d,boreal,2,0.1,200,50%%,drained in 1970",
                                years));
    }

    private static String[] rows(String header, String row, int years) {
        return Stream.concat(
                        Stream.of(header), IntStream.range(2020, 2020 + years).mapToObj(row::formatted))
                .toArray(String[]::new);
    }

    @Test
    void aPeatSiteNeedsFiveYears() throws IOException {
        peatSite(5);
        runClean();
        work.expectClimate(
                "peat",
                (2 * ((2.8 + 0.12) * 1000 * 44 / 12 + 2500) + (2 * 6.1 + 0.1 * 542) * 29.8 + 2 * 0.3 * 44 / 28 * 273)
                        / 1000);
        peatSite(4);
        expectError("too-few-years peat-sites.csv B5");
    }

    @Test
    void coirCompostAndStoneWoolHaveTheirOwnModels() throws IOException {
        work.climate("husk,kg,0.3")
                .file(
                        "products.csv",
                        "product,unit,kind,rules",
                        "pith,kg,intermediate,growing-media",
                        "compost,kg,intermediate,growing-media",
                        "wool,kg,intermediate,growing-media")
                .file(
                        "coir.csv",
                        "activity,part,item,grown_in,processed_in,buffering,fibre_price,pith_price",
                        "pith,pith,husk,LK,LK,none,4,1")
                .file("composting.csv", "activity,system,input_t,basis", "compost,open,0.002,wet")
                .file("furnaces.csv", "activity,carbonate_carbon_kg", "wool,0.03");
        runClean();
        work.expectClimate("pith", 0.3 / (4.0 / 3 + 2.0 / 3));
        work.expectClimate("compost", 0.002 * (2.54 * 27 + 0.12 * 273));
        work.expectClimate("wool", 0.11);
    }

    private static final String SITE =
            "activity,year,climate,harvested_ha,ditches_ha,density_kg_m3,moisture,land_history,";

    /** Appendix I: 31 years of one hectare with 5% ditches and no stockpile, in t CO2 eq by the factors of EF 3.1; with the IPCC's factors and with Latvia's. */
    @ParameterizedTest
    @CsvSource({"2.8,6.1,0.3,366.57", "1.09,16.7,0.5,184.65"})
    void theHarvestOfAppendixOneIsReproduced(double carbon, double methane, double nitrousOxide, double tonnes)
            throws IOException {
        peatSite(5);
        work.file("peat-sites.csv", rows(SITE + "comment", "bog,%d,boreal,1,0.05,200,50%%,old,", 5))
                .file(
                        "parameters.csv",
                        "parameter,value,source",
                        "peat.stockpile,0,appendix",
                        "peat.carbon," + carbon + ",appendix",
                        "peat.methane.field," + methane + ",appendix",
                        "peat.nitrous-oxide," + nitrousOxide + ",appendix");
        assertThat(work.run()).as(work.err).isZero();
        assertThat(31 * Double.parseDouble(work.result("peat").get("climate_change")))
                .isCloseTo(tonnes, within(0.01));
    }

    /** Clearing 4 t of carbon gives 14.67 t of CO2, over 20 years. Half a metre of peat left above the water holds 250 t of carbon, shared over 30. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void clearingAndAbandonmentAreSpreadOverTheirYears(int rowsThatSaySo) throws IOException {
        peatSite(5);
        String[] site = rows(
                SITE + "converted_ha,converted_in,carbon_loss_kg_ha,water_table_m,carbon_kg_m3,water_emissions",
                "bog,%d,temperate,1,0,200,50%%,forest,,,,,,yes",
                5);
        IntStream.rangeClosed(1, rowsThatSaySo)
                .forEach(row -> site[row] = site[row].replace(",,,,,,", ",1,2015,4000,0.5,50,"));
        work.file("peat-sites.csv", site);
        runClean();
        work.expect("peat", "climate_change_land_use", 4 * 44.0 / 12 / 20);
        work.expect(
                "peat",
                "climate_change_fossil",
                (2.8 + 0.31 + 250.0 / 30) * 44 / 12 + 2.5 + (6.1 * 29.8 + 0.3 * 44 / 28 * 273) / 1000);
        work.expect("peat", "eutrophication_freshwater", 0.2 * 0.0058);
    }

    @Test
    void aBagIsDeclaredPerCubicMetreAndWeighedWithoutWhatWasAdded() throws IOException {
        mix("final", "", "0");
        work.file("products.csv", "product,unit,content_l,rules", "mix,piece,50,growing-media")
                .file(
                        "mixes.csv",
                        "product,application,density_kg_m3,moisture,measured_on,added_water_kg,distribution_loss,p_to_water",
                        "mix,pots,165,50%,finished-goods,10,0,10%")
                .file(
                        "constituents.csv",
                        "product,item,kind,share,density_kg_m3,moisture,origin,produced_moisture",
                        "mix,fibre,wood,100%,140,50%,DE,30%")
                .file("additives.csv", "product,item,kg_m3,phosphorus", "mix,npk,1,20%");
        runClean();
        work.expect("mix", "amount", 1);
        work.expectClimate("mix", 154 * 0.5 / 0.7 * 0.1 + 2);
        work.expect("mix", "eutrophication_freshwater", 0.2 * 0.1);
        assertThat(verdict("mix", "GMEFG 5.4.1")).isEqualTo("fail");
        assertThat(verdict("mix", "GMEFG 4.1.3")).isEqualTo("fail");
    }

    @Test
    void barkSharesTheSawmillByValueAndEnclosedCompostingHasItsOwnFactors() throws IOException {
        work.climate("logs,kg,1")
                .file("products.csv", "product,unit,kind,rules", "bark,kg,intermediate,growing-media")
                .file("outputs.csv", "activity,item,amount,unit,price", "mill,bark,100,kg,1", "mill,boards,300,kg,3")
                .file("inputs.csv", "activity,item,amount,unit", "mill,logs,500,kg")
                .file("composting.csv", "activity,system,input_t,basis", "bark,enclosed,0.001,wet");
        runClean();
        work.expectClimate("bark", 0.5 + 0.001 * (0.761 * 27 + 0.079 * 273));
        work.file("activities.csv", "activity,allocation", "mill,mass");
        assertThat(work.run()).isOne();
        assertThat(work.err).contains("activities.csv B2", "allocates by value");
    }

    @Test
    void aPlantsPackagingEndsWithTheGrowersMix() throws IOException {
        mix("intermediate", "", "0");
        work.file("materials.csv", "material,virgin,r3,incineration", "film,npk,1,lime")
                .file("outputs.csv", "activity,item,amount,unit", "plant,mix,100,m3")
                .file("inputs.csv", "activity,item,amount,unit,fate", "plant,film,100,kg,packaging")
                .run();
        work.expectClimate("mix", 9.9 + 2 + 0.5);
    }

    @Test
    void aRewettedConstituentIsBoughtByItsMassWhereItsMakerGivesOne() throws IOException {
        mix("intermediate", "", "0");
        work.file(
                        "constituents.csv",
                        "product,item,kind,share,density_kg_m3,moisture,origin,produced_moisture",
                        "mix,coir,coir,100%,154,80%,LK,20%")
                .file("outputs.csv", "activity,item,amount,unit,mass_kg", "mill,coir,1,m3,500")
                .file("inputs.csv", "activity,item,amount,unit", "mill,npk,250,kg")
                .run();
        work.expectClimate("mix", 154 * 0.2 / 0.8 / 500 * 250 * 2);
    }

    @Test
    void aMassBillDoesNotExcuseAFaultyRecipe() throws IOException {
        mix("intermediate", "", "0");
        work.file("mixes.csv", "product,application,density_kg_m3,moisture,mass_bill", "mix,slabs,154,50%,yes")
                .file("constituents.csv", CONSTITUENTS, PEAT);
        expectError("shares constituents.csv D2");
    }
}
