package footprint.output.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The kept runs of one job. Each is a numbered folder that never changes. {@link PublishedFolder} shows the latest as output/JOB. */
public record History(Path output, String job) {
    /** Holds a run's number and the time at which it finished. */
    static final String STAMP = ".finished";

    /** Starts the name of a folder that is to be deleted. */
    static final String DISCARDED = "old-";

    /** A run of the first release, whose folder has no number, is run 0. */
    public record Kept(int number, Path folder, Instant finished, boolean pinned) {}

    private record Stamp(int number, Instant finished) {
        /** Empty if it is lost or damaged. */
        static Optional<Stamp> of(Path run) {
            try {
                List<String> lines = Files.readAllLines(run.resolve(STAMP));
                return Optional.of(new Stamp(Integer.parseInt(lines.get(0)), Instant.parse(lines.get(1))));
            } catch (IOException | IndexOutOfBoundsException | NumberFormatException | DateTimeException e) {
                return Optional.empty();
            }
        }
    }

    public static List<History> all(Path output) throws IOException {
        return Disk.list(output.resolve(".runs")).stream()
                .filter(Files::isDirectory)
                .map(job -> new History(output, String.valueOf(job.getFileName())))
                .toList();
    }

    Path folder() {
        return output.resolve(".runs").resolve(job);
    }

    public Path published() {
        return output.resolve(job);
    }

    /** Where a run is written until it is whole. It outlives a stop, so that the next run can go on with it. */
    public Path draft() {
        return folder().resolve("draft");
    }

    /** Oldest first. */
    public List<Kept> runs() throws IOException {
        var runs = new ArrayList<Kept>();
        for (Path run : Disk.list(folder())) {
            String name = String.valueOf(run.getFileName());
            int number = name.matches("\\d{1,9}") ? Integer.parseInt(name) : 0;
            if (number > 0 || name.matches("[0-9a-f-]{36}")) {
                Stamp.of(run)
                        .map(Stamp::finished)
                        .or(() -> timeOf(number > 0 ? run : run.resolve("run.csv")))
                        .ifPresent(finished -> runs.add(new Kept(number, run, finished, Files.exists(pin(number)))));
            }
        }
        runs.sort(Comparator.comparingInt(Kept::number));
        return runs;
    }

    /** Empty for a run that was cut short, or that a run under way has just deleted. */
    private static Optional<Instant> timeOf(Path path) {
        try {
            return Optional.of(Files.getLastModifiedTime(path).toInstant());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public Optional<Kept> latest() throws IOException {
        return runs().stream().reduce((one, later) -> later);
    }

    /** The latest run's folder, or else output/JOB, which is all that is left of an output folder copied without its hidden folders. It need not exist. */
    public Path last() throws IOException {
        return latest().map(Kept::folder).orElse(published());
    }

    private Path pin(int number) {
        return folder().resolve(number + ".pinned");
    }

    public void pin(Kept run, boolean pinned) throws IOException {
        if (pinned) {
            Files.writeString(pin(run.number), "");
        } else {
            Files.deleteIfExists(pin(run.number));
        }
    }

    /** Makes the draft the latest kept run. It is on the disk before it has its number, so a power cut cannot leave half a run. */
    public void keepDraft() throws IOException {
        int number = 1
                + Math.max(
                        latest().map(Kept::number).orElse(0),
                        Stamp.of(published()).map(Stamp::number).orElse(0));
        Files.writeString(draft().resolve(STAMP), number + "\n" + Instant.now() + "\n");
        Disk.forceAll(draft());
        Disk.renameOnceFree(draft(), folder().resolve(String.valueOf(number)));
        for (Path above : List.of(folder(), output.resolve(".runs"))) {
            Disk.force(above);
        }
    }

    /** Deletes all runs but the newest, the pinned ones and the published one. One in which a file is open on Windows stays until a later run. */
    public void prune(int keep) throws IOException {
        List<Kept> runs = runs();
        for (Kept old : runs.subList(0, Math.max(0, runs.size() - keep))) {
            if (!old.pinned && !(Files.exists(published()) && Files.isSameFile(published(), old.folder))) {
                // Renamed first, so that no half-deleted folder passes for a run.
                Disk.tryToRename(old.folder, folder().resolve(DISCARDED + UUID.randomUUID()));
            }
        }
        Disk.list(folder()).stream()
                .filter(path -> String.valueOf(path.getFileName()).startsWith(DISCARDED))
                .forEach(Disk::deleteIfFree);
    }
}
