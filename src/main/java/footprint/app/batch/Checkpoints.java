package footprint.app.batch;

import footprint.app.pipeline.Checkpoint;
import footprint.app.pipeline.ResultCounts;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/** Keeps a checkpoint in a step's execution context, as plain values. */
public final class Checkpoints {
    private static final String DONE = "done";
    private static final String FINGERPRINT = "fingerprint";
    private static final String LENGTH = "length ";
    private static final String COUNT = "count ";

    private Checkpoints() {}

    /** The checkpoint in a context, or the start if the step has committed nothing. */
    static Checkpoint in(ExecutionContext context) {
        int done = context.getInt(DONE, 0);
        return done == 0
                ? Checkpoint.START
                : new Checkpoint(context.getString(FINGERPRINT, ""), done, under(context, LENGTH), countsIn(context));
    }

    public static ResultCounts countsIn(ExecutionContext context) {
        return new ResultCounts(under(context, COUNT));
    }

    static void save(Checkpoint checkpoint, ExecutionContext context) {
        context.putString(FINGERPRINT, checkpoint.fingerprint());
        context.putInt(DONE, checkpoint.done());
        checkpoint.lengths().forEach((file, length) -> context.putLong(LENGTH + file, length));
        save(checkpoint.counts(), context);
    }

    public static void save(ResultCounts counts, ExecutionContext context) {
        counts.byName().forEach((name, count) -> context.putLong(COUNT + name, count));
    }

    private static Map<String, Long> under(ExecutionContext context, String prefix) {
        return context.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(prefix))
                .collect(Collectors.toUnmodifiableMap(
                        entry -> entry.getKey().substring(prefix.length()), entry -> context.getLong(entry.getKey())));
    }
}
