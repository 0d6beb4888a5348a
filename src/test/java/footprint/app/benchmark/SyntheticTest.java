package footprint.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.WorkspaceCase;
import footprint.basics.method.BuiltInMethod;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The benchmark itself is no test, but what it times must be a sound portfolio. */
class SyntheticTest extends WorkspaceCase {
    @ParameterizedTest
    @EnumSource(Synthetic.Background.class)
    void everyKindOfBackgroundGivesCompleteProducts(Synthetic.Background kind) throws IOException {
        var portfolio = new Synthetic(1, work.input, 20);
        portfolio.write(kind, BuiltInMethod.EF_3_1);
        portfolio.write(3, 10);
        portfolio.addLifeCycle(3);

        assertThat(work.run("--set", "report=false", "--set", "datasets=false"))
                .as(work.err)
                .isZero();
        assertThat(work.withStatus("complete")).containsExactly("P0", "P1", "P2");
        assertThat(work.rows("defaults.csv").toString())
                .contains("inbound.csv", "delivery.csv", "storage.csv", "losses.csv");
    }

    @Test
    void workbooksGiveWhatTheirCsvFilesDo() throws IOException {
        var portfolio = new Synthetic(1, work.input, 20);
        portfolio.write(Synthetic.Background.TABLE, BuiltInMethod.EF_3_1);
        portfolio.write(3, 10);
        portfolio.addLifeCycle(3);
        work.run("--set", "report=false", "--set", "datasets=false");
        String ofCsv = Files.readString(work.output.resolve("portfolio/results.csv"));
        Workbooks.convertAll(work.input);
        assertThat(work.run("--set", "report=false", "--set", "datasets=false"))
                .as(work.err)
                .isZero();
        assertThat(work.rows("files.csv"))
                .extracting(row -> row.get("file"))
                .contains("products.xlsx", "bills/inputs-0000.xlsx")
                .doesNotContain("products.csv");
        assertThat(work.output.resolve("portfolio/results.csv")).hasContent(ofCsv);
    }
}
