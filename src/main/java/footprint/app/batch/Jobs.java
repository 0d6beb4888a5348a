package footprint.app.batch;

import static java.util.Objects.requireNonNull;

import footprint.app.pipeline.Assessed;
import footprint.app.pipeline.ChosenMethod;
import footprint.app.pipeline.DatasetVersions;
import footprint.app.pipeline.InputCheck;
import footprint.app.pipeline.InputFolder;
import footprint.app.pipeline.InputReader;
import footprint.app.pipeline.Outcome;
import footprint.app.pipeline.Pipeline;
import footprint.app.pipeline.Portfolio;
import footprint.app.pipeline.ProductWork;
import footprint.app.pipeline.Progress;
import footprint.app.pipeline.Publisher;
import footprint.app.pipeline.RunDraft;
import footprint.app.pipeline.RunInput;
import footprint.app.pipeline.ShardPlan;
import footprint.app.pipeline.SharedLinker;
import footprint.app.pipeline.SolvedSystem;
import footprint.app.pipeline.Totals;
import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.app.store.ParsedFiles;
import footprint.app.store.Store;
import footprint.app.whatif.Study;
import footprint.app.whatif.WhatIfSteps;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import footprint.basics.value.Lazy;
import footprint.input.rows.Diagnostics;
import footprint.input.rows.InputRow;
import footprint.inventory.AllocatedActivities;
import footprint.inventory.InventoryModel;
import footprint.inventory.LinkedActivities;
import footprint.inventory.SharedSystem;
import footprint.output.history.EarlierRun;
import footprint.output.history.History;
import footprint.output.history.PublishedFolder;
import footprint.output.report.WhatIfOutcome;
import footprint.standards.api.Standards;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** Wires the pipeline's phases into Spring Batch jobs on the store's job repository. */
public record Jobs(Standards standards, Settings settings, InputFolder folder, Store store, Progress progress) {

    /** Adds a job's steps after "method" and "read", and returns what the job results in. */
    private interface Wiring<T> {
        Supplier<T> wire(Steps steps, Supplier<RunInput> input, ParsedFiles parsed);
    }

    /** Reads the input, and no more. */
    public RunInput read() throws Exception {
        return launch(".find", "", false, (steps, input, parsed) -> input);
    }

    /** Reads and links the input. */
    public InventoryModel model() throws Exception {
        return launch(".check", "", false, (steps, input, parsed) -> linking(steps, input));
    }

    /** Calculates everything, and writes nothing. */
    public Outcome check() throws Exception {
        return withLeavesIfPossible(mayHaveLeaves -> launch(".check", "", false, (steps, input, parsed) -> {
            Supplier<SharedLinker> linker = new Lazy<>(() ->
                    SharedLinker.of(pipeline(input), input.get().data(), mayHaveLeaves && !settings.isSampling()));
            Supplier<SharedSystem> shared =
                    sharing(steps, input, () -> linker.get().link());
            return steps.task(
                    "solve",
                    () -> InputCheck.of(
                            linker.get(),
                            shared,
                            progress,
                            assessed -> Uncheck.apply(
                                    study(input, assessed.system())::checkScenarios,
                                    assessed.totals().organisation())));
        }));
    }

    /** Reads, links and solves the input, so that changes to it can be tried. */
    public Study study() throws Exception {
        return solving(product -> false, this::study);
    }

    /** The same, for a model that has all the products that pass the test. */
    public Portfolio portfolio(Predicate<InputRow.Product> isNeeded) throws Exception {
        return solving(isNeeded, (input, system) -> system.portfolio());
    }

    private <T> T solving(Predicate<InputRow.Product> isNeeded, BiFunction<Supplier<RunInput>, SolvedSystem, T> result)
            throws Exception {
        return launch(".check", "", false, (steps, input, parsed) -> {
            Supplier<SharedLinker> linker = new Lazy<>(
                    () -> SharedLinker.of(pipeline(input), input.get().data(), !settings.isOrganisation())
                            .keeping(isNeeded));
            Supplier<SharedSystem> shared =
                    sharing(steps, input, () -> linker.get().link());
            return steps.task("solve", () -> result.apply(input, linker.get().solve(shared.get())));
        });
    }

    private Study study(Supplier<RunInput> input, SolvedSystem system) {
        return new Study(input.get().files(), pipeline(input), system, progress);
    }

    /** A job, which is told whether it may link leaf products apart. */
    private interface Attempt {
        Outcome with(boolean mayHaveLeaves) throws Exception;
    }

