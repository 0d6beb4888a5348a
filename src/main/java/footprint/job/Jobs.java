package footprint.job;

import static java.util.Objects.requireNonNull;

import footprint.ledger.RowParser;
import footprint.network.Network;
import footprint.publish.Publication;
import footprint.table.Fields;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ItemWriter;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.jdbc.support.JdbcTransactionManager;

/** The jobs, as steps on the store's job repository. */
public final class Jobs {
    private static final int ROWS_PER_COMMIT = 20_000;
    private static final int PRODUCTS_PER_COMMIT = 2_000;
    private static final int DATASETS_PER_COMMIT = 500;

    private final Run run;
    private final JobRepository repository;
    private final JdbcTransactionManager transactions;
    private final Metrics metrics = new Metrics();

    private interface Work {
        void run() throws IOException;
    }

    public Jobs(Run run) throws Exception {
        this.run = run;
        transactions = new JdbcTransactionManager(run.store.dataSource());
        var factory = new JdbcJobRepositoryFactoryBean();
        factory.setDataSource(run.store.dataSource());
        factory.setTransactionManager(transactions);
        factory.afterPropertiesSet();
        repository = requireNonNull(factory.getObject());
    }

    public void runAndPublish(Path output) throws Exception {
        var publication = new Publication(output, run.settings.job());
        List<Step> steps = linking();
        if (run.settings.isSampling()) {
            steps.add(task("plan", () -> run.plan(publication.folder())));
        } else {
            steps.addAll(calculating(() -> run.open(publication.folder())));
            if (run.settings.isOn(Settings.Key.DATASETS)) {
                steps.add(overProducts(
                        "export",
                        DATASETS_PER_COMMIT,
                        chunk -> run.datasets(publication).append(chunk.getItems())));
            }
        }
        steps.add(task("publish", () -> run.publish(publication, metrics.scrape(run.outcome))));
        launch(run.settings.job(), steps);
    }

    public void check() throws Exception {
        List<Step> steps = linking();
        if (!run.settings.isSampling()) {
            steps.addAll(calculating(() -> {}));
        }
        launch("check", steps);
    }

    public void readOnly() throws Exception {
        launch("find", List.of(method(), read()));
    }

    private List<Step> linking() {
        return new ArrayList<>(List.of(
                method(),
                read(),
                task("link", run::link),
                task("allocate", run::allocate),
                task("stratify", run::stratify)));
    }

    private List<Step> calculating(Work openFiles) {
        return List.of(
                task("solve", () -> {
                    run.solve();
                    openFiles.run();
                }),
                overProducts("calculate", PRODUCTS_PER_COMMIT, chunk -> run.calculate(chunk.getItems())),
                task("assess", run::assess));
    }

    private Step method() {
        return task("method", run::loadMethod);
    }

    private Step read() {
        return new StepBuilder("read", repository)
                .<Fields, RowParser.Checked>chunk(ROWS_PER_COMMIT)
                .transactionManager(transactions)
                .reader(new RowReader(run))
                .processor(new RowParser(run.tables())::parse)
                .writer(chunk -> chunk.forEach(run.ledger::add))
                .listener(metrics)
                .listener(new ProgressListener(
                        run.progress, () -> run.input.dataFiles().size()))
                .build();
    }

    private Step overProducts(String name, int perCommit, ItemWriter<Network.Listed> work) {
        var next = new java.util.concurrent.atomic.AtomicInteger();
        Supplier<List<Network.Listed>> products = () -> run.linked().network().products();
        return new StepBuilder(name, repository)
                .<Network.Listed, Network.Listed>chunk(perCommit)
                .transactionManager(transactions)
                .reader(() ->
                        next.get() < products.get().size() ? products.get().get(next.getAndIncrement()) : null)
                .writer(chunk -> {
                    work.write(chunk);
                    run.progress.advance(chunk.size());
                })
                .listener(metrics)
                .listener(
                        new ProgressListener(run.progress, () -> products.get().size()))
                .build();
    }

    private Step task(String name, Work work) {
        return new StepBuilder(name, repository)
                .tasklet(
                        (contribution, context) -> {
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
        JobExecution execution = operator.start(
                job.build(),
                new JobParametersBuilder()
                        .addString("run", UUID.randomUUID().toString())
                        .toJobParameters());
        if (execution.getStatus() != BatchStatus.COMPLETED) {
            throw new IllegalStateException(
                    "The job ended as " + execution.getStatus(),
                    execution.getAllFailureExceptions().stream().findFirst().orElse(null));
        }
    }
}
