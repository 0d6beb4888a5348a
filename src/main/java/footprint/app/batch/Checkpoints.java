package footprint.app.batch;

import footprint.app.pipeline.Checkpoint;
import footprint.app.pipeline.ResultCounts;
import footprint.output.files.ResumableFiles;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/** Keeps a checkpoint in a step's execution context, as plain values. */
final class Checkpoints {
    private static final String DONE = "done";
    private static final String FINGERPRINT = "fingerprint";
    private static final String LENGTH = "length ";
    private static final String CHECKSUM = "checksum ";
    private static final String COUNT = "count ";

    private Checkpoints() {}

    /** The checkpoint in a context, or the start if the step has committed nothing. */
    static Checkpoint in(ExecutionContext context) {
        int done = context.getInt(DONE, 0);
        return done == 0
                ? Checkpoint.START
                : new Checkpoint(context.getString(FINGERPRINT, ""), done, extentsIn(context), countsIn(context));
    }

    private static Map<String, ResumableFiles.Extent> extentsIn(ExecutionContext context) {
        return under(context, LENGTH).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        file -> new ResumableFiles.Extent(
                                file.getValue(), context.getLong(CHECKSUM + file.getKey(), -1))));
    }

    private static ResultCounts countsIn(ExecutionContext context) {
        return new ResultCounts(under(context, COUNT));
    }

    static void save(Checkpoint checkpoint, ExecutionContext context) {
        context.putString(FINGERPRINT, checkpoint.fingerprint());
        context.putInt(DONE, checkpoint.done());
        checkpoint.extents().forEach((file, extent) -> {
            context.putLong(LENGTH + file, extent.length());
            context.putLong(CHECKSUM + file, extent.checksum());
        });
        checkpoint.counts().byName().forEach((name, count) -> context.putLong(COUNT + name, count));
    }

    private static Map<String, Long> under(ExecutionContext context, String prefix) {
        return context.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(prefix))
                .collect(Collectors.toUnmodifiableMap(
                        entry -> entry.getKey().substring(prefix.length()), entry -> context.getLong(entry.getKey())));
    }
}