    private static Outcome withLeavesIfPossible(Attempt attempt) throws Exception {
        try {
            return attempt.with(true);
        } catch (IllegalStateException failed) {
            if (ExceptionUtils.indexOfType(failed, SharedLinker.NoLeaves.class) < 0) {
                throw failed;
            }
        }
        return attempt.with(false);
    }

    /**
     * Runs the job and publishes its files. A stopped run on the same input is restarted. If the store turns out to be damaged,
     * or one file takes all memory, the job runs once more without it.
     *
     * @param workers null for a run on this machine
     */
    public Outcome run(History history, @Nullable Workers workers) throws Exception {
        Optional<InputFolder> rest;
        try {
            return runOrRestart(history, workers);
        } catch (RuntimeException | OutOfMemoryError failed) {
            rest = ExceptionUtils.indexOfType(failed, OutOfMemoryError.class) >= 0
                    ? folder.refusingLargest()
                    : Optional.empty();
            rest = store.renewAfter(failed) ? Optional.of(folder) : rest;
            if (rest.isEmpty()) {
                throw failed;
            }
            store.holdFilesIn(null);
        }
        return new Jobs(standards, settings, rest.get(), store, progress).runOrRestart(history, workers);
    }

    private Outcome runOrRestart(History history, @Nullable Workers workers) throws Exception {
        new PublishedFolder(history).checkReplaceable();
        return withLeavesIfPossible(mayHaveLeaves -> runOrRestart(history, workers, mayHaveLeaves));
    }

    private Outcome runOrRestart(History history, @Nullable Workers workers, boolean mayHaveLeaves) throws Exception {
        Wiring<Outcome> wiring =
                (steps, input, parsed) -> publishing(steps, input, parsed, history, workers, mayHaveLeaves);
        if (workers != null) {
            // The finished parts wait in the store, so a new job goes on from them.
            Outcome outcome = launch(settings.job(), "", false, wiring);
            workers.clear();
            return outcome;
        }
        // The files' contents are known only once they are read. The draft checks those, so a change that this misses
        // costs time but no number.
        String fingerprint = DigestUtils.sha256Hex(List.of(
                        Version.BUILD,
                        settings.stated().fingerprint(),
                        folder.outline(),
                        history.latest().map(History.Kept::finished))
                .toString());
        try {
            return launch(settings.job(), fingerprint, mayHaveLeaves, wiring);
        } catch (IllegalStateException failed) {
            if (ExceptionUtils.indexOfType(failed, RunDraft.Stale.class) < 0) {
                throw failed;
            }
        }
        return launch(settings.job(), fingerprint, false, wiring);
    }

    private Supplier<Outcome> publishing(
            Steps steps,
            Supplier<RunInput> input,
            ParsedFiles parsed,
            History history,
            @Nullable Workers workers,
            boolean mayHaveLeaves) {
        Supplier<RunDraft> draft = SingletonSupplier.of(
                () -> Uncheck.get(() -> RunDraft.of(history, input.get(), settings, mayHaveLeaves)));
        Supplier<Publisher> publisher = () -> new Publisher(
                input.get(),
                settings,
                draft.get(),
                store,
                parsed,
                progress,
                outcome -> steps.metrics().scrape(outcome, input.get(), parsed));
        if (settings.isSampling()) {
            Supplier<InventoryModel> model = linking(steps, input);
            Supplier<Diagnostics> planned =
                    steps.task("plan", () -> publisher.get().writePlan(model.get()));
            return steps.task("publish", () -> publisher.get().publishPlan(model.get(), planned.get()));
        }
        Supplier<ShardPlan> plan = planning(steps, input, history, mayHaveLeaves);
        if (workers != null) {
            steps.task("send", () -> {
                workers.send(plan.get(), input.get(), draft.get());
                return workers;
            });
            steps.partitioned(workers, plan, draft);
        }
        OpenWork products = steps.chunked(
                workers == null ? Steps.CALCULATE : Steps.JOIN,
                ProductWork.shardsAtOnce(settings),
                draft,
                from -> ProductWork.open(
                        plan.get(),
                        draft.get(),
                        from,
                        shard -> workers == null ? Optional.empty() : workers.partOf(draft.get(), shard)));
        var assessedTotals = new AtomicReference<Totals>();
        Supplier<Totals> totals = () -> requireNonNull(assessedTotals.get());
        Supplier<SolvedSystem> baseline = steps.handingOn("assess", () -> {
            Assessed assessed = products.get().assess();
            assessedTotals.set(assessed.totals());
            return assessed.system();
        });
        Supplier<WhatIfSteps> scenarios = steps.handingOn("scenarios", () -> {
            SolvedSystem system = baseline.get();
            return new WhatIfSteps(
                            Study.isNeeded(input.get().data(), settings) ? study(input, system) : null,
                            draft.get().folder())
                    .runScenarios(totals.get().organisation());
        });
        Supplier<WhatIfOutcome> whatIf =
                steps.task("uncertainty", () -> scenarios.get().runUncertainty());
        if (settings.results().datasets()) {
            steps.task("export", () -> {
                products.get().export(totals.get());
                return totals;
            });
        }
        return steps.task(
                "publish",
                () -> publisher
                        .get()
                        .publishResults(
                                totals.get(),
                                products.get(),
                                products.counts(),
                                whatIf.get(),
                                resumed(products, workers)));
    }

