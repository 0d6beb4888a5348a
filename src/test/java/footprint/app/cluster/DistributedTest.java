package footprint.app.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.Workspace;
import footprint.WorkspaceCase;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.ClusterSettings;
import footprint.app.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Real processes, with the PostgreSQL and the Artemis that .ci/run starts. */
@EnabledIfEnvironmentVariable(
        named = "FOOTPRINT_TEST_STORE",
        matches = ".+",
        disabledReason = "It needs PostgreSQL, which .ci/run starts.")
@EnabledIfEnvironmentVariable(
        named = "FOOTPRINT_TEST_BROKER",
        matches = ".+",
        disabledReason = "It needs Artemis, which .ci/run starts.")
class DistributedTest extends WorkspaceCase {
    /** They hold the addresses of the servers. */
    private static final String DIFFERING = "run.csv|.run.csv.gz|.checksums";

    private final List<Process> processes = new ArrayList<>();

    @AfterEach
    void stopAll() {
        processes.forEach(Process::destroyForcibly);
    }

    private Process start(String log, String... args) throws IOException {
        processes.add(work.start(
                folder.resolve(log),
                Stream.concat(
                                Stream.of(args),
                                Stream.of(
                                        "--set",
                                        "store=" + System.getenv("FOOTPRINT_TEST_STORE"),
                                        "--set",
                                        "broker=" + System.getenv("FOOTPRINT_TEST_BROKER")))
                        .toArray(String[]::new)));
        return processes.get(processes.size() - 1);
    }

