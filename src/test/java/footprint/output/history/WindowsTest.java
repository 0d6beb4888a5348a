package footprint.output.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import footprint.RefusingFiles;
import footprint.Unwatched;
import footprint.Workspace;
import footprint.WorkspaceCase;
import footprint.app.batch.Jobs;
import footprint.app.pipeline.InputFolder;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.SettingsParser;
import footprint.app.store.Store;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Publishing under Windows' rules for names, links and open files. The chair is as many kg CO2 as the night's number. */
class WindowsTest extends WorkspaceCase {
    private static final String[] NO_WAIT = {"--set", "publish-wait=0"};

    private void night(int number) throws IOException {
        work.climate("co2,kg,1")
                .file("products.csv", "product,unit", "chair,kg")
                .file("inputs.csv", "activity,item,amount,unit", "chair,co2," + number + ",kg");
    }

    private RefusingFiles withOpenWorkbook(boolean links) throws IOException {
        var files = new RefusingFiles(FileSystems.getDefault(), links);
        work.files = files;
        night(1);
        assertThat(work.run()).as(work.err).isZero();
        files.open.add(work.output.resolve("portfolio/results.xlsx").toRealPath());
        night(2);
        return files;
    }

    private void runInto(Path output) throws Exception {
        try (Store store = Store.temporary()) {
            new Jobs(
                            BuiltInStandards.ALL,
                            SettingsParser.of(Map.of("keep", "2")),
                            InputFolder.scan(work.input),
                            store,
                            new Unwatched())
                    .run(new History(output, "portfolio"), null);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void threeNightsArePublishedOnAWindowsDisk(boolean links) throws Exception {
        try (var files = new RefusingFiles(Jimfs.newFileSystem(Configuration.windows()), links)) {
            Path output = files.getPath("C:\\Users\\analyst\\output");
            List<String> ids = List.of("CON", "nul", "com1", "a:b?", "οδος", "οδοσ", "𠀀".repeat(60));
            work.file("products-odd.csv", "product,unit", String.join(",kg\n", ids) + ",kg")
                    .file("inputs-odd.csv", "activity,item,amount,unit", String.join(",co2,1,kg\n", ids) + ",co2,1,kg")
                    .file("Notes/a.pdf", "%PDF")
                    .file("notes/a.pdf", "%PDF")
                    .file("notes/A.pdf", "%PDF")
                    .file("aux.pdf", "%PDF")
                    .file("what?.pdf", "%PDF");
            for (int night = 1; night <= 3; night++) {
                night(night);
                runInto(output);
            }

            Path run = output.resolve("portfolio");
            assertThat(Files.isSymbolicLink(run)).isEqualTo(links);
            assertThat(files.fileLinks).isEmpty();
            assertThat(Workspace.read(run.resolve("changes.csv")))
                    .extracting(row -> row.get("product") + " " + row.get("climate_change"))
                    .containsExactly("chair 1.0");
            assertThat(new History(output, "portfolio").runs())
                    .extracting(History.Kept::number)
                    .containsExactly(2, 3);
            assertThat(Disk.list(run.resolve("report/studies"))).hasSize(2 * (ids.size() + 1));
            assertThat(Disk.allUnder(run.resolve("receipts")).stream().filter(Files::isRegularFile))
                    .hasSize(10);
            assertThat(Disk.allUnder(run))
                    .extracting(path -> path.getFileName().toString())
                    .noneMatch(name -> name.matches("(?i)(con|nul|aux|com1)(\\..*)?")
                            || name.getBytes(StandardCharsets.UTF_8).length > 255);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"publish", "runs"})
    void aRunIsKeptWhileAWorkbookIsOpenAndPublishedByTheNextCommand(String command) throws IOException {
        RefusingFiles files = withOpenWorkbook(false);

        assertThat(work.run(NO_WAIT)).isEqualTo(3);

        String remedy = "Close " + work.output.resolve("portfolio/results.xlsx");
        assertThat(work.err).contains("Run 2 is kept", remedy, "footprint publish portfolio");
        assertThat(work.out)
                .contains(work.output.resolve(".runs/portfolio/2/results.csv").toString());
        assertThat(work.output.resolve("portfolio-is-out-of-date.txt"))
                .content()
                .contains(remedy);
        work.expectClimate("chair", 1);
        assertThat(work.command("publish")).isEqualTo(3);
        assertThat(work.command("explain", "chair")).isZero();
        assertThat(work.out).contains("run 2", "2.000 kg CO2");

        files.open.clear();
        assertThat(work.command(command)).as(work.err).isZero();

        work.expectClimate("chair", 2);
        assertThat(work.output.resolve("portfolio-is-out-of-date.txt")).doesNotExist();
    }

    @Test
    void aWaitingRunIsPublishedWhenTheWorkbookIsClosed() throws Exception {
        RefusingFiles files = withOpenWorkbook(false);
        var running = CompletableFuture.supplyAsync(() -> work.run("--set", "publish-wait=120"));
        // By then the run has let go of the store, and has found the workbook open a second time.
        Workspace.await(() -> files.calls.stream()
                        .filter(call -> call.endsWith("portfolio/stages.csv") && call.startsWith("move"))
                        .count()
                > 1);

        files.open.clear();

        assertThat(running.join()).as(work.err).isZero();
        assertThat(work.err).contains("results.xlsx. Waiting for up to 120 seconds");
        work.expectClimate("chair", 2);
    }

    @Test
    void aKeptRunWithAnOpenFileIsDeletedByALaterRun() throws IOException {
        RefusingFiles files = withOpenWorkbook(true);

        assertThat(work.run("--set", "keep=1")).as(work.err).isZero();
        work.expectClimate("chair", 2);
        assertThat(work.output.resolve(".runs/portfolio/1/stages.csv")).exists();

        files.open.clear();
        assertThat(work.run("--set", "keep=1")).isZero();
        assertThat(new History(work.output, "portfolio").runs())
                .extracting(History.Kept::number)
                .containsExactly(3);
    }

    @Test
    void everyFileIsForcedToDiskBeforeTheRunGetsItsNumber() throws IOException {
        RefusingFiles files = withOpenWorkbook(true);
        Path draft = new History(work.output, "portfolio").draft();
        Path run = work.output.resolve(".runs/portfolio/1");

        assertThat(files.calls.subList(0, files.calls.indexOf("move " + draft)))
                .containsAll(Disk.allUnder(run).stream()
                        .filter(Files::isRegularFile)
                        .map(file -> "force " + draft.resolve(run.relativize(file)))
                        .toList());
    }
}
