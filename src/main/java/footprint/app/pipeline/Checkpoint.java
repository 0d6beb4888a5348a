package footprint.app.pipeline;

import footprint.output.files.ResumableFiles;
import java.util.Map;

/**
 * How far a chunked step had come at a commit.
 *
 * @param fingerprint of all that the step's files depend on
 * @param done how many shards are written
 * @param extents of the files that it adds to
 */
public record Checkpoint(
        String fingerprint, int done, Map<String, ResumableFiles.Extent> extents, ResultCounts counts) {
    public static final Checkpoint START = new Checkpoint("", 0, Map.of(), ResultCounts.NONE);
}
