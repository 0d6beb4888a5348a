package footprint.app.batch;

import static java.util.Objects.requireNonNull;

import footprint.app.cluster.FileTransfer;
import footprint.app.cluster.Partitions;
import footprint.app.cluster.WorkerInput;
import footprint.app.pipeline.Publishing;
import footprint.app.pipeline.Run;
import footprint.app.settings.Settings;
import footprint.app.store.Store;
import footprint.input.rows.RowParser;
import footprint.output.history.History;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.JobInstance;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.jdbc.support.JdbcTransactionManager;

/** The jobs, as steps on the store's job repository. */
public final class Jobs {
    private static final int FILES_PER_COMMIT = 10;
    private static final int PRODUCTS_PER_COMMIT = 2_000;
    private static final int DATASETS_PER_COMMIT = 500;

    /** All that an execution context may hold, since other machines write them too. */
    private static final String PLAIN_VALUES =
            "java.util.HashMap;java.util.Map$Entry;java.lang.String;java.lang.Number;java.lang.Integer;java.lang.Long;java.lang.Boolean;!*";

    private final Run run;
    private final Store store;
    private final RowReader rows;
    private final JobRepository repository;
    private final JdbcTransactionManager transactions;
    private final Metrics metrics = new Metrics();

    private interface Work {
        void run() throws IOException;
    }

    public Jobs(Run run) throws Exception {
        this(run, run.store);
    }

    /** The job's steps are recorded in this store. */
    public Jobs(Run run, Store store) throws Exception {
        this.run = run;
        this.store = store;
        rows = new RowReader(run);
        try {
            transactions = new JdbcTransactionManager(store.dataSource());
            repository = repositoryOf(store);
        } catch (RuntimeException e) {
            rows.stop();
            throw e;
        }
    }

    public static JobRepository repositoryOf(Store store) throws Exception {
        var contexts = new org.springframework.batch.core.repository.dao.DefaultExecutionContextSerializer();
        contexts.setObjectInputFilter(java.io.ObjectInputFilter.Config.createFilter(PLAIN_VALUES));
        var factory = new JdbcJobRepositoryFactoryBean();
        factory.setDataSource(store.dataSource());
        factory.setTransactionManager(new JdbcTransactionManager(store.dataSource()));
        factory.setSerializer(contexts);
        // A worker builds its network by a job of its own, inside the partition that needs it.
        factory.setValidateTransactionState(false);
        factory.setIsolationLevelForCreate("ISOLATION_READ_COMMITTED");
        factory.afterPropertiesSet();
        return requireNonNull(factory.getObject());
    }

    public void runAndPublish(Path output) throws Exception {
        String job = run.settings.job();
        var history = new History(output, job);
        var transfer = new FileTransfer(store.dataSource(), job);
        var publishing = new Publishing(run, history, checkpointsOf(job));
        List<Step> steps = linking();
        if (run.settings.isSampling()) {
            steps.add(task("plan", publishing::plan));
        } else {
            steps.add(task("solve", () -> {
                run.solve();
                publishing.open();
            }));
            if (run.settings.isDistributed()) {
                steps.add(task("send", () -> {
                    transfer.clear();
                    WorkerInput.send(run, history, transfer);
                }));
            }
            steps.add(chunked(Publishing.CALCULATE, PRODUCTS_PER_COMMIT, publishing.calculating(), history));
            steps.add(task("assess", run::assess));
            if (run.settings.isOn(Settings.Key.DATASETS)) {
                steps.add(chunked(Publishing.EXPORT, DATASETS_PER_COMMIT, publishing.exporting(), history));
            }
        }
        steps.add(task("publish", () -> publishing.publish(() -> metrics.scrape(run))));
        launch(job, steps);
        if (run.settings.isDistributed()) {
            transfer.clear();
        }
    }

    public void solveOnly() throws Exception {
        List<Step> steps = linking();
        steps.add(task("solve", run::solve));
        launch(".worker", steps);
    }

