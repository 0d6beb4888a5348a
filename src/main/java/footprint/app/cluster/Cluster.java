package footprint.app.cluster;

import footprint.app.batch.Workers;
import footprint.app.pipeline.Progress;
import footprint.app.pipeline.RunDraft;
import footprint.app.pipeline.RunInput;
import footprint.app.pipeline.ShardPlan;
import footprint.app.settings.Settings;
import footprint.app.store.Store;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.batch.core.repository.JobRepository;

/** A run's workers, reached through the broker and the shared store. */
public final class Cluster implements Workers {
    final Settings settings;
    final Store store;
    final Progress progress;
    final FileTransfer transfer;

    /** The shards that neither the last run nor a stopped one has made. */
    private List<Integer> open = List.of();

    private int resumed;

    public Cluster(Settings settings, Store store, Progress progress) {
        this.settings = settings;
        this.store = store;
        this.progress = progress;
        transfer = new FileTransfer(store.dataSource(), settings.job());
    }

    /** The name under which a part waits in the store. The run is the fingerprint of its draft. */
    static String nameOfPart(String run, int shard) {
        return run + " " + shard;
    }

    @Override
    public void send(ShardPlan plan, RunInput input, RunDraft draft) throws IOException {
        List<Integer> changed = plan.changed();
        Set<String> finished = transfer.keepOnly(draft.fingerprint());
        open = changed.stream()
                .filter(shard -> !finished.contains(nameOfPart(draft.fingerprint(), shard)))
                .toList();
        resumed = changed.size() - open.size();
        if (!open.isEmpty()) {
            WorkerInput.send(input.folder(), settings.stated(), transfer);
            transfer.put(WorkerInput.SHARED, plan.forWorkers());
        }
    }

    List<Integer> open() {
        return open;
    }

    @Override
    public Partitioning partition(Supplier<ShardPlan> plan, Supplier<RunDraft> draft, JobRepository repository) {
        return new Partitions(this, plan, draft, repository);
    }

    @Override
    public Optional<byte[]> partOf(RunDraft draft, int shard) {
        return transfer.find(nameOfPart(draft.fingerprint(), shard));
    }

    @Override
    public int resumed() {
        return resumed;
    }

    @Override
    public void clear() {
        transfer.clear();
    }
}
