package footprint.app.cluster;

import footprint.app.batch.Checkpoint;
import footprint.app.batch.Jobs;
import footprint.app.batch.Resumable;
import footprint.app.pipeline.Progress;
import footprint.app.pipeline.Publishing;
import footprint.app.pipeline.Run;
import footprint.app.store.Store;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import footprint.output.history.History;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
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

/** Serves the partitions of distributed runs. It builds each run's network once, from the files that the run has sent. */
public final class Worker implements AutoCloseable {
    /** A partition that has killed this many workers would kill the rest. */
    private static final int MOST_DELIVERIES = 4;

    private final Store store;
    private final JobRepository repository;
    private final Progress progress;
    private final Consumer<String> say;
    private final Path folder = Files.createTempDirectory("footprint-worker");
    private @Nullable Copy copy;

    /** This worker's own copy of a run, with the steps that it has opened. */
    private record Copy(
            long execution, Run run, Path draft, Publishing publishing, Map<String, Resumable.Work<?>> steps) {}

    public Worker(Store store, Progress progress, Consumer<String> say) throws Exception {
        this.store = store;
        this.progress = progress;
        this.say = say;
        repository = Jobs.repositoryOf(store);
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

    /** A request may outlive its run, or come again after it was served. */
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

    private void work(String name, StepExecution partition) throws Exception {
        String job = partition.getJobExecution().getJobInstance().getJobName();
        var transfer = new FileTransfer(store.dataSource(), job);
        if (copy == null || copy.execution != partition.getJobExecution().getId()) {
            copy = null;
            var building = StopWatch.createStarted();
            copy = build(partition.getJobExecution().getId(), job, transfer);
            say.accept("Built the network of %s in %d ms"
                    .formatted(job, building.getDuration().toMillis()));
        }
        ExecutionContext context = partition.getExecutionContext();
        if (!WorkerInput.sealOf(copy.run).equals(context.getString(Partitions.SEAL))) {
            throw new Failure("It has another build of Footprint, or the input changed while it was sent.");
        }
        Resumable.Work<?> step = copy.steps.get(name);
        if (step == null) {
            step = open(copy, name);
        }
        // What is left in the draft is then this partition's alone.
        for (Path file : FileTransfer.filesOf(copy.draft).values()) {
            Files.write(file, new byte[0]);
        }
        copy.run.outcome.counts.clear();
        var watch = StopWatch.createStarted();
        write(step, context.getInt(Partitions.FROM), context.getInt(Partitions.TO));
        long worked = watch.getDuration().toMillis();
        Map<String, Path> written = FileTransfer.filesOf(copy.draft);
        written.values().removeIf(file -> file.toFile().length() == 0);
        transfer.send(String.valueOf(partition.getId()), written);
        say.accept("Worked for %d ms, and sent the files in %d ms"
                .formatted(worked, watch.getDuration().toMillis() - worked));
        new Checkpoint("", 0, Map.of(), copy.run.outcome.counts).saveIn(context);
    }

    private static Resumable.Work<?> open(Copy of, String name) throws IOException {
        if (name.equals(Publishing.EXPORT)) {
            of.run.assess();
        }
        Resumable.Work<?> step =
                name.equals(Publishing.EXPORT) ? of.publishing.exporting() : of.publishing.calculating();
        step.begin();
        of.steps.put(name, step);
        return step;
    }

    private static <T> void write(Resumable.Work<T> step, int from, int to) throws IOException {
        step.write(step.items().subList(from, to), from);
    }

    private Copy build(long execution, String job, FileTransfer transfer) throws Exception {
        History.delete(folder);
        var run = new Run(
                WorkerInput.receive(job, transfer, Files.createDirectories(folder)),
                Files.createDirectories(folder.resolve("input")),
                store,
                progress);
        try (Store own = Store.temporary()) {
            new Jobs(run, own).solveOnly();
        }
        var history = new History(folder.resolve("output"), job);
        var publishing = new Publishing(run, history, Map.of());
        publishing.open();
        return new Copy(execution, run, history.draft(), publishing, new HashMap<>());
    }

    @Override
    public void close() throws IOException {
        History.delete(folder);
    }
}
