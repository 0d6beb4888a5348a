package footprint.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.Workspace;
import footprint.WorkspaceCase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fixture is a workspace that a release has run once: a chair of 2 kg CO2 and a table of 5, each from a file of its own. Never rewrite one. */
class OldStoresTest extends WorkspaceCase {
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
    @ValueSource(strings = {"store-2", "store-3"})
    void itStillKnowsWhatEachFileFedAndKeepsItsRun(String name) throws IOException {
        unpack(name);
        Path old = work.output.resolve("portfolio").toRealPath();
        Files.write(work.place("emissions-table.csv"), new byte[] {0, 1, 2, 0, 0, 0, 3});
        assertThat(work.run()).isOne();
        assertThat(work.err).doesNotContain("damaged");
        assertThat(work.withStatus("withheld")).containsExactly("table");
        assertThat(work.withStatus("complete")).containsExactly("chair");
        assertThat(Workspace.read(old.resolve("results.csv"))).hasSize(2);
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
}
