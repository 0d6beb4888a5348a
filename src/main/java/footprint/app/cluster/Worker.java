package footprint.app.cluster;

import footprint.app.batch.Checkpoints;
import footprint.app.batch.ChunkedStep;
import footprint.app.batch.JobRepositories;
import footprint.app.pipeline.ChunkedWork;
import footprint.app.pipeline.Progress;
import footprint.app.pipeline.ResultCounts;
import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.app.store.ParsedFiles;
import footprint.app.store.Store;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import footprint.output.history.Disk;
import footprint.standards.api.Standards;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.time.StopWatch;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.batch.infrastructure.support.transaction.ResourcelessTransactionManager;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;
import org.springframework.dao.EmptyResultDataAccessException;

/** Serves the partitions of distributed runs. It builds each run's product system once, from the files that the run has sent. */
public final class Worker implements AutoCloseable {
    /** A partition that has killed this many workers would kill the rest. */
    private static final int MOST_DELIVERIES = 4;

    private final Store store;
    private final JobRepository repository;
    private final Progress progress;
    private final Consumer<String> say;
    private final Path folder;
    private final Standards standards;
    private @Nullable WorkerRun copy;
    private volatile boolean busy;

    private Worker(
            Standards standards,
            Store store,
            JobRepository repository,
            Path folder,
            Progress progress,
            Consumer<String> say) {
        this.standards = standards;
        this.store = store;
        this.repository = repository;
        this.folder = folder;
        this.progress = progress;
        this.say = say;
    }

    public static Worker open(Standards standards, Store store, Progress progress, Consumer<String> say)
            throws Exception {
        return new Worker(
                standards,
                store,
                JobRepositories.in(store),
                Files.createTempDirectory("footprint-worker"),
                progress,
                say);
    }

    public void serve(Broker broker, BooleanSupplier stopped) {
        var pulse = Executors.newSingleThreadScheduledExecutor();
        try {
            var heartbeat = new Heartbeat(store.dataSource());
            // An idle worker asks the store something too, to find out if it is lost.
            var beating = pulse.scheduleWithFixedDelay(
                    () -> {
                        if (busy) {
                            heartbeat.beat();
                        } else {
                            heartbeat.store();
                        }
                    },
                    0,
                    Heartbeat.EVERY_SECONDS,
                    TimeUnit.SECONDS);
            while (!stopped.getAsBoolean()) {
                if (beating.isDone()) {
                    throw new Failure("The connection to the store was lost.");
                }
                broker.take(delivery -> {
                    busy = true;
                    heartbeat.beat();
                    if (!delivery.isPing() && !handleUnlessEnded(delivery, stopped)) {
                        broker.send(delivery.request());
                    }
                    busy = false;
                });
            }
        } finally {
            pulse.shutdownNow();
        }
    }

    /** A run that ends deletes its partitions, even while a worker looks at one. */
    private boolean handleUnlessEnded(Broker.Delivery delivery, BooleanSupplier stopped) {
        try {
            return handle(delivery, stopped);
        } catch (RuntimeException fault) {
            if (fault instanceof EmptyResultDataAccessException
                    || repository.getStepExecution(delivery.request().getStepExecutionId()) == null) {
                return true;
            }
            throw fault;
        }
    }

