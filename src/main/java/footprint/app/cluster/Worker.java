package footprint.app.cluster;

import footprint.app.batch.JobRepositories;
import footprint.app.pipeline.ChosenMethod;
import footprint.app.pipeline.InputFolder;
import footprint.app.pipeline.RemoteShards;
import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.app.store.ParsedFiles;
import footprint.app.store.Store;
import footprint.basics.problem.Failure;
import footprint.output.history.Disk;
import footprint.standards.api.Standards;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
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
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.batch.infrastructure.support.transaction.ResourcelessTransactionManager;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;
import org.springframework.dao.EmptyResultDataAccessException;

/** Serves the partitions of distributed runs. It builds each run's shared system once, from the rows that the run has sent. */
public final class Worker implements AutoCloseable {
    /** A partition that has killed this many workers would kill the rest. */
    private static final int MOST_DELIVERIES = 4;

    private final Store store;
    private final JobRepository repository;

    private final Consumer<String> say;
    private final Path folder;
    private final Standards standards;
    private @Nullable RemoteShards copy;

    /** The id of the job execution that the copy is for. */
    private long copied;

    private volatile boolean busy;
    private boolean isOutOfMemory;

    private Worker(Standards standards, Store store, JobRepository repository, Path folder, Consumer<String> say) {
        this.standards = standards;
        this.store = store;
        this.repository = repository;
        this.folder = folder;

        this.say = say;
    }

    public static Worker open(Standards standards, Store store, Consumer<String> say) throws Exception {
        return new Worker(
                standards, store, JobRepositories.in(store), Files.createTempDirectory("footprint-worker"), say);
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
                if (isOutOfMemory) {
                    throw new Failure(
                            "This worker ran out of memory and has stopped, so that others do its work. Start it with more, such as with -Xmx1g after java or in JAVA_OPTS.");
                }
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
        Supplier<RemoteShards> run = prepare(delivery, partition);
        if (stopped.getAsBoolean() || isOutOfMemory) {
            say.accept("Stopped, and left %s to another worker".formatted(partition.getStepName()));
            return false;
        }
        var handler = new StepExecutionRequestHandler();
        handler.setJobRepository(repository);
        handler.setStepLocator(name -> new StepBuilder(name, repository)
                .tasklet(
                        (contribution, context) -> {
                            workWhileMemoryLasts(run.get(), contribution.getStepExecution());
                            return RepeatStatus.FINISHED;
                        },
                        new ResourcelessTransactionManager())
                .build());
        StepExecution served = handler.handle(delivery.request());
        say.accept(served.getStepName() + ": " + outcomeOf(served));
        if (served.getStatus() != BatchStatus.COMPLETED) {
            copy = null;
        }
        return true;
    }

    private static String outcomeOf(StepExecution partition) {
        return switch (partition.getStatus()) {
            case COMPLETED -> "completed";
            case FAILED -> "failed. " + Partitions.causeOf(partition);
            default -> "its run has ended. The next run goes on from the finished shards.";
        };
    }

    /** A failure is thrown when the result is asked for, within the step, so that the run hears of it. */
    private Supplier<RemoteShards> prepare(Broker.Delivery delivery, StepExecution partition) {
        try {
            if (delivery.count() > MOST_DELIVERIES) {
                throw new Failure(
                        "%d workers died on the same part. They may need more memory.".formatted(MOST_DELIVERIES));
            }
            if (!partition.getExecutionContext().getString(Partitions.BUILD, "").equals(Version.BUILD)) {
                throw new Failure("It has another build of Footprint. Copy the run's footprint.jar to every worker.");
            }
            RemoteShards run = copyOf(partition.getJobExecution());
            return () -> run;
        } catch (IOException | RuntimeException | OutOfMemoryError fault) {
            isOutOfMemory = ExceptionUtils.indexOfType(fault, OutOfMemoryError.class) >= 0;
            return () -> {
                throw ExceptionUtils.asRuntimeException(fault);
            };
        }
    }

    private RemoteShards copyOf(JobExecution execution) throws IOException {
        if (copy == null || copied != execution.getId()) {
            // The last run's model is let go first, so that two are never held.
            copy = null;
            String job = execution.getJobInstance().getJobName();
            var building = StopWatch.createStarted();
            Path workspace = folder.resolve("workspace");
            Disk.delete(workspace);
            var transfer = new FileTransfer(store.dataSource(), job);
            Settings settings = WorkerInput.receive(job, transfer, Files.createDirectories(workspace));
            var parsed = new ParsedFiles(folder.resolve("parsed"), Version.BUILD);
            ChosenMethod method =
                    ChosenMethod.load(InputFolder.scan(Files.createDirectories(workspace.resolve("input"))), parsed);
            copy = new RemoteShards(standards, settings, method, transfer.get(WorkerInput.SHARED));
            copied = execution.getId();
            parsed.prune();
            say.accept("Built the shared system of %s in %d ms"
                    .formatted(job, building.getDuration().toMillis()));
        }
        return copy;
    }

    /** The run calculates any shard that has no part, so a worker that is too small need not fail it. */
    private void workWhileMemoryLasts(RemoteShards shards, StepExecution partition) {
        try {
            work(shards, partition);
        } catch (RuntimeException | OutOfMemoryError fault) {
            isOutOfMemory = ExceptionUtils.indexOfType(fault, OutOfMemoryError.class) >= 0;
            if (!isOutOfMemory) {
                throw fault;
            }
            copy = null;
        }
    }

    private void work(RemoteShards shards, StepExecution partition) {
        var transfer = new FileTransfer(
                store.dataSource(), partition.getJobExecution().getJobInstance().getJobName());
        String run = partition.getExecutionContext().getString(Partitions.RUN);
        var watch = StopWatch.createStarted();
        var sending = new AtomicLong();
        shards.calculate(transfer.get(Partitions.nameOfRows(partition)), (shard, part) -> {
            var one = StopWatch.createStarted();
            transfer.put(Cluster.nameOfPart(run, shard), part);
            sending.addAndGet(one.getDuration().toMillis());
        });
        say.accept("Worked for %d ms, of which sending the files took %d ms"
                .formatted(watch.getDuration().toMillis(), sending.get()));
    }

    @Override
    public void close() throws IOException {
        Disk.delete(folder);
    }
}
