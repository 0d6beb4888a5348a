package footprint.output.history;

import footprint.basics.problem.Failure;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** The kept runs of one job. Each is a numbered folder that never changes, and output/JOB is a link to the latest. */
public record History(Path output, String job) {
    private static final String STAMP = ".finished";

    /** A run of the first release, whose folder has no number, is run 0. */
    public record Kept(int number, Path folder, Instant finished, boolean pinned) {}

    public static List<History> all(Path output) throws IOException {
        return list(output.resolve(".runs")).stream()
                .map(job -> new History(output, String.valueOf(job.getFileName())))
                .toList();
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private Path folder() {
        return output.resolve(".runs").resolve(job);
    }

    public Path published() {
        return output.resolve(job);
    }

    /** Where a run is written until it is whole. It outlives a stop, so that the next run can go on with it. */
    public Path draft() {
        return folder().resolve("draft");
    }

    /** The published runs that are still kept, oldest first. */
    public List<Kept> runs() throws IOException {
        int latest = Files.exists(published().resolve("run.csv")) ? numberOf(published()) : Integer.MAX_VALUE;
        var runs = new ArrayList<Kept>();
        for (Path run : list(folder())) {
            try {
                if (String.valueOf(run.getFileName()).matches("\\d+|[0-9a-f-]{36}") && numberOf(run) <= latest) {
                    runs.add(new Kept(
                            numberOf(run),
                            run,
                            Files.exists(run.resolve(STAMP))
                                    ? Instant.parse(Files.readAllLines(run.resolve(STAMP))
                                            .get(1))
                                    : Files.getLastModifiedTime(run.resolve("run.csv"))
                                            .toInstant(),
                            Files.exists(pin(numberOf(run)))));
                }
            } catch (NoSuchFileException gone) {
                // It was cut short, or is being deleted by a run under way.
                continue;
            }
        }
        runs.sort(Comparator.comparingInt(Kept::number));
        return runs;
    }

    public Optional<Kept> latest() throws IOException {
        return runs().stream().reduce((one, later) -> later);
    }

    private static int numberOf(Path run) throws IOException {
        return Files.exists(run.resolve(STAMP))
                ? Integer.parseInt(Files.readAllLines(run.resolve(STAMP)).get(0))
                : 0;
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

    /** Fails if output/JOB is a folder of the user's own files, which publishing would replace. */
    public void checkReplaceable() throws IOException {
        if (Files.isDirectory(published(), LinkOption.NOFOLLOW_LINKS)
                && !Files.exists(published().resolve("run.csv"))
                && !PathUtils.isEmptyDirectory(published())) {
            throw new Failure(
                    published() + " holds files that are not a run's. Move them, or choose another --output.");
        }
    }

    /** Makes the draft the latest run, and deletes all but the newest and the pinned ones. Renaming a link is atomic, which replacing a folder is not. */
    public void publish(int keep) throws IOException {
        int number = latest().map(run -> run.number + 1).orElse(1);
        Path run = folder().resolve(String.valueOf(number));
        Path next = folder().resolve("next");
        Files.writeString(draft().resolve(STAMP), number + "\n" + Instant.now() + "\n");
        delete(run);
        delete(next);
        Files.move(draft(), run, StandardCopyOption.ATOMIC_MOVE);
        try {
            Files.createSymbolicLink(next, Path.of(".runs", job, String.valueOf(number)));
        } catch (UnsupportedOperationException | FileSystemException e) {
            // This file system has no links, so a copy and two renames have to do.
            PathUtils.copyDirectory(run, next);
        }
        if (Files.isDirectory(published(), LinkOption.NOFOLLOW_LINKS)) {
            checkReplaceable();
            Files.move(
                    published(),
                    folder().resolve(
                                    Files.exists(published().resolve(STAMP))
                                            ? "old-" + number
                                            : UUID.randomUUID().toString()));
        }
        Files.move(next, published(), StandardCopyOption.ATOMIC_MOVE);
        List<Kept> runs = runs();
        Set<Path> kept = runs.stream()
                .filter(each -> each.pinned || runs.indexOf(each) >= runs.size() - keep)
                .map(Kept::folder)
                .collect(Collectors.toSet());
        for (Path old : list(folder())) {
            if (Files.isDirectory(old) && !kept.contains(old)) {
                // Renamed first, so that no half-deleted folder passes for a run.
                Path doomed = folder().resolve("old-" + UUID.randomUUID());
                delete(Files.move(old, doomed));
            }
        }
    }

    public static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            PathUtils.deleteDirectory(path);
        } else {
            Files.deleteIfExists(path);
        }
    }
}
