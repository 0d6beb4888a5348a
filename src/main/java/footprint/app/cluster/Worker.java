package footprint.app.cluster;

import footprint.app.batch.Checkpoints;
import footprint.app.batch.ChunkedStep;
import footprint.app.batch.JobRepositories;
import footprint.app.pipeline.ChunkedWork;
import footprint.app.pipeline.Progress;
import footprint.app.pipeline.ResultCounts;
import footprint.app.settings.Settings;
import footprint.app.store.Store;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import footprint.output.history.History;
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
import org.apache.commons.lang3.time.StopWatch;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.batch.infrastructure.support.transaction.ResourcelessTransactionManager;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;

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
            var beating = pulse.scheduleWithFixedDelay(
                    new Heartbeat(store.dataSource())::beat, 0, Heartbeat.EVERY_SECONDS, TimeUnit.SECONDS);
            while (!stopped.getAsBoolean()) {
                if (beating.isDone()) {
                    throw new Failure("The connection to the store was lost.");
                }
                broker.take(this::handle);
            }
        } finally {
            pulse.shutdownNow();
        }
    }

    /** Ignores a request whose run has ended, or that was served already. */
    private void handle(Broker.Delivery delivery) {
        StepExecution partition = repository.getStepExecution(delivery.request().getStepExecutionId());
        if (partition == null || !partition.getStatus().isRunning()) {
            return;
        }
        var handler = new StepExecutionRequestHandler();
        handler.setJobRepository(repository);
        handler.setStepLocator(name -> new StepBuilder(name, repository)
                .tasklet(
                        (contribution, context) -> {
                            if (delivery.count() > MOST_DELIVERIES) {
                                throw new Failure("%d workers died on the same part. They may need more memory."
                                        .formatted(MOST_DELIVERIES));
                            }
                            work(name, contribution.getStepExecution());
                            return RepeatStatus.FINISHED;
                        },
                        new ResourcelessTransactionManager())
                .build());
        say.accept("Taking " + partition.getStepName());
        StepExecution served = handler.handle(delivery.request());
        say.accept("%s: %s".formatted(served.getStepName(), Words.label(served.getStatus())));
        if (served.getStatus() != BatchStatus.COMPLETED) {
            copy = null;
        }
    }

    private void work(String name, StepExecution partition) throws IOException {
        String job = partition.getJobExecution().getJobInstance().getJobName();
        var transfer = new FileTransfer(store.dataSource(), job);
        if (copy == null || copy.execution() != partition.getJobExecution().getId()) {
            // The last run's model is let go first, so that two are never held.
            copy = null;
            var building = StopWatch.createStarted();
            History.delete(folder);
            Settings settings = WorkerInput.receive(job, transfer, Files.createDirectories(folder));
            copy = WorkerRun.build(partition.getJobExecution().getId(), standards, settings, folder, store, progress);
            say.accept("Built the network of %s in %d ms"
                    .formatted(job, building.getDuration().toMillis()));
        }
        ExecutionContext context = partition.getExecutionContext();
        if (!copy.input().seal().equals(context.getString(Partitions.SEAL))) {
            throw new Failure("It has another build of Footprint, or the input changed while it was sent.");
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
        History.delete(folder);
    }
}
