package footprint.standards.fertiliser;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.standards.SectorCase;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FertiliserPlantTest extends SectorCase {
    private static final String FEEDSTOCKS =
            "activity,name,amount,unit,price,item,mineral;plant,manure,5000,t,0,,;plant,straw,1000,t,40,straw,";
    private static final String ANALYSES = "product,basis,organic_c,n_total,n_mineral,n_organic,p2o5,k2o";
    private static final String BOOKS = "activity,item,total,unit,months,normal_operation;";
    private static final double PER_KG_N = 44.0 / 28 * 273;

    @BeforeEach
    void pellets() {
        input.climate("straw,kg,0.2", "electricity,kWh,0.4", "diesel,l,3", "free,kg,0");
        table(
                "products",
                "product,unit,kind,rules;pellets,t,,bio-based-fertiliser;spread,ha,service,bio-based-fertiliser");
        table("outputs", "activity,item,amount,unit;plant,pellets,2000,t");
        table("inputs", "activity,item,amount,unit;plant,electricity,500,MWh");
        table("feedstocks", FEEDSTOCKS);
        table("composting", "activity,system,input_t,basis;plant,open,6000,wet");
        table("analyses", ANALYSES + ";pellets,wet,30%,4%,1%,3%,0,0");
        table("applications", "product,item,kg_ha,method,climate;spread,pellets,1000,broadcast,wet");
    }

    @Test
    void theManualsExampleHolds() throws Exception {
        assertThat(profile("pellets").result().product().per()).isEqualTo("1 kg");
        expectParts(
                "pellets", Map.of("raw materials", 0.1, "manufacturing", 0.62056, "total", 0.72056, "kg N", 18.014));
        expectParts("spread", Map.of("fertiliser", 720.56, "field use", 184.2984, "total", 904.8584));
    }

    /** The direct factor, plus 0.21 or 0.11 x 0.01 for what volatilises, plus 0.24 x 0.011 for what leaches. */
    @ParameterizedTest
    @CsvSource({
        "4%,0,lime,0.01974,false",
        "1%,3%,lime,0.01074,false",
        "1%,3%,urea,0.02074,true",
        "1%,3%,premix,0.02074,true",
        "0,4%,premix,0.01074,false"
    })
    void theAnalysisAndTheIngredientsGiveTheFormOfNitrogen(
            String mineral, String organic, String additive, double factor, boolean warns) throws Exception {
        table("analyses", ANALYSES + ";pellets,wet,30%%,4%%,%s,%s,0,0".formatted(mineral, organic));
        table("feedstocks", FEEDSTOCKS + ";plant,%s,10,t,300,free,yes".formatted(additive));

        expectParts("spread", Map.of("field use", 40 * factor * PER_KG_N));
        assertThat(input.calculate().problems().contains("warning mineral-nitrogen applications.csv A2"))
                .isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plant,electricity,500000,kWh,12,yes | pass",
                "plant,electricity,510,MWh,12,yes | fail",
                "plant,electricity,500,MWh,11,yes | fail",
                "plant,electricity,500,MWh,12,no | fail",
                "plant,electricity,500,MWh,12,yes;plant,diesel,90,l,12,yes | fail"
            })
    void theRowsAddUpToTheBooksOfANormalYear(String books, String verdict) throws Exception {
        expectVerdict("pellets", "Novafert 6.2", "not-checked");

        table("plant-books", BOOKS + books);
        expectVerdict("pellets", "Novafert 6.2", verdict);
    }

    @Test
    void whatALineTakesPerUnitCountsInTheBalance() throws Exception {
        table("inputs", "activity,item,amount,unit;plant,electricity,300,MWh;pellets,electricity,100,kWh");
        table("plant-books", BOOKS + "plant,electricity,500,MWh,12,yes");
        expectVerdict("pellets", "Novafert 6.2", "pass");

        table("inputs-fuel", "activity,item,amount,unit;plant,diesel,90,l");
        expectVerdict("pellets", "Novafert 6.2", "not-checked");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "inputs: activity,item,amount,unit,period;plant,electricity,250,MWh,Q1;plant,electricity,250,MWh,Q2",
                "inputs: activity,item,amount,unit;plant,electricity,0,MWh"
            })
    void partOfAYearOrNoEnergyFails(String rows) throws Exception {
        tables(rows);

        expectVerdict("pellets", "Novafert 6.2", "fail");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5.2.1 | pass |",
                "5.2.1 | not-checked | inputs-more: activity,item,amount,unit;plant,free,9,t",
                "5.2.1 | not-checked | feedstocks: activity,name,amount,unit,price;plant,manure,1,t,0",
                "2 | pass | markets: product,country,share;pellets,NL,99%;pellets,NO,1%",
                "2 | fail | markets: product,country,share;pellets,NL,99%;pellets,US,1%",
                "3.3 | pass |",
                "3.3 | fail | products: product,unit,kind,reference_amount,rules;pellets,t,,2,bio-based-fertiliser;spread,ha,service,,bio-based-fertiliser",
                "5.2 | pass | outputs: activity,item,amount,unit,price;plant,pellets,2000,t,300;plant,liquor,9,t,1"
            })
    void theGateResultIsJudged(String section, String verdict, @Nullable String change) throws Exception {
        tables(change);

        expectVerdict("pellets", "Novafert " + section, verdict);
    }

    @Test
    void aPlantThatNamesAnotherKeyIsWithheld() throws Exception {
        table("outputs", "activity,item,amount,unit,price;plant,pellets,2000,t,300;plant,liquor,9,t,1");
        table("activities", "activity,allocation;plant,mass");

        assertThat(input.calculate().problems()).contains("error wrong-key activities.csv B2");
    }

    @Test
    void aScreeningStudyAloneDoesNotPassTheDataNeeds() throws Exception {
        expectVerdict("pellets", "Novafert 4", "fail");

        table("study", "product,field,value;pellets,screening,Done on secondary data in 2024");
        expectVerdict("pellets", "Novafert 4", "not-checked");
    }

    @ParameterizedTest
    @CsvSource({"3,pass", "3.1,fail"})
    void threePercentMayBeCutOff(double omitted, String verdict) throws Exception {
        table(
                "inputs",
                "activity,item,amount,unit,cut_off;plant,electricity,97,MWh,;plant,electricity,%s,MWh,small"
                        .formatted(omitted));

        expectVerdict("pellets", "Novafert 3.4", verdict);
    }

    @ParameterizedTest
    @CsvSource({"3%,1,pass", "0,1,fail", "3%,'',not-checked"})
    void theAnalysisIsWholeAndTheProductsOwn(String organic, String iron, String verdict) throws Exception {
        table(
                "analyses",
                ANALYSES
                        + ",density_kg_m3,state,description,application_method,cu_mg_kg,zn_mg_kg,cr_mg_kg,mg_mg_kg,fe_mg_kg"
                        + ";pellets,wet,30%%,4%%,1%%,%s,0,0,600,solid,pellets,broadcast,1,1,1,1,%s"
                                .formatted(organic, iron));

        expectVerdict("pellets", "Novafert 3.5.1", verdict);
        expectVerdict("spread", "Novafert 3.5.1", "none");
    }

    @ParameterizedTest
    @CsvSource({"6,5,7.1,pass", "6,5,7.2,pass", "'',5,7.2,fail", "6,0,7.3,pass", "6,'',7.3,fail"})
    void anApplicationHasItsFuel(String euroClass, String spreading, String section, String verdict) throws Exception {
        table(
                "applications",
                "product,item,kg_ha,method,fuel,unit,delivery_per_t,reference,euro_class,spreading_per_ha;spread,pellets,1000,broadcast,diesel,l,2,fuel cards,%s,%s"
                        .formatted(euroClass, spreading));

        expectVerdict("spread", "Novafert " + section, verdict);
    }

    @Test
    void anotherProductsApplicationIsNoDose() throws Exception {
        table("products-more", "product,unit,kind,rules;season,ha,service,bio-based-fertiliser");
        table("inputs-more", "activity,item,amount,unit;season,spread,1,ha");

        expectVerdict("season", "Novafert 7.1", "fail");
        expectVerdict("season", "Novafert 7.2", "none");
    }

    @Test
    void everyFeedstockIsBroughtToThePlant() throws Exception {
        input.climate("straw,kg,0.2", "electricity,kWh,0.4", "road,tkm,0.1");
        table("roles", "role,dataset;truck,road");
        table("transport", "activity,mode,km,item;plant,truck,20,manure");
        expectVerdict("pellets", "Novafert 6.1", "fail");

        table("transport-straw", "activity,mode,km,item;plant,truck,80,straw");
        expectVerdict("pellets", "Novafert 6.1", "pass");
    }

    @Test
    void aFertiliserAndItsUreaAreFoundBehindTheSupplyTable() throws Exception {
        input.climate("straw,kg,0.2", "electricity,kWh,0.4", "urea,kg,0");
        table("supply", "item,from,share;booster,urea,1;dose,pellets,1");
        table("feedstocks", FEEDSTOCKS + ";plant,additive,10,t,300,booster,no");
        table("applications", "product,item,kg_ha,method,climate;spread,dose,1000,broadcast,wet");

        expectParts("spread", Map.of("field use", 40 * 0.02074 * PER_KG_N));
    }

    @Test
    void theBooksAreThoseOfThePlantsYear() throws Exception {
        table("outputs", "activity,item,amount,unit,year;plant,pellets,2000,t,2025");
        table(
                "plant-books",
                "activity,item,total,unit,months,normal_operation,year;plant,electricity,500,MWh,12,yes,2012");

        expectVerdict("pellets", "Novafert 6.2", "fail");
    }
}
