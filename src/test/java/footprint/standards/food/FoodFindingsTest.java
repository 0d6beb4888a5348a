package footprint.standards.food;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.standards.SectorCase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoodFindingsTest extends SectorCase {
    private static final String DECLARATIONS = "product,agriculture,fishing,";

    @BeforeEach
    void aFood() {
        input.climate("load,kg,1");
        table("products", "product,unit,rules;food,kg,food-beverage");
        table("inputs", "activity,item,amount,unit;food,load,95,kg");
    }

    @ParameterizedTest
    @CsvSource({
        "piece,0.5,2,23430,1 kg,pass",
        "piece,0.5,2,24310,1 l,pass",
        "kg,'','',24310,1 kg,fail",
        "l,'','',21650,1 l,fail",
        "l,0.9,'',21650,1 kg,pass",
        "l,1.03,'',22110,1 l,pass",
        "t,'','','',1 kg,pass"
    })
    void theCodeDecidesTheDeclaredUnit(String unit, String mass, String litres, String cpc, String per, String verdict)
            throws Exception {
        table(
                "products",
                "product,unit,mass_kg,content_l,rules;food,%s,%s,%s,food-beverage".formatted(unit, mass, litres));
        table("declarations", DECLARATIONS + "cpc;food,yes,no," + cpc);

        assertThat(profile("food").result().product().per()).isEqualTo(per);
        expectVerdict("food", "Food PCR 4.2", verdict);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.1 | complementary_applies | no | pass",
                "1.1 | complementary_applies | yes | fail",
                "1.1 | cpc | 23430 | not-checked",
                "2.2 | version_date,valid_until | 2025-01-01,2030-01-01 | pass",
                "2.2 | version_date,valid_until | 2025-01-01,2030-01-02 | fail",
                "6 | cpc | 23430 | pass",
                "6.4.7 | cpc | 23430 | pass"
            })
    void aDeclarationIsJudged(String section, String columns, String values, String verdict) throws Exception {
        table("declarations", DECLARATIONS + columns + ";food,no,no," + values);

        expectVerdict("food", "Food PCR " + section, verdict);
    }

    @ParameterizedTest
    @CsvSource({"bread,pass", "?,fail", "tbd,fail", "not applicable,fail"})
    void theProductIsDescribed(String function, String verdict) throws Exception {
        table(
                "declarations",
                DECLARATIONS
                        + "function,ingredients,nutrition,sales_unit,storage,shelf_life,electricity_mix;food,no,no,"
                        + function + ",not applicable".repeat(6));

        expectVerdict("food", "Food PCR 6.4", verdict);
    }

    @Test
    void aFieldInTheChainNeedsTheStatementOnLandUse() throws Exception {
        table("declarations", DECLARATIONS + "cpc;food,no,no,23430");
        table("fertilisers", "activity,type,n_kg;food,npk,1");

        expectVerdict("food", "Food PCR 6.4.7", "fail");
    }

    @Test
    void aSuppliersDeclarationIsNotTheBuyers() throws Exception {
        table("products", "product,unit,rules;food,kg,food-beverage;meal,kg,food-beverage");
        table("inputs-meal", "activity,item,amount,unit;meal,food,1,kg");
        table("declarations", DECLARATIONS + "version_date,valid_until;food,no,no,2025-01-01,2030-01-01");

        expectVerdict("meal", "Food PCR 6", "fail");
        expectVerdict("meal", "Food PCR 2.2", "none");
        expectVerdict("meal", "Food PCR 6.4.7", "none");
    }

    @ParameterizedTest
    @CsvSource({"5,pass", "5.1,fail"})
    void anIntermediateMeetsTheConditionsAndOmitsFivePercentAtMost(double omitted, String verdict) throws Exception {
        table("products", "product,unit,kind,rules;food,kg,intermediate,food-beverage");
        expectVerdict("food", "Food PCR 4.3", "not-checked");

        table("declarations", DECLARATIONS + "merged,unidentifiable;food,no,no,yes,yes");
        table("inputs", "activity,item,amount,unit,cut_off;food,load,95,kg,;food,load,%s,kg,small".formatted(omitted));
        expectVerdict("food", "Food PCR 4.3", verdict);
    }

    @ParameterizedTest
    @CsvSource({"milling,pass", "other,not-checked"})
    void everyProcessHasItsPrescribedKey(String second, String verdict) throws Exception {
        table("outputs", "activity,item,amount,unit;mill,food,8,kg;mill,bran,2,kg;dryer,grain,9,kg;dryer,husk,1,kg");
        table("inputs", "activity,item,amount,unit;mill,grain,10,kg;dryer,load,1,kg");
        table("activities", "activity,allocation;dryer,mass");
        table("processes", "activity,process;mill,milling;dryer," + second);

        expectVerdict("food", "Food PCR 4.6.1", verdict);
    }

    @ParameterizedTest
    @CsvSource({"0.03,pass", "0,fail"})
    void aFloodedFieldHasMethane(double methane, String verdict) throws Exception {
        table("crops", "activity,kind;food,rice");
        table("rice", "activity,area_ha,days,water,methane_kg;food,1,120,irrigated," + methane);

        expectVerdict("food", "Food PCR 4.9.3", verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        pass | activity,mode,km;food,truck,100             | film
        fail | activity,mode,km,mass_kg,stage;food,truck,100,0.9,distribution | film
        fail | activity,mode,km,item;food,truck,100,load   | film
        fail | activity,mode,km;food,truck,100             | load
        """)
    void allOfAFinalProductIsDeliveredAndAllItsPackagingEnds(String verdict, String legs, String lid) throws Exception {
        input.climate("load,kg,1", "road,tkm,1");
        table("roles", "role,dataset;truck,road");
        table("materials", "material,virgin,disposal;film,load,load");
        table(
                "inputs",
                "activity,item,amount,unit,fate;food,load,1,kg,;food,film,20,g,packaging;food,%s,1,g,packaging"
                        .formatted(lid));
        table("transport", legs);

        expectVerdict("food", "Food PCR 4.3", verdict);
    }

    @ParameterizedTest
    @CsvSource({"2024,Auction,pass", "2023,Auction,fail", "'',Auction,not-checked", "2024,tbd,fail"})
    void everyPriceIsRecentAndHasItsSource(String year, String source, String verdict) throws Exception {
        table("outputs", "activity,item,amount,unit,year;dryer,food,9,kg,2025;dryer,stalks,1,kg,2025");
        table("inputs", "activity,item,amount,unit;dryer,load,10,kg");
        table("processes", "activity,process;dryer,infusion");
        table(
                "co-products",
                "activity,output,price_1,price_2,price_3,price_year,reference;dryer,food,3,3,3,2025,Auction;dryer,stalks,1,1,1,%s,%s"
                        .formatted(year, source));

        expectVerdict("food", "Food PCR 4.6.1", verdict);
    }

    @ParameterizedTest
    @CsvSource({"95,pass", "94,fail"})
    void allThatIsBoughtIsBroughtToTheFactory(int kilograms, String verdict) throws Exception {
        input.climate("load,kg,1", "road,tkm,1");
        table("roles", "role,dataset;truck,road");
        table("transport", "activity,mode,km,mass_kg;food,truck,100," + kilograms);

        expectVerdict("food", "Food PCR 4.3.1.1", verdict);
    }
}
