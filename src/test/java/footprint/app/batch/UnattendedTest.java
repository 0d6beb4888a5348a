package footprint.app.batch;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.Workspace;
import footprint.WorkspaceCase;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Real processes, killed, interrupted and left to watch a folder. */
class UnattendedTest extends WorkspaceCase {
    private static final int PRODUCTS = 4500;

    private Process process;

    @org.junit.jupiter.api.AfterEach
    void leaveNothingRunning() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    private String log() throws IOException {
        return new String(Files.readAllBytes(folder.resolve("log")), StandardCharsets.UTF_8);
    }

    private static void portfolio(Workspace work, int products, int kilograms) throws IOException {
        work.climate("co2,kg,1")
                .file(
                        "products.csv",
                        "product,unit",
                        IntStream.range(0, products)
                                .mapToObj(i -> "p" + i + ",kg")
                                .collect(Collectors.joining("\n")))
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        IntStream.range(0, products)
                                .mapToObj(i -> "p%d,co2,%d,kg".formatted(i, kilograms + i))
                                .collect(Collectors.joining("\n")));
    }

    @Test
    void aRunKilledInAnyStepLeavesTheLastOneWholeAndIsResumed() throws Exception {
        var calm = new Workspace(folder.resolve("calm"));
        for (Workspace each : List.of(work, calm)) {
            portfolio(each, 3, 1);
            each.run();
            portfolio(each, PRODUCTS, 2);
        }
        assertThat(calm.start(folder.resolve("log"), "run").waitFor()).isZero();
        Map<String, String> first = work.published("");
        for (String step :
                List.of("method", "read", "link", "allocate", "stratify", "solve", "calculate", "assess", "export")) {
            process = work.start(folder.resolve("log"), "run", "--verbose");
            Path index = work.output.resolve(".runs/portfolio/draft/datasets.csv");
            Workspace.await(() -> log().contains("Executing step: [" + step + "]")
                    && (!step.equals("export")
                            || Files.exists(index) && Files.readAllLines(index).size() > 2000));
            process.destroyForcibly().waitFor();
            assertThat(work.published("")).as(step).isEqualTo(first);
        }
        process = work.start(folder.resolve("log"), "run", "--verbose");
        Workspace.await(() -> log().contains("Executing step: [publish]"));
        process.destroyForcibly().waitFor();
        if (work.published("").equals(first)) {
            process = work.start(folder.resolve("log"), "run");
            assertThat(process.waitFor()).isZero();
            assertThat(log()).contains("Resumed:  calculate after 4,500");
        }
        assertThat(work.published("")).isEqualTo(calm.published(""));
    }

    @Test
    void anInterruptedRunStopsCleanlyAndChangedInputStartsAfresh() throws Exception {
        portfolio(work, PRODUCTS, 1);
        process = work.start(folder.resolve("log"), "run", "--verbose");
        Workspace.await(() -> log().contains("Executing step: [export]"));
        process.destroy();
        assertThat(process.waitFor()).isEqualTo(3);
        assertThat(log()).contains("Stopped; nothing was published");
        portfolio(work, PRODUCTS, 5);
        assertThat(work.run("--set", "datasets=false")).isZero();
        assertThat(work.out).doesNotContain("Resumed");
        work.expectClimate("p0", 5);
    }

    @Test
    void aWatchedFolderOutlivesBadFilesAndMakesOneRunOfABurst() throws Exception {
        portfolio(work, 1, 1);
        process = work.start(folder.resolve("log"), "watch", "--set", "settle=1.5", "--set", "metrics-port=0");
        awaitRuns(1);
        assertThat(work.run()).isEqualTo(3);
        assertThat(work.err).contains("Another Footprint process");
        assertThat(work.command("explain", "p0")).isZero();

        work.file("method/package.zip", "cut short");
        Workspace.await(() -> log().contains("package.zip is damaged"));
        Files.delete(work.place("method/package.zip"));
        work.file("deep/down/inputs-late.csv", "activity,item,amount,unit,period");
        for (int i = 0; i < 8; i++) {
            Files.writeString(work.place("deep/down/inputs-late.csv"), "p0,co2,1,kg,late\n", StandardOpenOption.APPEND);
            Thread.sleep(250);
        }
        awaitRuns(2);
        work.expectClimate("p0", 9);
        assertThat(work.command("diff")).isZero();

        Matcher address = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/metrics").matcher(log());
        assertThat(address.find()).isTrue();
        try (var in = URI.create(address.group()).toURL().openStream()) {
            assertThat(in)
                    .asString(StandardCharsets.UTF_8)
                    .contains(
                            "footprint_runs_total{outcome=\"failed\"} 1.0",
                            "# TYPE footprint_runs_total counter",
                            "# TYPE footprint_products_total gauge",
                            "# HELP footprint_products_total Products of");
        }
        process.destroy();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void aScheduleRunsTheJobWithNoChange() throws Exception {
        portfolio(work, 1, 1);
        process = work.start(
                folder.resolve("log"),
                "watch",
                "--set",
                "settle=0",
                "--set",
                "schedule=* * * * * *",
                "--set",
                "timezone=Europe/Warsaw");
        awaitRuns(2);
        assertThat(log()).containsPattern("Scheduled, .*\\+0[12]:00");
    }

    private void awaitRuns(int runs) throws Exception {
        Workspace.await(() -> log().split("Results: ", -1).length > runs);
    }

    /** As under cron. The arguments, the input's names and the report's have letters outside ASCII. */
    @Test
    void withNoLocaleEveryNameIsReadAndAKillEndsTheWork() throws Exception {
        var abroad = new Workspace(folder.resolve("Büro %s\\n"));
        abroad.file("products.csv", "product,unit", "Käse,kg")
                .file(
                        "emissions-Müller.csv",
                        "activity,flow,compartment,amount,unit",
                        "Käse,carbon dioxide (fossil),air,3,kg");
        abroad.environment.put("LC_ALL", "POSIX");

        process = abroad.start(folder.resolve("log"), "watch", "--set", "settle=0", "--set", "detail=");
        awaitRuns(1);

        abroad.expectClimate("Käse", 3);
        assertThat(abroad.output.resolve("portfolio/report/studies/Käse.html")).exists();
        ProcessHandle second = process.children().findFirst().orElseThrow();
        process.destroyForcibly();
        Workspace.await(() -> !second.isAlive() || second.info().command().isEmpty());
        process = abroad.start(folder.resolve("log"), "explain", "Käse");
        assertThat(process.waitFor()).as(log()).isZero();
        assertThat(log()).contains("Käse, per 1 kg");
        assertThat(abroad.start(folder.resolve("log"), "explain", "Brot").waitFor())
                .isEqualTo(2);
    }

    @Test
    void aNameThatIsNoTextIsNamed() throws Exception {
        portfolio(work, 1, 1);
        process = new ProcessBuilder("sh", "-c", "cp inputs.csv \"$(printf 'inputs-M\\374ller.csv')\"")
                .directory(work.input.toFile())
                .start();
        assertThat(process.waitFor()).isZero();

        assertThat(work.run()).isOne();

        assertThat(work.err).contains("inputs-M?ller.csv: The name of this file", "Rename it");
        assertThat(work.withStatus("incomplete")).containsExactly("p0");
    }

    @Test
    void aFileThatNeverRestsDoesNotHoldUpTheSchedule() throws Exception {
        portfolio(work, 1, 1);
        work.file("inputs-growing.csv", "activity,item,amount,unit,period");
        process = work.start(
                folder.resolve("log"),
                "watch",
                "--set",
                "settle=0.3",
                "--set",
                "schedule=* * * * * *",
                "--set",
                "timezone=UTC");

        Workspace.await(() -> {
            Files.writeString(work.place("inputs-growing.csv"), "p0,co2,1,kg,late\n", StandardOpenOption.APPEND);
            return log().contains("inputs-growing.csv: The file was still changing");
        });

        assertThat(log()).contains("Scheduled");
    }
}
