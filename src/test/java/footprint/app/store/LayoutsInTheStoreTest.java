package footprint.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.Unwatched;
import footprint.WorkspaceCase;
import footprint.app.batch.Jobs;
import footprint.app.pipeline.InputFolder;
import footprint.app.pipeline.Outcome;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.SettingsParser;
import footprint.output.history.History;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the store remembers of a file, and whether two files are one, depends on how they are read. */
class LayoutsInTheStoreTest extends WorkspaceCase {
    private static final String[] EXPORT = {"Stoff;Menge", "co2;3"};

    @BeforeEach
    void twoProductsOfOneKilogram() throws IOException {
        work.climate("co2,kg,1", "glue,kg,1")
                .file("products.csv", "product,unit", "chair,kg", "table,kg")
                .file("inputs.csv", "activity,item,amount,unit", "chair,glue,1,kg", "table,glue,1,kg");
    }

    private void layout(String files, String activity) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("jobs/layouts")).resolve(files + ".yaml"),
                "table: inputs\nfiles: %s*\ncolumns: {item: Stoff, amount: Menge}\nvalues: {unit: kg, activity: %s}\n"
                        .formatted(files, activity));
    }

    private Outcome run() throws Exception {
        try (Store store = Store.own(OutputLock.take(work.output).orElseThrow(), "", Assertions::fail)) {
            return new Jobs(
                            BuiltInStandards.ALL,
                            SettingsParser.load(folder, "portfolio", Map.of("report", "false", "datasets", "false")),
                            InputFolder.scan(work.input),
                            store,
                            new Unwatched())
                    .run(new History(work.output, "portfolio"), null);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCorrectedLayoutDecidesWhomAnUnreadableFileWithholds(boolean runsBetween) throws Exception {
        layout("erp", "chair");
        work.file("erp.csv", EXPORT);
        run();
        layout("erp", "table");
        if (runsBetween) {
            run();
        }
        work.file("erp.csv", "\0\1\2\0\0\0\3");

        run();

        assertThat(work.withStatus("withheld")).containsExactly(runsBetween ? "table" : "chair");
        assertThat(work.withStatus(runsBetween ? "complete" : "incomplete"))
                .containsExactly(runsBetween ? "chair" : "table");
    }

    @Test
    void aLayoutForOtherFilesChangesNothing() throws Exception {
        layout("erp", "chair");
        work.file("erp.csv", EXPORT);
        run();
        layout("other", "table");
        work.file("erp.csv", "\0\1\2\0\0\0\3");

        run();

        assertThat(work.withStatus("complete")).containsExactly("table");
    }

    @Test
    void equalBytesCountTwiceUnderTwoLayoutsAndOnceUnderOne() throws Exception {
        layout("north", "chair");
        layout("south", "table");
        work.file("north.csv", EXPORT).file("south.csv", EXPORT).file("south-again.csv", EXPORT);

        // The second night takes the rows from the cache.
        for (int night = 0; night < 2; night++) {
            run();
            work.expectClimate("chair", 1 + 3);
            work.expectClimate("table", 1 + 3);
            assertThat(work.problems("warning"))
                    .filteredOn(line -> line.startsWith("duplicate"))
                    .containsExactly("duplicate-file south-again.csv");
        }
    }

    @Test
    void equalBytesCountTwiceWhereTheNameGivesTheProduct() throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("jobs/layouts")).resolve("bills.yaml"),
                "table: inputs\ncolumns: {item: Stoff, amount: Menge}\nvalues: {unit: kg}\nabove: {activity: file}\n");
        work.file("chair.csv", EXPORT).file("table.csv", EXPORT).file("table (1).csv", EXPORT);

        assertThat(run().diagnostics().errors()).isZero();

        work.expectClimate("chair", 1 + 3);
        work.expectClimate("table", 1 + 3);
    }

    @Test
    void aCheckTakesNoLockAndStillKnowsWhatAFileFed() throws Exception {
        work.file("inputs-more.csv", "activity,item,amount,unit", "table,co2,1,kg");
        run();
        work.file("inputs-more.csv", "\0\1\2\0\0\0\3");

        try (Store checking = Store.forReading(work.output, "")) {
            assertThat(checking.lastRead("inputs-more.csv").orElseThrow().ids().keys())
                    .containsExactly("table");
            assertThat(work.run()).as(work.err).isOne();
        }
        try (OutputLock watching = OutputLock.take(work.output).orElseThrow()) {
            assertThat(work.command("check")).as(watching.toString()).isOne();
            assertThat(work.out).contains("1 complete, 0 incomplete, 1 withheld");
        }
    }

    @Test
    void aLayoutsOwnWordsStayOutOfTheReceipt() throws Exception {
        layout("erp", "rivals-cake");
        work.file("erp.csv", "Stoff;Menge", "co2;many");

        run();

        assertThat(work.output.resolve("portfolio/receipts/erp.csv.txt"))
                .content()
                .contains("NOT ACCEPTED", "cell B2", "not a number")
                .doesNotContain("rival");
    }

    @Test
    void aNameLikeACopysCountsIfItHasALayoutOfItsOwn() throws Exception {
        layout("line.", "chair");
        layout("line (2)", "table");
        work.file("line.csv", EXPORT).file("line (2).csv", EXPORT);

        run();

        work.expectClimate("table", 1 + 3);
    }

    @Test
    void anExportThatNoLongerHoldsATableWithholdsWhatItFed() throws Exception {
        work.file(
                "acme.txt", "activity\tflow\tcompartment\tamount\tunit", "chair\tcarbon dioxide (fossil)\tair\t3\tkg");
        run();
        work.expectClimate("chair", 1 + 3);
        work.file("acme.txt", "Export failed: session expired");

        run();

        assertThat(work.problems("error")).containsExactly("unreadable-file acme.txt");
        assertThat(work.withStatus("withheld")).containsExactly("chair");
    }
}