    public void check() throws Exception {
        List<Step> steps = linking();
        if (!run.settings.isSampling()) {
            steps.add(task("solve", () -> {
                if (!run.input.products.isEmpty()) {
                    run.solve();
                    run.calculateAll(PRODUCTS_PER_COMMIT);
                    run.assess();
                }
            }));
        }
        launch(".check", steps);
    }

    public void readOnly() throws Exception {
        launch(".find", List.of(task("method", run::loadMethod), read()));
    }

    private List<Step> linking() {
        return new ArrayList<>(List.of(
                task("method", run::loadMethod),
                read(),
                task("link", run::link),
                task("allocate", run::allocate),
                task("stratify", run::stratify)));
    }

    /** What lies between the chunked steps is held in memory, so a new execution repeats it and takes over only their checkpoints. */
    private Map<String, Checkpoint> checkpointsOf(String job) {
        var checkpoints = new HashMap<String, Checkpoint>();
        for (JobInstance instance : repository.findJobInstances(job).stream()
                .sorted(Comparator.comparingLong(JobInstance::getId))
                .toList()) {
            for (String name : List.of(Publishing.CALCULATE, Publishing.EXPORT)) {
                StepExecution step = repository.getLastStepExecution(instance, name);
                if (step != null && step.getExecutionContext().containsKey("done")) {
                    checkpoints.put(name, Checkpoint.from(step.getExecutionContext()));
                }
            }
        }
        return checkpoints;
    }

    private Step read() {
        return new StepBuilder("read", repository)
                .<List<RowParser.Checked>, List<RowParser.Checked>>chunk(FILES_PER_COMMIT)
                .transactionManager(transactions)
                .reader(rows)
                .writer(chunk -> chunk.forEach(file -> file.forEach(run.input::add)))
                .listener(metrics)
                .listener(new ProgressListener(
                        run.progress, () -> run.folder.dataFiles().size()))
                .build();
    }

    private <T> Step chunked(String name, int perCommit, Resumable.Work<T> work, History history) {
        if (run.settings.isDistributed()) {
            var partitions = new Partitions(run, history, repository, work, perCommit, metrics.joining(name));
            return new StepBuilder(name, repository)
                    .partitioner(name, partitions)
                    .partitionHandler(partitions)
                    .listener(metrics)
                    .listener(new ProgressListener(run.progress, () -> -1))
                    .build();
        }
        var list = new Resumable<>(work, run.progress);
        return new StepBuilder(name, repository)
                .<T, T>chunk(perCommit)
                .transactionManager(transactions)
                .reader(list)
                .writer(list::write)
                .listener(metrics)
                .listener(new ProgressListener(run.progress, () -> work.items().size()))
                .build();
    }

    private Step task(String name, Work work) {
        return new StepBuilder(name, repository)
                .tasklet(
                        (contribution, context) -> {
                            run.progress.checkStop();
                            work.run();
                            return RepeatStatus.FINISHED;
                        },
                        transactions)
                .listener(metrics)
                .listener(new ProgressListener(run.progress, () -> -1))
                .build();
    }

    private void launch(String name, List<Step> steps) throws Exception {

        var job = new JobBuilder(name, repository).start(steps.get(0));
        steps.stream().skip(1).forEach(job::next);
        var operator = new TaskExecutorJobOperator();
        operator.setJobRepository(repository);
        operator.setJobRegistry(new MapJobRegistry());
        operator.afterPropertiesSet();
        JobExecution execution;
        try {
            execution = operator.start(
                    job.build(),
                    new JobParametersBuilder()
                            .addString("run", UUID.randomUUID().toString())
                            .toJobParameters());
        } finally {
            rows.stop();
        }
        if (execution.getStatus() != BatchStatus.COMPLETED) {
            throw new IllegalStateException(
                    "The job ended as " + execution.getStatus(),
                    execution.getAllFailureExceptions().stream().findFirst().orElse(null));
        }
        // The run folders are the history, so the repository keeps only what did not finish.
        repository.findJobInstances(name).forEach(repository::deleteJobInstance);
        store.tidy();
    }
}
