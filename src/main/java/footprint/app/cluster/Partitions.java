package footprint.app.cluster;

import static java.util.Objects.requireNonNull;

import footprint.app.batch.Checkpoints;
import footprint.app.batch.ChunkedStep;
import footprint.app.batch.OpenWork;
import footprint.app.batch.Workers;
import footprint.app.pipeline.Checkpoint;
import footprint.app.pipeline.ChunkedWork;
import footprint.app.pipeline.ResultCounts;
import footprint.app.pipeline.RunInput;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.time.StopWatch;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.partition.StepExecutionSplitter;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.integration.partition.MessageChannelPartitionHandler;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.integration.core.MessagingTemplate;

/** Shares a chunked step between workers, with one partition for each chunk, and joins their files in order. */
final class Partitions implements Workers.Partitioning {
    static final String FROM = "from";
    static final String TO = "to";
    static final String SEAL = "seal";
    private static final long POLL_MILLIS = 500;

    private final Cluster cluster;
    private final ChunkedStep chunked;
    private final OpenWork<?> work;
    private final Supplier<RunInput> input;
    private final JobRepository repository;
    private final Consumer<Duration> joining;
    private int items;

    Partitions(
            Cluster cluster,
            ChunkedStep chunked,
            OpenWork<?> work,
            Supplier<RunInput> input,
            JobRepository repository,
            Consumer<Duration> joining) {
        this.cluster = cluster;
        this.chunked = chunked;
        this.work = work;
        this.input = input;
        this.repository = repository;
        this.joining = joining;
    }

    @Override
    public Map<String, ExecutionContext> partition(int gridSize) {
        var partitions = new LinkedHashMap<String, ExecutionContext>();
        String seal = input.get().seal();
        for (int from = 0; from < items; from += chunked.chunkSize()) {
            partitions.put(
                    String.valueOf(from),
                    new ExecutionContext(
                            Map.of(FROM, from, TO, Math.min(items, from + chunked.chunkSize()), SEAL, seal)));
        }
        return partitions;
    }

    @Override
    public Collection<StepExecution> handle(StepExecutionSplitter splitter, StepExecution step) throws Exception {
        ChunkedWork<?, ?> opened = work.open(Checkpoint.START);
        items = opened.size();
        List<StepExecution> done;
        try (var broker = Broker.connect(cluster.settings().cluster(), cluster.store())) {
            var handler = new MessageChannelPartitionHandler();
            handler.setStepName(step.getStepName());
            handler.setJobRepository(repository);
            handler.setPollInterval(POLL_MILLIS);
            handler.setMessagingOperations(new MessagingTemplate((message, timeout) -> {
                broker.send((StepExecutionRequest) message.getPayload());
                return true;
            }));
            handler.afterPropertiesSet();
            done = await(new FutureTask<>(() -> handler.handle(splitter, step)), step, broker).stream()
                    .map(partition -> requireNonNull(repository.getStepExecution(partition.getId())))
                    .sorted(Comparator.comparingInt(
                            partition -> partition.getExecutionContext().getInt(FROM)))
                    .toList();
        }
        done.forEach(Partitions::check);
        Set<String> appended = opened.files().extents().keySet();
        List<String> names = done.stream()
                .map(partition -> String.valueOf(partition.getId()))
                .toList();
        var watch = StopWatch.createStarted();
        cluster.transfer().unpack(names, cluster.history().draft(), appended);
        joining.accept(watch.getDuration());
        work.advance(
                items,
                done.stream()
                        .map(partition -> Checkpoints.countsIn(partition.getExecutionContext()))
                        .reduce(ResultCounts.NONE, ResultCounts::plus));
        return done;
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
        int patience = cluster.settings().cluster().workerWait();
        Instant earliest = Instant.now().plusSeconds(patience);
        var heartbeat = new Heartbeat(cluster.store().dataSource());
        Instant nextPing = Instant.now();
        try {
            while (true) {
                try {
                    return handling.get(1, TimeUnit.SECONDS);
                } catch (TimeoutException stillWorking) {
                    cluster.progress().checkStop();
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
                                                cluster.settings().cluster().broker()));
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
            throw new Failure("A worker failed, so nothing was published. "
                    + partition
                            .getExitStatus()
                            .getExitDescription()
                            .lines()
                            .findFirst()
                            .orElse("")
                            .replaceFirst("^footprint\\S+: ", ""));
        }
    }
}
