package footprint.app.batch;

import static java.util.Objects.requireNonNull;

import footprint.app.pipeline.Checkpoint;
import footprint.app.pipeline.InputReader;
import footprint.app.pipeline.LoadedFile;
import footprint.app.pipeline.ProductWork;
import footprint.app.pipeline.Progress;
import footprint.app.pipeline.RunDraft;
import footprint.app.pipeline.RunInput;
import footprint.app.pipeline.ShardPlan;
import footprint.app.store.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobInstance;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.jdbc.support.JdbcTransactionManager;

/** Collects the steps of one job. Adding a step returns a supplier of its result, so a later step can use only what comes before it. */
final class Steps {
    static final String CALCULATE = "calculate";

    /** In a distributed run, the step that writes what the workers have calculated. */
    static final String JOIN = "join";

    private static final int FILES_PER_COMMIT = 10;

    private final String job;
    private final JobRepository repository;
    private final JdbcTransactionManager transactions;
    private final Progress progress;
    private final Metrics metrics = new Metrics();
    private final List<Step> all = new ArrayList<>();

    private Steps(String job, JobRepository repository, JdbcTransactionManager transactions, Progress progress) {
        this.job = job;
        this.repository = repository;
        this.transactions = transactions;
        this.progress = progress;
    }

    static Steps open(String job, Store store, Progress progress) throws Exception {
        return new Steps(job, JobRepositories.in(store), new JdbcTransactionManager(store.dataSource()), progress);
    }

    Metrics metrics() {
        return metrics;
    }

    /** A step whose result lives in memory, so that a restarted job runs it again. */
    <T> Supplier<T> task(String name, IOSupplier<T> work) {
        var result = new AtomicReference<T>();
        all.add(new StepBuilder(name, repository)
                .tasklet(
                        (contribution, context) -> {
                            progress.checkStop();
                            result.set(work.get());
                            return RepeatStatus.FINISHED;
                        },
                        transactions)
                .allowStartIfComplete(true)
                .listener(metrics)
                .listener(new ProgressListener(progress, -1))
                .build());
        return () -> requireNonNull(result.get(), name);
    }

    /** The same, for a large result that only the next step needs. It is let go when that step takes it. */
    <T> Supplier<T> handingOn(String name, IOSupplier<T> work) {
        Supplier<AtomicReference<@Nullable T>> result = task(name, () -> new AtomicReference<>(work.get()));
        return () -> requireNonNull(result.get().getAndSet(null), name);
    }

    /** The step that reads the input files, one item for each file. A restarted job runs it again too. */
    void read(InputReader reader, int files, RunInput.Builder input) {
        all.add(new StepBuilder("read", repository)
                .<LoadedFile, LoadedFile>chunk(FILES_PER_COMMIT)
                .transactionManager(transactions)
                .reader(reader::next)
                .writer(chunk -> chunk.forEach(input::add))
                .allowStartIfComplete(true)
                .listener(metrics)
                .listener(new ProgressListener(progress, files))
                .build());
    }

    /** The step that writes the shards, and commits a checkpoint with each chunk. A restarted job goes on from there, or skips the step if it was completed. */
    OpenWork chunked(
            String name, int shardsAtOnce, Supplier<RunDraft> draft, IOFunction<Checkpoint, ProductWork> opening) {
        var work = new OpenWork(draft, opening, () -> checkpointOf(name));
        all.add(new StepBuilder(name, repository)
                .<CompletableFuture<ShardPlan.Made>, ShardPlan.Made>chunk(shardsAtOnce)
                .transactionManager(transactions)
                .reader(new WorkReader(work, name, progress))
                .processor(CompletableFuture::join)
                .writer(chunk -> {
                    for (ShardPlan.Made shard : chunk) {
                        progress.advance(work.write(shard));
                    }
                })
                .listener(metrics)
                .build());
        return work;
    }

    /** The step in which workers calculate the shards. */
    void partitioned(Workers workers, Supplier<ShardPlan> plan, Supplier<RunDraft> draft) {
        Workers.Partitioning partitions = workers.partition(plan, draft, repository);
        all.add(new StepBuilder(CALCULATE, repository)
                .partitioner(CALCULATE, partitions)
                .partitionHandler(partitions)
                .listener(metrics)
                .listener(new ProgressListener(progress, -1))
                .build());
    }

    private Checkpoint checkpointOf(String step) {
        JobInstance instance = requireNonNull(repository.getLastJobInstance(job));
        return Checkpoints.in(
                requireNonNull(repository.getLastStepExecution(instance, step)).getExecutionContext());
    }

    /** Restarts the job's instance with this fingerprint if it did not finish, and else starts a new one. */
    void startOrRestart(String fingerprint) throws Exception {
        var operator = new TaskExecutorJobOperator();
        operator.setJobRepository(repository);
        operator.setJobRegistry(new MapJobRegistry());
        operator.afterPropertiesSet();
        JobParameters parameters =
                new JobParametersBuilder().addString("input", fingerprint).toJobParameters();
        JobExecution last = repository.getLastJobExecution(job, parameters);
        if (last != null && last.getStatus().isRunning()) {
            // We hold the output folder's lock, so the process that ran it is dead.
            operator.recover(last);
        } else if (last == null || last.getStatus() != BatchStatus.FAILED) {
            forget();
        }
        var builder = new JobBuilder(job, repository).start(all.get(0));
        all.stream().skip(1).forEach(builder::next);
        JobExecution execution = operator.start(builder.build(), parameters);
        if (execution.getStatus() != BatchStatus.COMPLETED) {
            throw new IllegalStateException(
                    "The job ended as " + execution.getStatus(),
                    execution.getAllFailureExceptions().stream().findFirst().orElse(null));
        }
        // The kept runs are the history, so the repository holds only what did not finish.
        forget();
    }

    /** Deletes the job's unfinished instances, so that none is restarted. */
    void forget() {
        repository.findJobInstances(job).forEach(repository::deleteJobInstance);
    }
}
