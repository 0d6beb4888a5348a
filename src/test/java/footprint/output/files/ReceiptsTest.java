package footprint.output.files;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.Containers;
import footprint.WorkspaceCase;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A receipt is sent to a supplier, so nothing in it may come from another file. */
class ReceiptsTest extends WorkspaceCase {
    private String receipt(String file) throws IOException {
        return Files.readString(work.output.resolve("portfolio/receipts/" + file + ".txt"));
    }

    private String messageOf(String code) throws IOException {
        return work.rows("problems.csv").stream()
                .filter(row -> row.get("code").equals(code))
                .findFirst()
                .orElseThrow()
                .get("message");
    }

    @Test
    void aRepeatedRowNamesNeitherTheOtherFileNorItsSheet() throws IOException {
        work.climate("co2,kg,1")
                .file("products.csv", "product,unit", "chair,kg")
                .file("zeta/inputs-of-this-year.csv", "activity,item,amount,unit", "chair,co2,2,kg");
        Files.write(
                work.place("rival.xlsx"),
                Containers.XLSX.write(
                        "inputs Rival Farm",
                        List.of(List.of("activity", "item", "amount", "unit"), List.of("chair", "co2", 1.0, "kg"))));

        work.run();

        assertThat(messageOf("repeated-row")).contains("Rival Farm");
        assertThat(receipt("zeta/inputs-of-this-year.csv"))
                .contains("NOT ACCEPTED", "Correct cell B2, which holds 'co2'", "We already have this row")
                .doesNotContainIgnoringCase("rival");
    }

    private String outlierAmong(int rivals) throws IOException {
        work.climate("feed,kg,1", "soap,kg,1")
                .file("products.csv", "product,unit", "cheese,kg")
                .file("inputs.csv", "activity,item,amount,unit", "cheese,milk,10,kg")
                .file(
                        "population.csv",
                        "item,activity,production,unit",
                        "milk,a,100,t",
                        "milk,b,100,t",
                        "milk,c,100,t",
                        "milk,d,100,t")
                .file(
                        "outputs.csv",
                        "activity,item,amount,unit",
                        "a,milk,100,t",
                        "b,milk,100,t",
                        "c,milk,100,t",
                        "d,milk,100,t")
                .file(
                        "inputs-rivals.csv",
                        "activity,item,amount,unit",
                        "a,feed,%d,t\nb,feed,%1$d,t\nc,feed,%1$d,t".formatted(rivals),
                        "a,soap,5,kg",
                        "b,soap,5,kg",
                        "c,soap,5,kg")
                .file("inputs-d.csv", "activity,item,amount,unit", "d,feed,50,kg", "d,soap,5,kg")
                .run();
        assertThat(messageOf("outlier")).contains("median");
        return receipt("inputs-d.csv");
    }

    @Test
    void anOutliersReceiptIsTheSameWhateverItsRivalsAnswer() throws IOException {
        assertThat(outlierAmong(49)).contains("Check cell C2", "unusual").isEqualTo(outlierAmong(731));
    }

    @Test
    void aValueIsQuotedOnlyIfTheFileHoldsIt() {
        var elsewhere = Problem.error(
                "unit-mismatch", new Cell("a.csv", "", 2, 1), "Rival's blend", "Rival's blend is measured in kg.");
        var unheardOf = Problem.error("a-later-check", new Cell("a.csv", "", 3, 1), "17.5", "Rival reports 17.5.");

        assertThat(new Receipt("a.csv", "", List.of(elsewhere, unheardOf), false, Set.of("feed")).text())
                .contains("Correct cell B2:", "Correct cell B3:", "We could not use this as it stands")
                .doesNotContain("Rival", "17.5");
        assertThat(new Receipt("a.csv", "1", List.of(unheardOf.asWarning()), false, Set.of()).text())
                .contains("ACCEPTED", "This was read")
                .doesNotContain("could not use", "Rival");
    }

    @Test
    void anUnansweredQuestionnaireIsNotCalledAcceptedAndBorrowedNamesAreNamed() throws IOException {
        outlierAmong(49);
        work.climate("feed,kg,1", "soap,kg,1", "secret mix,kg,1")
                .file("inputs-a.csv", "activity,item,amount,unit", "a,secret mix,1,kg")
                .file("inputs-d.csv", "activity,item,amount,unit", "d,feed,,kg")
                .run();
        assertThat(receipt("inputs-d.csv")).contains("NOT COMPLETE");

        work.job = "sampling";
        work.run("sampling");

        assertThat(work.problems("warning")).anyMatch(line -> line.startsWith("borrowed-questions outputs.csv"));
        assertThat(messageOf("borrowed-questions")).contains("secret mix").doesNotContain("feed");
    }
}
