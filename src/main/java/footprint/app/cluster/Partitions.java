package footprint.app.cluster;

import static java.util.Objects.requireNonNull;

import footprint.app.batch.Workers;
import footprint.app.pipeline.ProductWork;
import footprint.app.pipeline.RunDraft;
import footprint.app.pipeline.ShardPlan;
import footprint.app.settings.Version;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.batch.core.partition.StepExecutionSplitter;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.integration.partition.MessageChannelPartitionHandler;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.integration.core.MessagingTemplate;

/** Shares the shards that are still to be made between workers, a few in each partition. */
final class Partitions implements Workers.Partitioning {
    /** The fingerprint of the run's draft. */
    static final String RUN = "run";

    static final String BUILD = "build";
    /** The number of a partition, under which its rows wait in the store. */
    private static final String NUMBER = "number";

    private static final long POLL_MILLIS = 1000;
    private final Cluster cluster;
    private final Supplier<ShardPlan> plan;
    private final Supplier<RunDraft> draft;
    private final JobRepository repository;

    Partitions(Cluster cluster, Supplier<ShardPlan> plan, Supplier<RunDraft> draft, JobRepository repository) {
        this.cluster = cluster;
        this.plan = plan;
        this.draft = draft;
        this.repository = repository;
    }

    static String nameOfRows(StepExecution partition) {
        return "rows " + partition.getExecutionContext().getInt(NUMBER);
    }

    @Override
    public Map<String, ExecutionContext> partition(int gridSize) {
        var partitions = new LinkedHashMap<String, ExecutionContext>();
        for (int number = 0; !shardsOf(number).isEmpty(); number++) {
            partitions.put(
                    String.valueOf(number),
                    new ExecutionContext(Map.of(NUMBER, number, RUN, draft.get().fingerprint(), BUILD, Version.BUILD)));
        }
        return partitions;
    }

    private List<Integer> shardsOf(int partition) {
        int each = ProductWork.shardsAtOnce(cluster.settings);
        List<Integer> open = cluster.open();
        return open.subList(Math.min(open.size(), partition * each), Math.min(open.size(), (partition + 1) * each));
    }

    @Override
    public Collection<StepExecution> handle(StepExecutionSplitter splitter, StepExecution step) throws Exception {
        if (cluster.open().isEmpty()) {
            return List.of();
        }
        var byId = new HashMap<Long, StepExecution>();
        var noting = new StepExecutionSplitter() {
            @Override
            public String getStepName() {
                return splitter.getStepName();
            }

            @Override
            public Set<StepExecution> split(StepExecution whole, int gridSize) throws JobExecutionException {
                Set<StepExecution> all = splitter.split(whole, gridSize);
                all.forEach(partition -> byId.put(partition.getId(), partition));
                return all;
            }
        };
        try (var broker = Broker.connect(cluster.settings.cluster(), cluster.store)) {
            var handler = new MessageChannelPartitionHandler();
            handler.setStepName(step.getStepName());
            handler.setJobRepository(repository);
            handler.setPollInterval(POLL_MILLIS);
            // A partition's rows go just before its request, so that workers start while the others are still being
            // sent.
            handler.setMessagingOperations(new MessagingTemplate((message, timeout) -> {
                var request = (StepExecutionRequest) message.getPayload();
                StepExecution partition = requireNonNull(byId.get(request.getStepExecutionId()));
                cluster.transfer.put(
                        nameOfRows(partition),
                        Uncheck.apply(
                                plan.get()::forWorker,
                                shardsOf(partition.getExecutionContext().getInt(NUMBER))));
                broker.send(request);
                return true;
            }));
            handler.afterPropertiesSet();
            Collection<StepExecution> done = await(new FutureTask<>(() -> handler.handle(noting, step)), step, broker);
            done.forEach(Partitions::check);
            return done;
        }
    }

    /**
     * Spring Batch's handler would wait for ever, so this stops it when no worker is heard from or the user stops the run, and
     * abandons the partitions that have not started.
     */
    private Collection<StepExecution> await(
            FutureTask<Collection<StepExecution>> handling, StepExecution step, Broker broker) throws Exception {
        var thread = new Thread(handling);
        thread.setDaemon(true);
        thread.start();
        int patience = cluster.settings.cluster().workerWait();
        Instant earliest = Instant.now().plusSeconds(patience);
        var heartbeat = new Heartbeat(cluster.store.dataSource());
        Instant nextPing = Instant.now();
        try {
            while (true) {
                try {
                    return handling.get(1, TimeUnit.SECONDS);
                } catch (TimeoutException stillWorking) {
                    cluster.progress.checkStop();
                    // While a lost worker's partition is on its way back to the queue, the others have nothing to take.
                    if (!heartbeat.isHeardWithin(patience / 3) && Instant.now().isAfter(nextPing)) {
                        broker.ping();
                        nextPing = Instant.now().plusSeconds(patience / 3);
                    }
                    if (Instant.now().isAfter(earliest) && !heartbeat.isHeardWithin(patience)) {
                        throw new Failure(
                                "No worker has been heard from for %s, so nothing was published. Start 'footprint worker' with the same store and the broker %s, or clear the setting broker to run here."
                                        .formatted(
                                                Words.count(patience, "second"),
                                                cluster.settings.cluster().broker()));
                    }
                }
            }
        } finally {
            if (handling.cancel(true)) {
                abandon(step);
            }
        }
    }

    private void abandon(StepExecution step) {
        for (StepExecution partition : requireNonNull(
                        repository.getJobExecution(step.getJobExecution().getId()))
                .getStepExecutions()) {
            if (partition.getStatus() == BatchStatus.STARTING) {
                partition.setStatus(BatchStatus.ABANDONED);
                repository.update(partition);
            }
        }
    }

    private static void check(StepExecution partition) {
        if (partition.getStatus() != BatchStatus.COMPLETED) {
            throw new Failure("A worker failed on %s, so nothing was published. Its log names that partition too. %s"
                    .formatted(partition.getStepName(), causeOf(partition)));
        }
    }

    static String causeOf(StepExecution failed) {
        return failed.getExitStatus()
                .getExitDescription()
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("^footprint\\S+: ", "");
    }
}
