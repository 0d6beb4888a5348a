package footprint.app.batch;

import footprint.app.pipeline.RunInput;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.repository.JobRepository;

/** The other machines of a distributed run. */
public interface Workers {

    /** Cuts a chunked step into partitions, has workers do them and joins their files. */
    interface Partitioning extends Partitioner, PartitionHandler {}

    /** Sends all that a worker needs to build the same model. */
    void send(RunInput input) throws IOException;

    /** {@code joining} is told the part of the step in which the files are joined. */
    Partitioning partition(
            ChunkedStep step,
            OpenWork<?> work,
            Supplier<RunInput> input,
            JobRepository repository,
            Consumer<Duration> joining);

    /** Deletes what was sent for the run, and what the workers sent back. */
    void clear();
}
