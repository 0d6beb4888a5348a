package footprint.app.store;

import footprint.input.rows.FileRows;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What was parsed from each input file, held from one run to the next by a process that runs again and again. Any thread may use it. */
public final class ResidentFiles {
    private final Map<String, Held> byFile = new ConcurrentHashMap<>();

    /** The key stands for the file's content and all else that its rows depend on. */
    private record Held(String key, FileRows rows) {}

    /** What is held of another version of the file is let go, since that is about to be parsed. */
    Optional<FileRows> recall(String file, String key) {
        Held held = byFile.computeIfPresent(file, (name, old) -> old.key.equals(key) ? old : null);
        return Optional.ofNullable(held).map(Held::rows);
    }

    void hold(String file, String key, FileRows rows) {
        byFile.put(file, new Held(key, rows));
    }

    /** Lets go of all other files. */
    public void keepOnly(Set<String> files) {
        byFile.keySet().retainAll(files);
    }
}