    private String log(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** The owner is new each time, since the database remembers its datasets' versions. */
    private void portfolio(Workspace in, String owner, int steel) throws IOException {
        in.climate("steel,kg," + steel)
                .file("study.csv", "product,field,value", "*,owner," + owner)
                .file(
                        "products.csv",
                        Stream.concat(
                                        Stream.of("product,unit"),
                                        IntStream.range(0, 2100).mapToObj("p%d,piece"::formatted))
                                .toArray(String[]::new))
                .file(
                        "inputs.csv",
                        Stream.concat(
                                        Stream.of("activity,item,amount,unit"),
                                        IntStream.range(0, 2100).mapToObj(i -> "p%d,steel,%d,kg".formatted(i, i + 1)))
                                .toArray(String[]::new));
    }

    @Test
    void twoWorkersOfWhichOneIsKilledGiveTheFilesOfALocalRun() throws Exception {
        var local = new Workspace(folder.resolve("local"));
        String owner = UUID.randomUUID().toString();
        Process doomed = start("doomed", "worker");
        for (int night = 1; night <= 2; night++) {
            portfolio(local, owner, night);
            portfolio(work, owner, night);
            Process run = start("run", "run");
            if (night == 1) {
                Workspace.await(() -> log("doomed").contains("Taking calculate") || !run.isAlive());
                doomed.destroyForcibly();
                start("survivor", "worker");
            }
            assertThat(local.run("--set", "capacity-classes=")).isZero();
            assertThat(run.waitFor()).as(log("run")).isZero();
            assertThat(Workspace.differing(work.published(DIFFERING), local.published(DIFFERING)))
                    .isEmpty();
        }
        assertThat(work.rows("changes.csv")).hasSize(2100);
        assertThat(work.metric("products_of_workers_total")).isEqualTo(2100);
        assertThat(log("survivor"))
                .contains(log("doomed")
                        .lines()
                        .filter(line -> line.startsWith("Taking"))
                        .reduce((one, last) -> last)
                        .orElseThrow());
        assertThat(log("run") + log("survivor") + work.rows("run.csv"))
                .doesNotContain(System.getenv("FOOTPRINT_BROKER_PASSWORD"), System.getenv("FOOTPRINT_STORE_PASSWORD"));
    }

    @Test
    void aRunWithNoWorkersOrTheWrongPasswordSaysSo() throws Exception {
        work.climate("steel,kg,1")
                .file("products.csv", "product,unit", "chair,piece")
                .file("inputs.csv", "activity,item,amount,unit", "chair,steel,1,kg");
        assertThat(start("run", "run", "--set", "worker-wait=1").waitFor()).isEqualTo(3);
        assertThat(log("run")).contains("No worker has been heard from");
        work.environment.put("FOOTPRINT_BROKER_PASSWORD", "mistyped");
        assertThat(start("worker", "worker").waitFor()).isEqualTo(3);
        assertThat(log("worker")).contains("refuses FOOTPRINT_BROKER_USER").doesNotContain("mistyped");
        assertThat(work.run("--set", "store=jdbc:postgresql://localhost/db?password=secret"))
                .isEqualTo(2);
        assertThat(work.err).doesNotContain("secret");
    }

    @Test
    void aWorkerThatIsStoppedWhileItBuildsLeavesItsPartToAnother() throws Exception {
        portfolio(work, UUID.randomUUID().toString(), 2);
        Process stopped = start("stopped", "worker");
        Process run = start("run", "run", "--set", "datasets=false", "--set", "report=false");
        Workspace.await(() -> log("stopped").contains("Taking calculate") || !run.isAlive());

        stopped.destroy();
        start("other", "worker");

        assertThat(stopped.waitFor()).as(log("stopped")).isZero();
        assertThat(run.waitFor()).as(log("run")).isZero();
        assertThat(log("stopped")).contains("to another worker");
        work.expectClimate("p2099", 2 * 2100);
    }

    /** A worker on another queue of the broker is as far away as one on another broker, and shares the store. */
    @Test
    void aLiveWorkerThatGetsNoRequestsDoesNotKeepTheRunWaiting() throws Exception {
        portfolio(work, "nobody", 1);
        var stop = new java.util.concurrent.atomic.AtomicBoolean();
        var elsewhere =
                new ClusterSettings("jdbc:postgresql://localhost/elsewhere", System.getenv("FOOTPRINT_TEST_BROKER"), 1);
        try (Store store = Store.shared(System.getenv("FOOTPRINT_TEST_STORE"));
                var broker = Broker.connect(elsewhere, store);
                var worker = Worker.open(BuiltInStandards.ALL, store, Assertions::fail)) {
            var serving = CompletableFuture.runAsync(() -> worker.serve(broker, stop::get));
            Process run = start("run", "run", "--set", "worker-wait=2");
            Workspace.await(() -> !run.isAlive());
            assertThat(serving).isNotDone();
            stop.set(true);
            serving.join();

            assertThat(run.exitValue()).isEqualTo(3);
            assertThat(log("run")).contains("No worker has been heard from", System.getenv("FOOTPRINT_TEST_BROKER"));
        }
    }

    @Test
    void aStoppedRunGoesOnFromItsFinishedShards() throws Exception {
        var local = new Workspace(folder.resolve("local"));
        String owner = UUID.randomUUID().toString();
        for (Workspace each : List.of(work, local)) {
            portfolio(each, owner, 2);
            each.file(
                    "sales.csv",
                    Stream.concat(
                                    Stream.of("product,produced,sold"),
                                    IntStream.range(0, 2100).mapToObj("p%d,1,1"::formatted))
                            .toArray(String[]::new));
            each.job = "organisation";
        }
        Process first = start("first", "worker");
        Process stopped = start("stopped", "run", "organisation", "--set", "shard-size=20");
        Workspace.await(() -> shardsInTheStore() > 5 || !stopped.isAlive());
        stopped.destroyForcibly().waitFor();
        first.destroyForcibly().waitFor();

        start("second", "worker");
        assertThat(start("run", "run", "organisation", "--set", "shard-size=20", "--set", "worker-wait=99")
                        .waitFor())
                .as(log("run"))
                .isZero();
        assertThat(Integer.parseInt(StringUtils.substringBetween(log("run"), "Resumed:  calculate after ", " shards")))
                .isGreaterThan(5);
        assertThat(shardsInTheStore()).isZero();
        assertThat(local.run("organisation", "--set", "shard-size=20", "--set", "capacity-classes="))
                .isZero();
        assertThat(Workspace.differing(work.published(DIFFERING), local.published(DIFFERING)))
                .isEmpty();
    }

    private static int shardsInTheStore() throws Exception {
        try (var store = java.sql.DriverManager.getConnection(
                        System.getenv("FOOTPRINT_TEST_STORE"),
                        System.getenv("FOOTPRINT_STORE_USER"),
                        System.getenv("FOOTPRINT_STORE_PASSWORD"));
                var rows = store.createStatement()
                        .executeQuery("SELECT count(*) FROM parcel WHERE job = 'organisation' AND length(name) > 64")) {
            rows.next();
            return rows.getInt(1);
        } catch (java.sql.SQLException noTablesYet) {
            return 0;
        }
    }

    /** One shard of 2,100 products in full detail needs several times this heap. */
    @Test
    void aWorkerWithTooLittleMemoryStopsAndTheRunIsPublished() throws Exception {
        portfolio(work, UUID.randomUUID().toString(), 2);
        work.javaOptions.addAll(List.of("-Xmx40m", "-XX:+UseSerialGC"));
        Process small = start("small", "worker");
        work.javaOptions.clear();
        Process run = start("run", "run", "--set", "shard-size=9999", "--set", "detail-limit=9999");
        assertThat(small.waitFor()).as(log("small")).isEqualTo(3);
        assertThat(log("small")).contains("ran out of memory", "-Xmx");
        assertThat(run.waitFor()).as(log("run")).isZero();
        work.expectClimate("p2099", 2 * 2100);
    }
}
