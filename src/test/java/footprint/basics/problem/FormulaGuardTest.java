package footprint.basics.problem;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.WorkspaceCase;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FormulaGuardTest extends WorkspaceCase {
    private static final String LETTERS = "=+-@;,\"' \t\r\nx5";

    @Test
    void noCutOfAnyTextStartsAFormulaAndTheTextComesBack() {
        var random = new Random(22);
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(random.nextInt(1, 8), 0, LETTERS.length())
                    .mapToObj(at -> LETTERS.substring(at, at + 1))
                    .collect(Collectors.joining());

            String guarded = FormulaGuard.put(text, true);

            assertThat(guarded).as(text).doesNotContainPattern("\\A[=+@-]|[;\\t\\r\\n]\"*[=+@-]");
            assertThat(FormulaGuard.takeOff(guarded)).isEqualTo(text);
        }
    }

    @Test
    void aSuppliersTextIsNoFormulaInAnyFileAndItsMappingStillWorks() throws IOException {
        work.climate("co2,kg,1")
                .file("products.csv", "product,unit,name", "chair,kg,a;@SUM(1)")
                .file("inputs.csv", "activity,item,amount,unit", "chair,x;=6*7;,2,kg");

        assertThat(work.run()).isOne();

        for (String file : List.of("problems.csv", "results.csv", "mappings-to-confirm.csv")) {
            assertThat(work.output.resolve("portfolio").resolve(file))
                    .content()
                    .contains(";'")
                    .doesNotContain(";=", ";@");
        }
        work.file(
                "mappings-to-confirm.csv",
                "name,to",
                work.rows("mappings-to-confirm.csv").get(0).get("name") + ",co2");
        assertThat(work.run()).as(work.err).isZero();
        work.expectClimate("chair", 2);
    }
}
