package footprint.standards.pef;

import footprint.standards.SectorCase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldFindingsTest extends SectorCase {
    private static final String LAND = "activity,area_ha,co2_t_per_ha,basis,reference,coverage,year;";

    @BeforeEach
    void threeYearsOfGrain() {
        input.climate("diesel,l,3");
        table("products", "product,unit;grain,t");
        table("activities", "activity,years;field,3");
        table("crops", "activity,kind,all_operations;field,annual,yes");
        harvests("2023 2024 2025");
    }

    private void harvests(String years) {
        table("outputs", "activity,item,amount,unit,year" + years.replaceAll(" ?(\\d+)", ";field,grain,1,t,$1"));
        table("inputs", "activity,item,amount,unit,year" + years.replaceAll(" ?(\\d+)", ";field,diesel,10,l,$1"));
    }

    @ParameterizedTest
    @CsvSource({
        "2023 2024 2025,'',2025,pass",
        "2021 2022 2023,'',2025,pass",
        "2020 2021 2022,'',2025,fail",
        "2022 2024 2025,'',2025,fail",
        "2017 2021 2025,4,2025,pass",
        "2016 2021 2025,4,2025,fail",
        "2024 2025,'',2025,fail"
    })
    void cropYearsAreRecentAndInARow(String years, String rotation, String study, String verdict) throws Exception {
        harvests(years);
        table("crops", "activity,kind,rotation_years;field,annual," + rotation);
        input.set("year", study);

        expectVerdict("grain", "PEF 4.4.1.3", verdict);
    }

    @Test
    void withNoYearInTheJobTheLatestInTheInputIsTheStudys() throws Exception {
        harvests("2013 2014 2015");
        table("inputs-grain", "activity,item,amount,unit,year;grain,diesel,1,l,2025");

        expectVerdict("grain", "PEF 4.4.1.3", "fail");
    }

    @Test
    void threeHarvestsWithOneYearsInputsAreOneYear() throws Exception {
        table("inputs", "activity,item,amount,unit;field,diesel,10,l");

        expectVerdict("grain", "PEF 4.4.1.3", "fail");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PEF 4.4.1.3", "PEF 4.4.1.9", "PEF 4.4.10.3"})
    void oneFieldsPassDoesNotStandForAnother(String rule) throws Exception {
        table("land-use-change", LAND + "field,1,0,former-use,land register,,");
        expectVerdict("grain", rule, "pass");

        table("inputs-grain", "activity,item,amount,unit;grain,seed,1,kg");
        table("outputs-plot", "activity,item,amount,unit;plot,seed,1,t");
        table("fertilisers", "activity,type,n_kg,p_kg;plot,npk,0,5");
        expectVerdict("grain", rule, "not-checked");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "field,1,2,growing-countries,x,90%, | pass",
                "field,1,2,growing-countries,x,89%, | fail",
                "field,0,2,former-use,x,, | not-checked"
            })
    void landUseChangeCoversTheField(String row, String verdict) throws Exception {
        table("land-use-change", LAND + row);

        expectVerdict("grain", "PEF 4.4.10.3", verdict);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "field,1,100,irrigated, | pass",
                "field,0,100,irrigated, | fail",
                "field,1,100,irrigated,2023;field,1,100,irrigated,2024;field,0,100,irrigated,2025 | fail"
            })
    void riceHasItsMethaneInEveryYear(String rows, String verdict) throws Exception {
        table("crops", "activity,kind;field,rice");
        table("rice", "activity,area_ha,days,water,year;" + rows);

        expectVerdict("grain", "PEF 4.4.1.7", verdict);
    }

    @ParameterizedTest
    @CsvSource({"10,yes,no,pass", "0,no,yes,pass", "10,no,no,not-checked", "0,yes,no,fail"})
    void fieldOperationsAreAllThereOrManual(int litres, String all, String manual, String verdict) throws Exception {
        table("crops", "activity,kind,all_operations,manual;field,annual,%s,%s".formatted(all, manual));
        table("inputs", "activity,item,amount,unit;field,diesel,%d,l".formatted(litres));

        expectVerdict("grain", "PEF 4.4.1.9", verdict);
    }
}
