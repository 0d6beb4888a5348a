package footprint.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.Containers;
import footprint.WorkspaceCase;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One supplier's file, however large or faulty, leaves the chair to be published. */
class LargeFilesTest extends WorkspaceCase {
    @BeforeEach
    void aChairAndATable() throws IOException {
        work.climate("co2,kg,1")
                .file("products.csv", "product,unit", "chair,kg", "table,kg")
                .file("inputs.csv", "activity,item,amount,unit", "chair,co2,2,kg");
    }

    private void supplier(String file, int rows, IntFunction<String> row) throws IOException {
        work.file(
                file,
                "activity,item,amount,unit",
                "table,co2,1,kg",
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n")));
    }

    @Test
    void filesThatDoNotFitInMemoryAreRefusedByName() throws Exception {
        supplier("inputs-long.csv", 5_000_000, i -> ",");
        supplier("inputs-valid.csv", 600_000, i -> "table,co2,0." + i + ",kg");
        work.file(
                "products-many.csv",
                "product,unit",
                IntStream.range(0, 150_000).mapToObj(i -> "p" + i + ",kg").collect(Collectors.joining("\n")));
        work.javaOptions.add("-Xmx160m");

        assertThat(work.start(folder.resolve("log"), "run").waitFor())
                .as(Files.readString(folder.resolve("log")))
                .isOne();

        assertThat(folder.resolve("log"))
                .content()
                .contains(
                        "inputs-long.csv: The file has more than 5,000,000 rows",
                        "inputs-valid.csv: The file is too large to read in",
                        "products-many.csv: The file is too large");
        assertThat(work.withStatus("incomplete")).containsExactly("chair");
        work.expectClimate("chair", 2);
    }

    @ParameterizedTest
    @CsvSource({"999,missing-value acme.xlsx C3 C1001 999,withheld", "1000,filled-down acme.xlsx D3 D1002 1000,complete"
    })
    void aUnitFilledDownIsListedOnceWithItsRange(int count, String listed, String table) throws IOException {
        var rows = new ArrayList<List<Object>>(
                List.of(List.of("activity", "item", "amount", "unit"), List.of("table", "co2", 1.0, "kg")));
        rows.addAll(Collections.nCopies(count, List.of("", "", "", "kg")));
        Files.write(work.place("acme.xlsx"), Containers.XLSX.write("inputs", rows));

        work.run();

        assertThat(work.rows("problems.csv"))
                .hasSizeLessThanOrEqualTo(3)
                .extracting(row -> String.join(
                        " ", row.get("code"), row.get("file"), row.get("cell"), row.get("last_cell"), row.get("count")))
                .contains(listed);
        assertThat(work.err).containsPattern("all [\\d,]+ cells from .3 to ." + (count + 2));
        assertThat(work.output.resolve("portfolio/receipts/acme.xlsx.txt"))
                .content()
                .containsPattern("from .3 to ." + (count + 2));
        work.expectClimate("chair", 2);
        assertThat(work.result("table").get("status")).isEqualTo(table);
    }

    @Test
    void aWholeRowFilledDownCountsEachTimeAndIsListedWithItsRange() throws IOException {
        supplier("inputs-more.csv", 1200, i -> "table,co2,2,kg");

        work.run();

        work.expectClimate("table", 1 + 1200 * 2);
        assertThat(work.err).contains("delete its copies", "1,200 cells from A3 to A1202");
    }

    @Test
    void aProductInTheMiddleOfAFoldedProblemIsStillExplained() throws IOException {
        work.file(
                "products-more.csv",
                "product,unit",
                IntStream.range(0, 30).mapToObj(i -> "p" + i + ",kg").collect(Collectors.joining("\n")));
        supplier("inputs-more.csv", 30, i -> "p%d,co2,1,kg\np%1$d,unobtainium,1,kg".formatted(i));

        work.run();

        assertThat(work.problems("error")).containsExactly("unknown-item inputs-more.csv B4");
        assertThat(work.err).contains("This holds for 30 cells like it from B4 to B62");
        assertThat(work.command("explain", "p10")).isZero();
        assertThat(work.out).contains("B24: No item, material or dataset");
    }

    @Test
    void pastTwentyThousandDifferentProblemsOfAKindTheRestAreOne() {
        var problems = new Problems();
        IntStream.rangeClosed(1, 20_100)
                .forEach(row -> problems.warn("any", new Cell("a.csv", "", row, 0), "value " + row, "Wrong."));
        var again = new Problems();
        again.addAll(problems.list());

        assertThat(again.list()).hasSize(20_001).isEqualTo(problems.list());
        assertThat(again.list().get(20_000).range()).isEqualTo(" This holds for all 100 cells from A20001 to A20100.");
    }

    @Test
    void aRoleThatManyLikeRowsLackIsStillOfferedForConfirming() throws IOException {
        work.file(
                "transport.csv",
                "activity,mode,km,mass_kg,period",
                IntStream.range(0, 25)
                        .mapToObj(i -> "table,train,100,1,trip " + i)
                        .collect(Collectors.joining("\n")));

        work.run();

        assertThat(work.problems("error")).containsOnlyOnce("unbound-role transport.csv A2");
        assertThat(work.rows("roles-to-confirm.csv"))
                .extracting(row -> row.get("role"))
                .containsExactly("train");
    }
}
