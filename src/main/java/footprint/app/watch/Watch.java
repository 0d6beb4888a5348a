package footprint.app.watch;

import footprint.app.pipeline.InputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Says when a job is due: once its files have changed and then stayed the same for a while, and on its schedule. It polls the
 * folders, since network shares send no change events.
 */
public final class Watch {
    private static final Duration LOOK = Duration.ofMillis(250);

    private static final int LOOKS_A_SECOND = 4;
    private static final int SETTLES_OF_PATIENCE = 20;

    private final List<Path> folders;
    private final BooleanSupplier stopped;
    private final Runnable whileIdle;
    private @Nullable Map<String, String> atLastRun;
    private Instant since = Instant.now();

    /** @param changing the files that have not come to rest, and so must not be read */
    public record Due(String reason, Set<Path> changing) {}

    /** {@code whileIdle} is called about once a second between runs. */
    public Watch(List<Path> folders, BooleanSupplier stopped, Runnable whileIdle) {
        this.whileIdle = whileIdle;
        this.folders = folders;
        this.stopped = stopped;
    }

    /** Waits, and returns why a run is due; empty once stopped. The files are noted before the run, so that none that arrives during it is missed. */
    public Optional<Due> next(Duration settle, Function<Instant, Optional<Instant>> schedule)
            throws InterruptedException {
        Optional<Instant> due = schedule.apply(since);
        Map<String, String> seen = Map.of();
        Instant quietSince = Instant.now();
        var changedAt = new HashMap<String, Instant>();
        for (long looks = 0; !stopped.getAsBoolean(); looks++) {
            if (looks % LOOKS_A_SECOND == 0) {
                whileIdle.run();
            }
            Instant started = Instant.now();
            Map<String, String> now = look();
            if (!now.equals(seen)) {
                for (String file : now.keySet()) {
                    if (!now.get(file).equals(seen.get(file))) {
                        changedAt.put(file, started);
                    }
                }
                seen = now;
                quietSince = Instant.now();
            }
            boolean changed = !now.equals(atLastRun);
            boolean isQuiet = !started.isBefore(quietSince.plus(settle));
            // One file that never rests must not cost the night's run.
            boolean isOverdue = due.filter(time -> started.isAfter(time.plus(settle.multipliedBy(SETTLES_OF_PATIENCE))))
                    .isPresent();
            if (isOverdue || isQuiet && (changed || due.filter(started::isAfter).isPresent())) {
                var reason = new Due(
                        isQuiet ? reason(changed) : "Scheduled",
                        changedAt.entrySet().stream()
                                .filter(file -> !isQuiet
                                        && started.isBefore(file.getValue().plus(settle)))
                                .map(file -> Path.of(file.getKey()))
                                .collect(Collectors.toSet()));
                atLastRun = now;
                since = started;
                return Optional.of(reason);
            }
            // A large share is slow to list, and must not be kept busy.
            Thread.sleep(Math.max(
                    LOOK.toMillis(),
                    Math.min(5000, 4 * Duration.between(started, Instant.now()).toMillis())));
        }
        return Optional.empty();
    }

    private Map<String, String> look() {
        var stamps = new HashMap<String, String>();
        for (Path folder : folders) {
            try {
                InputFolder files = InputFolder.scan(folder);
                files.allFiles().map(folder::resolve).forEach(file -> stamps.put(file.toString(), stamp(file)));
            } catch (IOException e) {
                stamps.put(folder.toString(), "unreachable");
            }
        }
        return stamps;
    }

    /** A copy may keep the old file's size and time, but not its change time. */
    private static String stamp(Path file) {
        try {
            boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
            return new TreeMap<>(Files.readAttributes(
                            file, unix ? "unix:size,lastModifiedTime,ctime" : "size,lastModifiedTime,creationTime"))
                    .toString();
        } catch (IOException e) {
            return "unreachable";
        }
    }

    private String reason(boolean changed) {
        if (atLastRun == null) {
            return "Started";
        }
        return changed ? "Files changed" : "Scheduled";
    }
}