    /** Ignores a request whose run has ended, or that was served already. Returns false if this worker was stopped, and leaves it to another. */
    private boolean handle(Broker.Delivery delivery, BooleanSupplier stopped) {
        StepExecution partition = repository.getStepExecution(delivery.request().getStepExecutionId());
        if (partition == null || !partition.getStatus().isRunning()) {
            return true;
        }
        say.accept("Taking " + partition.getStepName());
        // The model is built before the step starts, since a stop within the step would fail the whole run.
        Supplier<WorkerRun> run = prepare(delivery, partition);
        if (stopped.getAsBoolean()) {
            say.accept("Stopped, and left %s to another worker".formatted(partition.getStepName()));
            return false;
        }
        var handler = new StepExecutionRequestHandler();
        handler.setJobRepository(repository);
        handler.setStepLocator(name -> new StepBuilder(name, repository)
                .tasklet(
                        (contribution, context) -> {
                            work(run.get(), name, contribution.getStepExecution());
                            return RepeatStatus.FINISHED;
                        },
                        new ResourcelessTransactionManager())
                .build());
        StepExecution served = handler.handle(delivery.request());
        say.accept("%s: %s".formatted(served.getStepName(), Words.label(served.getStatus())));
        if (served.getStatus() != BatchStatus.COMPLETED) {
            copy = null;
        }
        return true;
    }

    /** A failure is thrown when the result is asked for, within the step, so that the run hears of it. */
    private Supplier<WorkerRun> prepare(Broker.Delivery delivery, StepExecution partition) {
        try {
            if (delivery.count() > MOST_DELIVERIES) {
                throw new Failure(
                        "%d workers died on the same part. They may need more memory.".formatted(MOST_DELIVERIES));
            }
            WorkerRun run = copyOf(partition.getJobExecution());
            return () -> run;
        } catch (IOException | RuntimeException | OutOfMemoryError fault) {
            return () -> {
                throw ExceptionUtils.asRuntimeException(fault);
            };
        }
    }

    private WorkerRun copyOf(JobExecution execution) throws IOException {
        if (copy == null || copy.execution() != execution.getId()) {
            // The last run's model is let go first, so that two are never held.
            copy = null;
            String job = execution.getJobInstance().getJobName();
            var building = StopWatch.createStarted();
            Path workspace = folder.resolve("workspace");
            Disk.delete(workspace);
            Settings settings = WorkerInput.receive(
                    job, new FileTransfer(store.dataSource(), job), Files.createDirectories(workspace));
            var parsed = new ParsedFiles(folder.resolve("parsed"), Version.BUILD);
            copy = WorkerRun.build(execution.getId(), standards, settings, workspace, store, parsed, progress);
            parsed.prune();
            say.accept("Built the network of %s in %d ms"
                    .formatted(job, building.getDuration().toMillis()));
        }
        return copy;
    }

    private void work(WorkerRun copy, String name, StepExecution partition) throws IOException {
        var transfer = new FileTransfer(
                store.dataSource(), partition.getJobExecution().getJobInstance().getJobName());
        ExecutionContext context = partition.getExecutionContext();
        if (!copy.input().seal().equals(context.getString(Partitions.SEAL))) {
            throw new Failure(
                    "It has another build of Footprint or too little memory for a file, or the input changed while it was sent.");
        }
        ChunkedWork<?, ?> work = copy.workOf(ChunkedStep.valueOf(name.toUpperCase(Locale.ROOT)));
        // Empties the draft's files, so that they then hold only this partition's rows.
        for (Path file : FileTransfer.filesOf(copy.draft().folder()).values()) {
            Files.write(file, new byte[0]);
        }
        var watch = StopWatch.createStarted();
        ResultCounts counts = doChunk(work, context.getInt(Partitions.FROM), context.getInt(Partitions.TO));
        long worked = watch.getDuration().toMillis();
        Map<String, Path> written = FileTransfer.filesOf(copy.draft().folder());
        written.values().removeIf(file -> file.toFile().length() == 0);
        transfer.send(String.valueOf(partition.getId()), written);
        say.accept("Worked for %d ms, and sent the files in %d ms"
                .formatted(worked, watch.getDuration().toMillis() - worked));
        Checkpoints.save(counts, context);
    }

    private static <I, O> ResultCounts doChunk(ChunkedWork<I, O> work, int from, int to) throws IOException {
        return work.write(
                work.read(from, to).parallelStream().map(work::process).toList(), from);
    }

    @Override
    public void close() throws IOException {
        Disk.delete(folder);
    }
}
