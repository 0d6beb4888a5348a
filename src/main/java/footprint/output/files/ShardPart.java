package footprint.output.files;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * All that one shard adds to a run's files, as finished bytes.
 *
 * @param stretches what is appended to each file, by its path below the run's folder
 * @param wholeFiles the files of its own, likewise. A path may hold {@link #NUMBER}
 */
public record ShardPart(Map<String, byte[]> stretches, Map<String, byte[]> wholeFiles) {
    /** Stands for the shard's number, which may be another in a later run. */
    public static final String NUMBER = "<shard>";

    /** One that several threads can fill in. */
    public static ShardPart empty() {
        return new ShardPart(new ConcurrentSkipListMap<>(), new ConcurrentSkipListMap<>());
    }

    public void add(String file, CharSequence text) {
        stretches.put(file, text.toString().getBytes(StandardCharsets.UTF_8));
    }

    public void addWhole(String file, String text) {
        wholeFiles.put(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public byte[] stretch(String file) {
        return stretches.getOrDefault(file, new byte[0]);
    }
}
