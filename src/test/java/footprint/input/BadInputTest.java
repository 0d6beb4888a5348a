package footprint.input;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.WorkspaceCase;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest extends WorkspaceCase {
    @BeforeEach
    void addGoodProduct() throws IOException {
        work.climate("steel,kg,2")
                .file("products.csv", "product,unit", "good,kg", "chair,kg", "set,kg")
                .file(
                        "inputs-good.csv",
                        "activity,item,amount,unit",
                        "good,steel,1,kg",
                        "set,chair,1,kg",
                        "chair,steel,1,kg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        inputs-b.csv    | activity,item,amount,unit,period ~ chair,steel,1,kgg,b     | unknown-unit inputs-b.csv D2
        inputs-b.csv    | activity,item,amount,unit,period ~ chair,steel,1,ton,b     | unknown-unit inputs-b.csv D2
        inputs-b.csv    | activity,item,amount,unit,period ~ chair,steel,1,m3,b      | unit-mismatch inputs-b.csv D2
        inputs-b.csv    | activity,item,amount,unit ~ chair,stel,1,kg                | unknown-item inputs-b.csv B2
        inputs-b.csv    | activity,item,amount,unit ~ chiar,steel,1,kg               | unknown-activity inputs-b.csv A2
        inputs-b.csv    | activity,item,amount,unit ~ chair,steel,2,kg               | repeated-row inputs-good.csv B4
        inputs-b.csv    | activity,item,amount,unit ~ chair,steel,n/a,kg             | bad-number inputs-b.csv C2
        inputs-b.csv    | activity,item,amount,unit ~ chair,steel,,kg                | missing-value inputs-b.csv C2
        inputs-b.csv    | activity;item;amount;unit ~ chair;steel;1,500;kg           | bad-number inputs-b.csv C2
        inputs-b.csv    | activity,item,unit,amount ~ chair,steel,kg,1,5             | extra-value inputs-b.csv E2
        inputs-b.csv    | activity,item,amount ~ chair,steel,1                       | missing-column inputs-b.csv A1
        inputs-b.csv    | activity,item,amount,unit,stage ~ chair,steel,1,kg,later   | unknown-choice inputs-b.csv E2
        bill.csv        | activity,item,amount,unit ~ chair,steel,1,kg               | ambiguous-table bill.csv A1
        emissions.csv   | activity,flow,amount,unit ~ chair,unobtainium,1,kg         | unknown-flow emissions.csv B2
        emissions.csv   | activity,flow,amount,unit ~ chair,phosphorus,1,kg          | ambiguous-flow emissions.csv B2
        activities.csv  | activity,location ~ chair,Germny                           | unknown-location activities.csv B2
        products-b.csv  | product,unit ~ Chair,piece                                 | defined-twice products-b.csv A2
        inputs-b.csv    | activity,item,amount,unit,year ~ chair,steel,1,kg,24       | out-of-range inputs-b.csv E2
        inputs-b.csv    | activity,item,unit,amount, ~ chair,steel,kg,1,5            | extra-value inputs-b.csv E2
        activities.csv  | activity,location ~ chiar,DE                               | unknown-id activities.csv A2
        supply.csv      | item,from,share ~ chiar,steel,1                            | unknown-id supply.csv A2
        supply.csv      | item,from,share ~ chair,steel,0.9                          | shares supply.csv C2
        outputs.csv     | activity,item,amount,unit ~ chair,chair,50,kg              | per-required inputs-good.csv A4
        outputs.csv     | activity,item,amount,unit ~ shop,chair,0,kg                | zero-output outputs.csv C2
        outputs.csv     | activity,item,amount,unit ~ shop,chair,5,kg ~ shop,x,1,kg  | no-rows outputs.csv A2
        """)
    void anErrorNamesItsCellAndWithholdsOnlyWhatItTouches(String file, String content, String error)
            throws IOException {
        work.file(file, content.split(" ~ "));

        assertThat(work.run()).isOne();

        assertThat(work.problems("error")).containsExactly(error);
        assertThat(work.withStatus("withheld")).containsExactly("chair", "set");
        assertThat(work.result("chair").get("climate_change")).isEmpty();
        work.expectClimate("good", 2);
    }

    @Test
    void allFaultsOfARowComeInOneRun() throws IOException {
        work.file("inputs-b.csv", "activity,item,amount,unit", "chair,stel,x,kgg");

        assertThat(work.run()).isOne();

        assertThat(work.problems("error"))
                .containsExactly(
                        "unknown-item inputs-b.csv B2", "bad-number inputs-b.csv C2", "unknown-unit inputs-b.csv D2");
        assertThat(work.err).contains("'stel'", "Did you mean 'steel'?");
    }

    @Test
    void aFaultyDatasetIsAnErrorOnlyOnceItIsUsed() throws IOException {
        work.climate("steel,kg,2", "glue,kg,lots");
        work.file("background/datasets-b.csv", "dataset,unit", "tar,kg")
                .file("background/emissions.csv", "activity,flow,amount,unit", "tar,smoke,1,kg");
        assertThat(work.run()).isZero();

        work.file("inputs-b.csv", "activity,item,amount,unit", "set,glue,1,kg", "set,tar,1,kg");
        assertThat(work.run()).isOne();
        assertThat(work.problems("error"))
                .contains("bad-number background/datasets.csv C3", "unknown-flow background/emissions.csv B2");
        assertThat(work.withStatus("withheld")).containsExactly("set");
    }

    @Test
    void anUnreadableFileWithholdsWhatItLastFedOrElseMakesAllIncomplete() throws IOException {
        work.file("inputs-b.csv", "activity,item,amount,unit", "\0\0\0\0,1,kg");
        assertThat(work.run()).isOne();
        assertThat(work.withStatus("incomplete")).containsExactly("chair", "good", "set");

        work.file("inputs-b.csv", "activity,item,amount,unit", "set,steel,1,kg")
                .file("products-b.csv", "product,unit", "desk,kg")
                .file("supply.csv", "item,from,share", "desk,steel,1");
        assertThat(work.run()).isZero();

        work.file("inputs-b.csv", "\"").file("products-b.csv", "\"");
        for (int night = 0; night < 2; night++) {
            assertThat(work.run()).isOne();
            assertThat(work.withStatus("withheld")).containsExactly("desk", "set");
            assertThat(work.withStatus("complete")).containsExactly("chair", "good");
        }
    }

    @Test
    void aCopyCountsOnceAndLockFilesNotAtAll() throws IOException {
        Files.copy(work.input.resolve("inputs-good.csv"), work.place("inputs-good (1).csv"));
        work.file("~$inputs.xlsx", "locked");

        assertThat(work.run()).isZero();

        work.expectClimate("good", 2);
        assertThat(work.problems("warning")).containsExactly("duplicate-file inputs-good (1).csv");
    }

    @Test
    void textNeverBecomesAFormulaOrSteersTheTerminal() throws IOException {
        work.file("products-b.csv", "product,name,unit", "a\u001b[2Jb,=1+1,kg");

        assertThat(work.run()).isOne();

        assertThat(work.result("a\u001b[2Jb").get("name")).isEqualTo("'=1+1");
        assertThat(work.out + work.err).doesNotContain("\u001b");
    }

    @Test
    void outputsAYearAheadOfTheirBurdensAreNotFree() throws IOException {
        work.file("outputs.csv", "activity,item,amount,unit,year", "shop,chair,5,kg,2024", "shop,chair,5,kg,2025")
                .file("inputs-b.csv", "activity,item,amount,unit,year", "shop,steel,9,kg,2024");

        assertThat(work.run()).isOne();

        assertThat(work.withStatus("withheld")).containsExactly("chair", "set");
    }

    @Test
    void aBlankInADatasetsInventoryWithholdsItsUsers() throws IOException {
        work.file("background/datasets-b.csv", "dataset,unit", "tar,kg")
                .file("inputs-b.csv", "activity,item,amount,unit", "set,tar,1,kg")
                .file(
                        "background/emissions.csv",
                        "activity,flow,compartment,amount,unit",
                        "tar,ammonia,air,1,kg",
                        "tar,nitrate,water,,kg");

        assertThat(work.run()).isOne();

        assertThat(work.withStatus("withheld")).containsExactly("set");
    }
}
