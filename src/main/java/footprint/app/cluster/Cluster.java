package footprint.app.cluster;

import footprint.app.batch.ChunkedStep;
import footprint.app.batch.OpenWork;
import footprint.app.batch.Workers;
import footprint.app.pipeline.Progress;
import footprint.app.pipeline.RunInput;
import footprint.app.settings.Settings;
import footprint.app.store.Store;
import footprint.output.history.History;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.batch.core.repository.JobRepository;

/** A run's workers, reached through the broker and the shared store. */
public record Cluster(Settings settings, Store store, History history, Progress progress) implements Workers {

    @Override
    public void send(RunInput input) throws IOException {
        clear();
        WorkerInput.send(input.folder(), settings.stated(), history, transfer());
    }

    @Override
    public Partitioning partition(
            ChunkedStep step,
            OpenWork<?> work,
            Supplier<RunInput> input,
            JobRepository repository,
            Consumer<Duration> joining) {
        return new Partitions(this, step, work, input, repository, joining);
    }

    @Override
    public void clear() {
        transfer().clear();
    }

    FileTransfer transfer() {
        return new FileTransfer(store.dataSource(), settings.job());
    }
}