    /** The steps that link and solve what the products share. */
    private Supplier<ShardPlan> planning(
            Steps steps, Supplier<RunInput> input, History history, boolean mayHaveLeaves) {
        Supplier<SharedLinker> linker =
                new Lazy<>(() -> SharedLinker.of(pipeline(input), input.get().data(), mayHaveLeaves));
        Supplier<EarlierRun> earlier = new Lazy<>(() -> EarlierRun.of(history, standards.ids()));
        Supplier<SharedSystem> shared = sharing(steps, input, () -> {
            // Linking takes one core, so another opens the last run meanwhile.
            ForkJoinTask<?> opening = ForkJoinTask.adapt(earlier::get).fork();
            try {
                return linker.get().link();
            } finally {
                opening.quietlyJoin();
            }
        });

        return steps.task("solve", () -> {
            SharedSystem system = shared.get();
            checkProducts(system.model());
            return new ShardPlan(
                    linker.get(),
                    linker.get().solve(system),
                    input.get(),
                    earlier.get(),
                    new Lazy<>(() -> DatasetVersions.recover(store, history)));
        });
    }

    /** The three steps of linking all products together. */
    private Supplier<InventoryModel> linking(Steps steps, Supplier<RunInput> input) {
        Supplier<SharedSystem> shared =
                sharing(steps, input, () -> pipeline(input).link(input.get().data()));
        return new Lazy<>(() -> shared.get().model());
    }

    private Supplier<SharedSystem> sharing(Steps steps, Supplier<RunInput> input, IOSupplier<LinkedActivities> link) {
        Supplier<LinkedActivities> linked = steps.handingOn("link", link);
        Supplier<AllocatedActivities> allocated =
                steps.handingOn("allocate", () -> pipeline(input).allocate(linked.get()));
        return steps.handingOn("stratify", () -> pipeline(input).share(allocated.get()));
    }

    private static List<String> resumed(OpenWork work, @Nullable Workers workers) {
        if (workers != null && workers.resumed() > 0) {
            return List.of("%s after %s".formatted(Steps.CALCULATE, Words.count(workers.resumed(), "shard")));
        }
        return work.resumedAfter() == 0
                ? List.of()
                : List.of("%s after %,d".formatted(Steps.CALCULATE, work.resumedAfter()));
    }

    private Pipeline pipeline(Supplier<RunInput> input) {
        return new Pipeline(standards, input.get().method().method(), settings);
    }

    private void checkProducts(InventoryModel model) {
        if (model.system().products().isEmpty() && model.diagnostics().errors() == 0) {
            throw new Failure(
                    "%s lists no product, so nothing was published. Fill in the products table; 'footprint init DIR --sample' writes an example."
                            .formatted(folder.root()));
        }
    }

    private <T> T launch(String job, String fingerprint, boolean restart, Wiring<T> wiring) throws Exception {
        ParsedFiles parsed = store.parsedFiles(Version.BUILD);
        try (InputReader reader = InputReader.start(folder, parsed, standards.schema(), settings, progress)) {
            var steps = Steps.open(job, store, progress);
            Supplier<ChosenMethod> method = steps.task("method", () -> ChosenMethod.load(folder, parsed));
            var files = new RunInput.Builder(store, settings.reading());
            steps.read(reader, folder.dataFiles().size(), files);
            Supplier<T> result =
                    wiring.wire(steps, SingletonSupplier.of(() -> files.build(folder, method.get(), reader)), parsed);
            if (!restart) {
                steps.forget();
            }
            steps.startOrRestart(fingerprint);
            store.tidy();
            return result.get();
        }
    }
}
