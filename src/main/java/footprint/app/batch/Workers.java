package footprint.app.batch;

import footprint.app.pipeline.RunDraft;
import footprint.app.pipeline.RunInput;
import footprint.app.pipeline.ShardPlan;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.repository.JobRepository;

/** The other machines of a distributed run. */
public interface Workers {
    /** Cuts the shards that are still to be made into partitions, and has workers do them. */
    interface Partitioning extends Partitioner, PartitionHandler {}

    /** Sends what every worker needs. It keeps the parts that were made for a stopped run with the same draft, and deletes all others. */
    void send(ShardPlan plan, RunInput input, RunDraft draft) throws IOException;

    Partitioning partition(Supplier<ShardPlan> plan, Supplier<RunDraft> draft, JobRepository repository);

    /** The part that a worker has made of a shard, if any has. */
    Optional<byte[]> partOf(RunDraft draft, int shard);

    /** How many shards a stopped run had finished. */
    int resumed();

    /** Deletes what was sent for the run, and what the workers sent back. */
    void clear();
}
