package footprint.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.WorkspaceCase;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

class ToDoTest extends WorkspaceCase {
    private String list() throws IOException {
        String page = Files.readString(work.output.resolve("portfolio/report/index.html"));
        return StringUtils.substringBetween(page, "id=\"to-do\"", "problems.csv");
    }

    @Test
    void theCauseThatFreesMostProductsComesFirst() throws IOException {
        // The misspelt flour holds five breads back through their dough, and one of them has a second fault.
        work.climate("flour,kg,1")
                .file("products.csv", "product,unit", "a,kg", "b,kg", "c,kg", "d,kg", "e,kg", "cake,kg", "bun,kg")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "cake,flour,1,cups",
                        "bun,flour,1,cups",
                        "e,flour,1,cups",
                        "dough,fluor,1,kg",
                        "a,dough,1,kg",
                        "b,dough,1,kg",
                        "c,dough,1,kg",
                        "d,dough,1,kg",
                        "e,dough,1,kg")
                .file("outputs.csv", "activity,item,amount,unit", "dough,dough,1,kg")
                .run();
        assertThat(list())
                .containsSubsequence(
                        "Names that match no item",
                        "Frees 4 products, and is one of several causes for 1 more",
                        "fluor",
                        "inputs.csv B5",
                        "Units that are unknown",
                        "Frees 2 products",
                        "cups");
    }

    @Test
    void aGapCountsOnlyInADatasetThatIsUsed() throws IOException {
        work.file("background/datasets.csv", "dataset,unit", "used,kg", "idle,kg")
                .file(
                        "background/emissions.csv",
                        "activity,flow,compartment,amount,unit",
                        "used,carbon dioxide (fossil),air,1,kg")
                .file("background/datasets-more.csv", "dataset,unit,climate_change", "partial,kg,1", "spare,kg,2")
                .file("products.csv", "product,unit", "bread,kg")
                .file("inputs.csv", "activity,item,amount,unit", "bread,used,1,kg", "bread,partial,1,kg")
                .run();
        assertThat(list()).contains("Frees 1 product", "partial").doesNotContain("idle", "spare");
    }
}
