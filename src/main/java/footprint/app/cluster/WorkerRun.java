package footprint.app.cluster;

import footprint.app.batch.ChunkedStep;
import footprint.app.pipeline.Checkpoint;
import footprint.app.pipeline.ChosenMethod;
import footprint.app.pipeline.ChunkedWork;
import footprint.app.pipeline.DatasetWork;
import footprint.app.pipeline.InputFolder;
import footprint.app.pipeline.InputReader;
import footprint.app.pipeline.LoadedFile;
import footprint.app.pipeline.Pipeline;
import footprint.app.pipeline.Portfolio;
import footprint.app.pipeline.ProductWork;
import footprint.app.pipeline.Progress;
import footprint.app.pipeline.RunDraft;
import footprint.app.pipeline.RunInput;
import footprint.app.settings.Settings;
import footprint.app.store.ParsedFiles;
import footprint.app.store.Store;
import footprint.inventory.InventoryModel;
import footprint.output.history.History;
import footprint.standards.api.Standards;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;

/** A worker's own copy of one execution of a job, with the steps that it has opened. */
record WorkerRun(
        long execution,
        RunInput input,
        Pipeline pipeline,
        Portfolio portfolio,
        RunDraft draft,
        Store store,
        Map<ChunkedStep, ChunkedWork<?, ?>> opened) {

    /** The workspace holds the files that the run has sent. */
    static WorkerRun build(
            long execution,
            Standards standards,
            Settings settings,
            Path workspace,
            Store store,
            ParsedFiles parsed,
            Progress progress)
            throws IOException {
        InputFolder folder = InputFolder.scan(Files.createDirectories(workspace.resolve("input")));
        RunInput input;
        try (InputReader reader = InputReader.start(folder, parsed, standards.schema(), settings, progress)) {
            ChosenMethod method = ChosenMethod.load(folder, parsed);
            var files = new RunInput.Builder(store, settings.reading());
            for (LoadedFile file = reader.next(); file != null; file = reader.next()) {
                files.add(file);
            }
            input = files.build(folder, method);
        }
        var pipeline = new Pipeline(standards, input.method().method(), settings);
        InventoryModel model = pipeline.model(input.data());
        RunDraft draft = RunDraft.of(new History(workspace.resolve("output"), settings.job()), input, settings);
        draft.clear();
        return new WorkerRun(
                execution,
                input,
                pipeline,
                pipeline.calculate(model, pipeline.solve(model)),
                draft,
                store,
                new EnumMap<>(ChunkedStep.class));
    }

    ChunkedWork<?, ?> workOf(ChunkedStep step) {
        return opened.computeIfAbsent(
                step,
                absent -> Uncheck.get(() -> switch (step) {
                    case CALCULATE -> ProductWork.open(portfolio, input, pipeline.settings(), draft, Checkpoint.START);
                    case EXPORT ->
                        DatasetWork.open(
                                portfolio,
                                pipeline.assess(portfolio),
                                store.versions(pipeline.settings().job()),
                                draft,
                                Checkpoint.START);
                }));
    }
}
