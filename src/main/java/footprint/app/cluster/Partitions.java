package footprint.app.cluster;

import static java.util.Objects.requireNonNull;

import footprint.app.batch.Checkpoint;
import footprint.app.batch.Resumable;
import footprint.app.pipeline.Run;
import footprint.app.settings.Settings;
import footprint.basics.problem.Failure;
import footprint.output.history.History;
import io.micrometer.core.instrument.Timer;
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
import org.apache.commons.io.function.Uncheck;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.partition.StepExecutionSplitter;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.integration.partition.MessageChannelPartitionHandler;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.integration.core.MessagingTemplate;

/** Has workers do a chunked step, a chunk a partition, and joins their files in order. */
public final class Partitions implements Partitioner, PartitionHandler {
    static final String FROM = "from";
    static final String TO = "to";
    static final String SEAL = "seal";
    private static final long POLL_MILLIS = 500;

    private final Run run;
    private final History history;
    private final JobRepository repository;
    private final Resumable.Work<?> work;
    private final int size;
    private final Timer joining;
    private int first;
    private String seal = "";

    public Partitions(
            Run run, History history, JobRepository repository, Resumable.Work<?> work, int size, Timer joining) {
        this.joining = joining;
        this.run = run;
        this.history = history;
        this.repository = repository;
        this.work = work;
        this.size = size;
    }

    @Override
    public Map<String, ExecutionContext> partition(int gridSize) {
        var partitions = new LinkedHashMap<String, ExecutionContext>();
        int all = work.items().size();
        for (int from = first; from < all; from += size) {
            partitions.put(
                    String.valueOf(from),
                    new ExecutionContext(Map.of(FROM, from, TO, Math.min(all, from + size), SEAL, seal)));
        }
        return partitions;
    }

    @Override
    public Collection<StepExecution> handle(StepExecutionSplitter splitter, StepExecution step) throws Exception {
        first = work.begin();
        seal = WorkerInput.sealOf(run);
        var transfer = new FileTransfer(run.store.dataSource(), history.job());
        List<StepExecution> done;
        try (var broker = run.settings.broker()) {
            var handler = new MessageChannelPartitionHandler();
            handler.setStepName(step.getStepName());
            handler.setJobRepository(repository);
            handler.setPollInterval(POLL_MILLIS);
            handler.setMessagingOperations(new MessagingTemplate((message, timeout) -> {
                broker.send((StepExecutionRequest) message.getPayload());
                return true;
            }));
            handler.afterPropertiesSet();
            done = await(new FutureTask<>(() -> handler.handle(splitter, step)), step).stream()
                    .map(partition -> requireNonNull(repository.getStepExecution(partition.getId())))
                    .sorted(Comparator.comparingInt(
                            partition -> partition.getExecutionContext().getInt(FROM)))
                    .toList();
        }
        done.forEach(Partitions::check);
        Set<String> growing = work.checkpoint(first).lengths().keySet();
        List<String> names = done.stream()
                .map(partition -> String.valueOf(partition.getId()))
                .toList();
        joining.record(() -> Uncheck.accept(transfer::unpack, names, history.draft(), growing));
        for (StepExecution partition : done) {
            Checkpoint.from(partition.getExecutionContext())
                    .counts()
                    .forEach((name, count) -> run.outcome.counts.merge(name, count, Long::sum));
        }
        return done;
    }

    /** The handler would wait for ever, so it is watched, and let go by abandoning what is left. */
    private Collection<StepExecution> await(FutureTask<Collection<StepExecution>> handling, StepExecution step)
            throws Exception {
        var thread = new Thread(handling);
        thread.setDaemon(true);
        thread.start();
        int patience = run.settings.whole(Settings.Key.WORKER_WAIT);
        Instant earliest = Instant.now().plusSeconds(patience);
        try {
            while (true) {
                try {
                    return handling.get(1, TimeUnit.SECONDS);
                } catch (TimeoutException stillWorking) {
                    run.progress.checkStop();
                    if (Instant.now().isAfter(earliest)
                            && !new Heartbeat(run.store.dataSource()).isHeardWithin(patience)) {
                        throw new Failure(
                                "No worker has been heard from for %d seconds, so nothing was published. Start 'footprint worker', or clear the setting broker to run here."
                                        .formatted(patience));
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
