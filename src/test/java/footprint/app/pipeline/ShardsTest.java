package footprint.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.WorkspaceCase;
import footprint.output.history.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Linking products a shard at a time gives what linking them all together does. */
class ShardsTest extends WorkspaceCase {
    private void expectTheSameAsTogether(String job, int status, String... settings) throws IOException {
        var summaries = new ArrayList<String>();
        for (String size : List.of("0", "5")) {
            Disk.delete(work.output);
            work.job = job;
            assertThat(work.run(Stream.concat(
                                    Stream.of(job),
                                    Stream.concat(
                                                    Stream.of("detail-limit=0", "shard-size=" + size),
                                                    Stream.of(settings))
                                            .flatMap(setting -> Stream.of("--set", setting)))
                            .toArray(String[]::new)))
                    .as(work.err)
                    .isEqualTo(status);
            summaries.add(work.out);
            if (size.equals("0")) {
                assertThat(work.metric("products_leaves_total")).isZero();
                Disk.delete(folder.resolve("together"));
                Files.move(work.output, folder.resolve("together"));
            }
        }
        assertThat(RunFiles.differences(folder.resolve("together").resolve(job), work.output.resolve(job)))
                .isEmpty();
        assertThat(summaries.get(1)).isEqualTo(summaries.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"portfolio", "organisation"})
    void theSampleWithAllFourStandards(String job) throws IOException {
        CopiedProducts.write(Path.of("input"), work.input, 5);
        // The copies take more cream and compost than is made.
        expectTheSameAsTogether(job, 0, "balance-tolerance=999%");
        assertThat(work.metric("products_leaves_total")).isGreaterThan(20);
    }
}
