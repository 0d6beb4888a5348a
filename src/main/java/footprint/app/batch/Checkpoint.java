package footprint.app.batch;

import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/**
 * How far a chunked step had come at a commit. It lives in the step's execution context.
 *
 * @param fingerprint of all that the step's files depend on
 */
public record Checkpoint(String fingerprint, int done, Map<String, Long> lengths, Map<String, Long> counts) {
    public static final Checkpoint START = new Checkpoint("", 0, Map.of(), Map.of());

    public static Checkpoint from(ExecutionContext context) {
        return new Checkpoint(
                context.getString("fingerprint", ""),
                context.getInt("done", 0),
                under(context, "length "),
                under(context, "count "));
    }

    private static Map<String, Long> under(ExecutionContext context, String prefix) {
        return context.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(prefix))
                .collect(Collectors.toMap(
                        entry -> entry.getKey().substring(prefix.length()), entry -> context.getLong(entry.getKey())));
    }

    public void saveIn(ExecutionContext context) {
        context.putString("fingerprint", fingerprint);
        context.putInt("done", done);
        lengths.forEach((file, length) -> context.putLong("length " + file, length));
        counts.forEach((name, count) -> context.putLong("count " + name, count));
    }
}
