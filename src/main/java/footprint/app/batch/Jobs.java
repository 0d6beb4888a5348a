package footprint.app.batch;

import footprint.app.pipeline.Checkpoint;
import footprint.app.pipeline.ChosenMethod;
import footprint.app.pipeline.ChunkedWork;
import footprint.app.pipeline.DatasetVersions;
import footprint.app.pipeline.DatasetWork;
import footprint.app.pipeline.InputFolder;
import footprint.app.pipeline.InputReader;
import footprint.app.pipeline.Outcome;
import footprint.app.pipeline.Pipeline;
import footprint.app.pipeline.Portfolio;
import footprint.app.pipeline.ProductWork;
import footprint.app.pipeline.Progress;
import footprint.app.pipeline.Publisher;
import footprint.app.pipeline.ResultCounts;
import footprint.app.pipeline.RunDraft;
import footprint.app.pipeline.RunInput;
import footprint.app.pipeline.Totals;
import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.app.store.ParsedFiles;
import footprint.app.store.Store;
import footprint.basics.problem.Failure;
import footprint.impact.solve.Solutions;
import footprint.input.rows.Diagnostics;
import footprint.inventory.AllocatedActivities;
import footprint.inventory.InventoryModel;
import footprint.inventory.LinkedActivities;
import footprint.inventory.system.StudiedProduct;
import footprint.output.history.History;
import footprint.output.history.PublishedFolder;
import footprint.standards.api.Standards;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.IOFunction;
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
        return launch(".check", "", false, (steps, input, parsed) -> {
            Supplier<InventoryModel> model = linking(steps, input);
            return steps.task(
                    "solve",
                    () -> settings.isSampling()
                                    || model.get().system().products().isEmpty()
                            ? Outcome.of(
                                    input.get().method().method(),
                                    model.get(),
                                    model.get().diagnostics())
                            : calculateOnly(pipeline(input), model.get()));
        });
    }

    /**
     * Runs the job and publishes its files. A stopped run on the same input is restarted. If the store turns out to be damaged,
     * or one file takes all memory, the job runs once more without it.
     *
     * @param workers null for a run on this machine. A stopped distributed run starts afresh.
     */
    public Outcome run(History history, @Nullable Workers workers) throws Exception {
        Optional<InputFolder> rest;
        try {
            return runOrRestart(history, workers);
        } catch (RuntimeException | OutOfMemoryError failed) {
            // Workers read the files themselves, so they would not leave it out.
            rest = workers == null && ExceptionUtils.indexOfType(failed, OutOfMemoryError.class) >= 0
                    ? folder.refusingLargest()
                    : Optional.empty();
            rest = store.renewAfter(failed) ? Optional.of(folder) : rest;
            if (rest.isEmpty()) {
                throw failed;
            }
        }
        return new Jobs(standards, settings, rest.get(), store, progress).runOrRestart(history, workers);
    }

    private Outcome runOrRestart(History history, @Nullable Workers workers) throws Exception {
        new PublishedFolder(history).checkReplaceable();
        Wiring<Outcome> wiring = (steps, input, parsed) -> publishing(steps, input, parsed, history, workers);
        if (workers != null) {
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
            return launch(settings.job(), fingerprint, true, wiring);
        } catch (IllegalStateException failed) {
            if (ExceptionUtils.indexOfType(failed, RunDraft.Stale.class) < 0) {
                throw failed;
            }
        }
        return launch(settings.job(), fingerprint, false, wiring);
    }

    private Supplier<Outcome> publishing(
            Steps steps, Supplier<RunInput> input, ParsedFiles parsed, History history, @Nullable Workers workers) {
        Supplier<RunDraft> draft =
                SingletonSupplier.of(() -> Uncheck.get(() -> RunDraft.of(history, input.get(), settings)));
        Supplier<Publisher> publisher = () -> new Publisher(
                input.get(),
                settings,
                draft.get(),
                store,
                parsed,
                progress,
                outcome -> steps.metrics().scrape(outcome, input.get(), parsed));
        Supplier<InventoryModel> model = linking(steps, input);
        if (settings.isSampling()) {
            Supplier<Diagnostics> planned =
                    steps.task("plan", () -> publisher.get().writePlan(model.get()));
            return steps.task("publish", () -> publisher.get().publishPlan(model.get(), planned.get()));
        }
        Supplier<Solutions> solutions =
                steps.task("solve", () -> pipeline(input).solve(withProducts(model.get())));
        if (workers != null) {
            steps.task("send", () -> {
                workers.send(input.get());
                return workers;
            });
        }
        Supplier<Portfolio> portfolio =
                SingletonSupplier.of(() -> pipeline(input).calculate(model.get(), solutions.get()));
        OpenWork<ProductWork> products = chunked(
                steps,
                ChunkedStep.CALCULATE,
                draft,
                from -> ProductWork.open(portfolio.get(), input.get(), settings, draft.get(), from),
                workers,
                input);
        Supplier<Totals> totals = steps.task("assess", () -> {
            // If calculating was skipped, this finds out early whether its files are still there.
            products.get();
            return pipeline(input).assess(portfolio.get());
        });
        OpenWork<DatasetWork> datasets = !settings.results().datasets()
                ? null
                : chunked(
                        steps,
                        ChunkedStep.EXPORT,
                        draft,
                        from -> DatasetWork.open(
                                portfolio.get(),
                                totals.get(),
                                DatasetVersions.recover(store, history),
                                draft.get(),
                                from),
                        workers,
                        input);
        return steps.task(
                "publish",
                () -> publisher
                        .get()
                        .publishResults(
                                portfolio.get(),
                                totals.get(),
                                products.get(),
                                products.counts(),
                                datasets == null ? null : datasets.get(),
                                Stream.concat(
                                                resumed(ChunkedStep.CALCULATE, products),
                                                resumed(ChunkedStep.EXPORT, datasets))
                                        .toList()));
    }

    private Supplier<InventoryModel> linking(Steps steps, Supplier<RunInput> input) {
        Supplier<LinkedActivities> linked =
                steps.task("link", () -> pipeline(input).link(input.get().data()));
        Supplier<AllocatedActivities> allocated =
                steps.task("allocate", () -> pipeline(input).allocate(linked.get()));
        return steps.task("stratify", () -> pipeline(input).stratify(allocated.get()));
    }

    private static <I, O, W extends ChunkedWork<I, O>> OpenWork<W> chunked(
            Steps steps,
            ChunkedStep step,
            Supplier<RunDraft> draft,
            IOFunction<Checkpoint, W> opening,
            @Nullable Workers workers,
            Supplier<RunInput> input) {
        return workers == null
                ? steps.chunked(step, draft, opening)
                : steps.partitioned(step, draft, opening, workers, input);
    }

    private static Stream<String> resumed(ChunkedStep step, @Nullable OpenWork<?> work) {
        return work == null || work.resumedAfter() == 0
                ? Stream.empty()
                : Stream.of("%s after %,d".formatted(step.stepName(), work.resumedAfter()));
    }

    private Pipeline pipeline(Supplier<RunInput> input) {
        return new Pipeline(standards, input.get().method().method(), settings);
    }

    private InventoryModel withProducts(InventoryModel model) {
        if (model.system().products().isEmpty() && model.diagnostics().errors() == 0) {
            throw new Failure(
                    "%s lists no product, so nothing was published. Fill in the products table; 'footprint init DIR --sample' writes an example."
                            .formatted(folder.root()));
        }
        return model;
    }

    private Outcome calculateOnly(Pipeline pipeline, InventoryModel model) {
        Portfolio portfolio = pipeline.calculate(model, pipeline.solve(model));
        List<StudiedProduct> products = portfolio.products();
        ResultCounts counts = ResultCounts.NONE;
        int size = ChunkedStep.CALCULATE.chunkSize();
        for (int from = 0; from < products.size(); from += size) {
            progress.checkStop();
            counts = counts.plus(portfolio.count(products.subList(from, Math.min(from + size, products.size()))));
        }
        return Outcome.of(portfolio, pipeline.assess(portfolio), counts, Outcome.Publication.NONE);
    }

    private <T> T launch(String job, String fingerprint, boolean restart, Wiring<T> wiring) throws Exception {
        ParsedFiles parsed = store.parsedFiles(Version.BUILD);
        try (InputReader reader = InputReader.start(folder, parsed, standards.schema(), settings, progress)) {
            var steps = Steps.open(job, store, progress);
            Supplier<ChosenMethod> method = steps.task("method", () -> ChosenMethod.load(folder, parsed));
            var files = new RunInput.Builder(store, settings.reading());
            steps.read(reader, folder.dataFiles().size(), files);
            Supplier<T> result =
                    wiring.wire(steps, SingletonSupplier.of(() -> files.build(folder, method.get())), parsed);
            if (!restart) {
                steps.forget();
            }
            steps.startOrRestart(fingerprint);
            store.tidy();
            return result.get();
        }
    }
}
