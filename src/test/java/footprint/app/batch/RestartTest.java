package footprint.app.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import footprint.Workspace;
import footprint.WorkspaceCase;
import footprint.app.pipeline.InputFolder;
import footprint.app.pipeline.Progress;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.Settings;
import footprint.app.settings.SettingsParser;
import footprint.app.store.OutputLock;
import footprint.app.store.Store;
import footprint.basics.problem.Failure;
import footprint.output.history.Disk;
import footprint.output.history.History;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** Jobs that are stopped after a chunk, and started again. Product number i has the footprint i + 1 times that of the one dataset. */
class RestartTest extends WorkspaceCase {
    private static final int TWO_CHUNKS = 2001;

    private boolean datasets;

    /** Notes the steps that start and the job instances that they see. Stops the job once a chunk of one step is committed, or as "export" starts. */
    private static final class Watcher implements Progress {
        final List<String> steps = new ArrayList<>();
        final Set<Long> instances = new HashSet<>();
        private final String stopIn;
        private Store store;
        private long done;

        Watcher(String stopIn) {
            this.stopIn = stopIn;
        }

        @Override
        public void start(String step, long total) {
            steps.add(step);
            done = 0;
            instances.addAll(new JdbcTemplate(store.dataSource())
                    .queryForList("SELECT JOB_INSTANCE_ID FROM BATCH_JOB_INSTANCE", Long.class));
        }

        @Override
        public void advance(long items) {
            done += items;
        }

        @Override
        public void finish() {
            done = 0;
        }

        @Override
        public void checkStop() {
            if ((done > 0 || stopIn.equals("export"))
                    && steps.get(steps.size() - 1).equals(stopIn)) {
                throw new Failure("Stopped by the test");
            }
        }
    }

    private void fill(Workspace into) throws IOException {
        into.climate("co2,kg,1")
                .file("products.csv", "product,unit", lines(i -> "p" + i + ",kg"))
                .file("inputs.csv", "activity,item,amount,unit", lines(i -> "p" + i + ",co2," + (i + 1) + ",kg"));
    }

    private String lines(IntFunction<String> line) {
        return IntStream.range(0, TWO_CHUNKS).mapToObj(line).collect(Collectors.joining("\n"));
    }

    private List<String> run(Workspace in, Watcher watcher) throws Exception {
        Settings settings = SettingsParser.of(Map.of(
                "report", "false", "datasets", String.valueOf(datasets), "detail-limit", "0", "shard-size", "1"));
        try (Store store = Store.own(OutputLock.take(in.output).orElseThrow(), "", Assertions::fail)) {
            watcher.store = store;
            return new Jobs(BuiltInStandards.ALL, settings, InputFolder.scan(in.input), store, watcher)
                    .run(new History(in.output, in.job), null)
                    .publication()
                    .resumed();
        }
    }

    private Watcher stopIn(String step) throws IOException {
        datasets = step.equals("export");

        fill(work);
        var watcher = new Watcher(step);
        assertThatThrownBy(() -> run(work, watcher)).hasStackTraceContaining("Stopped by the test");
        assertThat(work.output.resolve(work.job)).doesNotExist();
        return watcher;
    }

    private void expectResults(double perKilogram) throws IOException {
        assertThat(work.rows("results.csv"))
                .hasSize(TWO_CHUNKS)
                .allMatch(row -> Double.parseDouble(row.get("climate_change"))
                        == perKilogram * (Integer.parseInt(row.get("product").substring(1)) + 1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "calculate|calculate assess scenarios uncertainty publish|calculate after 2,000",
                "export|assess scenarios uncertainty export publish|calculate after 2,001"
            })
    void theSameInstanceGoesOnAndPublishesWhatAnUnbrokenRunDoes(String step, String stepsAfterSolving, String resumed)
            throws Exception {
        Watcher stopped = stopIn(step);
        var restarted = new Watcher("");
        assertThat(run(work, restarted)).containsExactly(resumed.split(";"));
        assertThat(restarted.instances).hasSize(1).isEqualTo(stopped.instances);
        assertThat(String.join(" ", restarted.steps))
                .isEqualTo("method read link allocate stratify solve " + stepsAfterSolving);
        expectResults(1);
        var unbroken = new Workspace(folder.resolve("unbroken"));
        fill(unbroken);
        run(unbroken, new Watcher(""));
        assertThat(work.published("")).isEqualTo(unbroken.published(""));
    }

    @ParameterizedTest
    @CsvSource({
        "calculate,input changed",
        "calculate,draft deleted",
        "calculate,file cut short",
        "calculate,file zeroed",
        "export,file deleted"
    })
    void aDraftThatNoLongerFitsIsBegunAfresh(String step, String mishap) throws Exception {
        Watcher stopped = stopIn(step);
        Path draft = new History(work.output, work.job).draft();
        Path results = draft.resolve("results.csv");
        switch (mishap) {
            case "input changed" -> work.climate("co2,kg,2");
            case "draft deleted" -> Disk.delete(draft);
            case "file zeroed" -> Files.write(results, new byte[(int) Files.size(results)]);
            case "file deleted" -> Files.delete(results);
            default -> Files.write(results, Arrays.copyOf(Files.readAllBytes(results), 1000));
        }
        var afresh = new Watcher("");
        assertThat(run(work, afresh)).isEmpty();
        assertThat(afresh.instances).isNotEqualTo(stopped.instances);
        expectResults(mishap.equals("input changed") ? 2 : 1);
    }
}
