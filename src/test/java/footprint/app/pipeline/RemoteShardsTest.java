package footprint.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.Workspace;
import footprint.WorkspaceCase;
import footprint.app.batch.Workers;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.Settings;
import footprint.app.settings.SettingsParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.batch.core.partition.StepExecutionSplitter;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/** A worker that gets nothing but the bytes that a run sends makes the very parts that the run would. */
class RemoteShardsTest extends WorkspaceCase {
    /** Does in this process what workers do, with no store or broker in between. */
    private static final class AtHand implements Workers, Workers.Partitioning {
        final Map<Integer, byte[]> parts = new ConcurrentHashMap<>();
        final Settings settings;

        AtHand(Settings settings) {
            this.settings = settings;
        }

        @Override
        public void send(ShardPlan plan, RunInput input, RunDraft draft) throws IOException {
            var worker = new RemoteShards(BuiltInStandards.ALL, settings, input.method(), plan.forWorkers());
            for (int shard : plan.changed()) {
                worker.calculate(plan.forWorker(List.of(shard)), parts::put);
            }
        }

        @Override
        public Partitioning partition(Supplier<ShardPlan> plan, Supplier<RunDraft> draft, JobRepository repository) {
            return this;
        }

        @Override
        public Map<String, ExecutionContext> partition(int gridSize) {
            return Map.of();
        }

        @Override
        public Collection<StepExecution> handle(StepExecutionSplitter splitter, StepExecution step) {
            return List.of();
        }

        @Override
        public Optional<byte[]> partOf(RunDraft draft, int shard) {
            return Optional.ofNullable(parts.get(shard));
        }

        @Override
        public int resumed() {
            return 0;
        }

        @Override
        public void clear() {
            parts.clear();
        }
    }

    @ParameterizedTest
    @CsvSource({"portfolio,0", "organisation,0", "portfolio,2000"})
    void overTwoNights(String job, String detailLimit) throws Exception {
        Settings settings = SettingsParser.load(
                folder, job, Map.of("detail-limit", detailLimit, "shard-size", "6", "balance-tolerance", "999%"));
        var local = new Workspace(folder.resolve("local"));
        for (Workspace each : List.of(work, local)) {
            each.job = job;
            LargeSample.write(each.input.getParent(), each.input);
        }
        for (int night = 1; night <= 2; night++) {
            ResultCounts counts = work.run(settings, new AtHand(settings)).counts();
            local.run(settings, null);
            assertThat(counts.ofWorkers()).isPositive().isEqualTo(counts.products() - counts.takenOver());
            assertThat(Workspace.differing(work.published(""), local.published("")))
                    .isEmpty();
            for (Workspace each : List.of(work, local)) {
                // More yoghurt moves the creamery's other products too, through their share of its overheads.
                Path sales = each.input.resolve("cooperative/sales-organisation.csv");
                Files.writeString(
                        sales, Files.readString(sales).replaceFirst("(yoghurt no 3,)(\\d+),(\\d+)", "$11$2,1$3"));
            }
        }
        assertThat(work.rows("changes.csv"))
                .anyMatch(row ->
                        row.get("cause").equals("overhead") && row.get("detail").contains("produced of yoghurt no 3"));
    }
}
