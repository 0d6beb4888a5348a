package footprint.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.Workspace;
import footprint.WorkspaceCase;
import footprint.output.history.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fixture is a workspace that a release has run: a chair of 2 kg CO2 and a table of 5, each from a file of its own. Never rewrite one. */
class OldStoresTest extends WorkspaceCase {
    /** Run twice, first with a table of 4. It also has a cap of partly recycled plastic, which is an intermediate, and a growing medium. */
    private static final String TWO_RUNS = "store-3-e9494b2";

    /** The same two runs in kept-run format 2, with a stool of 4 kg CO2, of which a fifth is lost and recycled at 0.3. */
    private static final String WITH_LOSSES = "store-4";

    /** Those again in kept-run format 3, with twenty benches in shards of eight. Bench 29, a leaf product, takes 29 kg at 2. */
    private static final String WITH_LEAVES = "store-4-shards";

    /** Those again in kept-run format 4, with a group of three benches 10 and one bench 29. */
    private static final String WITH_GROUPS = "store-4-groups";

    private void unpack(String name) throws IOException {
        try (var tar = new TarArchiveInputStream(
                new GZIPInputStream(getClass().getResourceAsStream("/stores/" + name + ".tar.gz")))) {
            for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path path = entry.resolveIn(work.input.getParent());
                Files.createDirectories(entry.isDirectory() ? path : path.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, path);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"store-2", "store-3", TWO_RUNS, WITH_LOSSES, WITH_LEAVES, WITH_GROUPS})
    void itStillKnowsWhatEachFileFedAndKeepsItsRun(String name) throws IOException {
        unpack(name);
        Path old = work.output.resolve("portfolio").toRealPath();
        Files.write(work.place("emissions-table.csv"), new byte[] {0, 1, 2, 0, 0, 0, 3});
        assertThat(work.run()).isOne();
        assertThat(work.err).doesNotContain("damaged");
        assertThat(work.withStatus("withheld")).containsExactly("table");
        assertThat(work.withStatus("complete")).contains("chair");
        assertThat(Workspace.read(old.resolve("results.csv"))).hasSameSizeAs(work.rows("results.csv"));
    }

    @Test
    void itsLinesExplainAChangeAndItsDatasetsGoOnInVersion() throws IOException {
        unpack("store-3");
        assertThat(work.command("explain", "table")).as(work.err).isZero();
        work.file(
                        "emissions-chair.csv",
                        "activity,flow,compartment,amount,unit",
                        "chair,carbon dioxide (fossil),air,3,kg")
                .run();
        assertThat(work.rows("changes.csv"))
                .extracting(row -> String.join(
                        " ", row.get("product"), row.get("cause"), row.get("cell"), row.get("climate_change")))
                .containsExactly("chair amount D2 1.0");
        assertThat(work.rows("datasets.csv").get(0).get("version")).isEqualTo("01.00.001");
    }

    private Map<String, String> versions() throws IOException {
        return work.rows("datasets.csv").stream()
                .collect(Collectors.toMap(row -> row.get("product"), row -> row.get("version")));
    }

    private double cacheHits() throws IOException {
        return Files.readAllLines(work.output.resolve("portfolio/metrics.prom")).stream()
                .filter(line -> line.startsWith("footprint_cache_hits_total"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .reduce(Double::sum)
                .orElseThrow();
    }

    /** The cap is 0.6 x 2 + 0.4 x 0.5 with A = 1, and the mix is one m3 of peat at 10. The stool is (4 + 0.2 x 0.3) / 0.8. */
    @ParameterizedTest
    @CsvSource({
        TWO_RUNS + ",table,5",
        TWO_RUNS + ",cap,1.4",
        TWO_RUNS + ",mix,10",
        WITH_LOSSES + ",mix,10",
        WITH_LOSSES + ",stool,5.075",
        WITH_LEAVES + ",stool,5.075",
        WITH_LEAVES + ",bench-29,58",
        WITH_GROUPS + ",stool,5.075",
        WITH_GROUPS + ",benches,29.5"
    })
    void aKeptRunIsExplainedWithoutItsInput(String name, String product, String climate) throws IOException {
        unpack(name);
        Disk.delete(work.input);
        Files.createDirectories(work.input);
        assertThat(work.command("explain", product)).as(work.err).isZero();
        assertThat(work.out)
                .contains(product)
                .containsPattern("(?<![\\d.])" + Pattern.quote(climate) + "\\.?0* kg CO2");
    }

    @ParameterizedTest
    @ValueSource(strings = {TWO_RUNS, WITH_LOSSES, WITH_LEAVES, WITH_GROUPS})
    void itsKeptRunsAreListedAndCompared(String name) throws IOException {
        unpack(name);
        assertThat(work.command("runs")).as(work.err).isZero();
        assertThat(work.out).containsPattern("(?m)^\\D*1 ").containsPattern("(?m)^\\D*2 ");
        assertThat(work.command("diff")).as(work.err).isZero();
        assertThat(work.out).contains("table", "emissions-table.csv", "25").doesNotContain("chair");
    }

    @Test
    void theNextRunFindsNoChangeAndParsesEveryFileAnew() throws IOException {
        unpack(TWO_RUNS);
        Map<String, String> versions = versions();
        assertThat(versions).containsEntry("chair", "01.00.000").containsEntry("table", "01.00.001");
        assertThat(work.output.resolve(".store/parsed")).isNotEmptyDirectory();
        assertThat(work.run("--set", "report=false")).as(work.err).isZero();
        assertThat(work.output.resolve("portfolio").toRealPath()).hasFileName("3");
        assertThat(work.rows("changes.csv")).isEmpty();
        assertThat(versions()).isEqualTo(versions);
        work.expectClimate("cap", 0.6 * 2 + 0.4 * 0.5);
        work.expectClimate("mix", 10);
        assertThat(cacheHits()).isZero();
        assertThat(work.run("--set", "report=false")).isZero();
        assertThat(cacheHits()).isPositive();
    }

    /** Its runs have no hidden copies and no checksums. */
    @Test
    void filesThatExcelHasSavedOrThatAreCutShortStopNoRun() throws IOException {
        unpack(TWO_RUNS);
        Map<String, String> versions = versions();
        Path last = work.output.resolve("portfolio");
        Files.writeString(
                last.resolve("datasets.csv"),
                Files.readString(last.resolve("datasets.csv")).replace(',', ';'));
        Files.write(last.resolve(".finished"), new byte[0]);
        byte[] network = Files.readAllBytes(last.resolve(".network"));
        Files.write(last.resolve(".network"), Arrays.copyOf(network, network.length - 20));

        assertThat(work.run("--set", "report=false")).as(work.err).isZero();

        assertThat(versions()).isEqualTo(versions);
        assertThat(work.rows("changes.csv"))
                .extracting(row -> row.get("product") + " " + row.get("climate_change"))
                .containsExactly("table 1.0");
        assertThat(work.err).contains("run 2 are damaged");
    }
}
