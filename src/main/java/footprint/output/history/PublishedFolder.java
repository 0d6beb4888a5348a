package footprint.output.history;

import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * output/JOB: a link to the job's latest kept run, or a copy of it where links cannot be made, as is usual on Windows. Windows
 * cannot rename a folder while a file in it is open. The run then waits, and a notice beside the folder says so.
 */
public record PublishedFolder(History history) {
    private static final Object IN_THIS_PROCESS = new Object();

    public Path path() {
        return history.published();
    }

    private Path notice() {
        return history.output().resolve(history.job() + "-is-out-of-date.txt");
    }

    /** Whether a kept run could not be published. */
    public boolean isWaiting() {
        return Files.exists(notice());
    }

    /** Fails if it is a folder of the user's own files, which publishing would replace. */
    public void checkReplaceable() throws IOException {
        if (isRealFolder()
                && !Disk.list(path()).isEmpty()
                && Stream.of("run.csv", History.STAMP, Checksums.NAME)
                        .map(path()::resolve)
                        .noneMatch(Files::exists)) {
            throw new Failure(path() + " holds files that are not a run's. Move them, or choose another --output.");
        }
    }

    private boolean isRealFolder() {
        return Files.isDirectory(path(), LinkOption.NOFOLLOW_LINKS);
    }

    /**
     * Publishes the latest kept run. Returns what stands in the way, in words for the user. Any process may call it.
     *
     * @param anew whether to replace a copy that is of that run already, since its files may have been changed
     */
    public Optional<String> update(boolean anew) throws IOException {
        // The system's lock is held by a process, and refuses a second thread of it.
        synchronized (IN_THIS_PROCESS) {
            History.Kept waiting = history.latest().orElse(null);
            if (waiting != null) {
                try (var turn = FileChannel.open(
                        history.folder().resolve("publishing"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    turn.lock();
                    History.Kept run = history.latest().orElse(waiting);
                    if (anew && isRealFolder() || !shows(run)) {
                        switchTo(run);
                    }
                } catch (IOException e) {
                    return Optional.of(giveNotice(waiting, e));
                }
            }
            Disk.deleteIfFree(notice());
            return Optional.empty();
        }
    }

    private boolean shows(History.Kept run) throws IOException {
        return isRealFolder()
                ? isCopyOf(run, path())
                : Files.isDirectory(path()) && Files.isSameFile(path(), run.folder());
    }

    private static boolean isCopyOf(History.Kept run, Path folder) throws IOException {
        Path stamp = run.folder().resolve(History.STAMP);
        return Files.exists(stamp)
                && Files.exists(folder.resolve(History.STAMP))
                && Files.mismatch(stamp, folder.resolve(History.STAMP)) < 0;
    }

    private void switchTo(History.Kept run) throws IOException {
        checkReplaceable();
        // Windows makes a link to a folder only if its target is found from where it is made, and else one to a file.
        Path link = history.output().resolve("." + history.job() + ".next");
        Disk.delete(link);
        try {
            replaceWith(isLinked(link, run) ? link : copyOf(run));
        } finally {
            Disk.deleteIfFree(link);
        }
        Disk.force(history.output());
    }

    private boolean isLinked(Path link, History.Kept run) {
        try {
            Files.createSymbolicLink(link, history.output().relativize(run.folder()));
            // A network share may take a link and not follow it.
            return Files.isDirectory(link);
        } catch (UnsupportedOperationException | IOException e) {
            return false;
        }
    }

    /** The copy is kept between attempts, since a large run takes a while to copy. */
    private Path copyOf(History.Kept run) throws IOException {
        Path copy = history.folder().resolve("next");
        if (!isCopyOf(run, copy)) {
            Path growing = history.folder().resolve("copying");
            Disk.delete(copy);
            Disk.delete(growing);
            for (Path each : Disk.allUnder(run.folder())) {
                Files.copy(each, growing.resolve(run.folder().relativize(each)));
            }
            Disk.forceAll(growing);
            Disk.renameOnceFree(growing, copy);
        }
        return copy;
    }

    /** One rename replaces a link on Linux and macOS. Elsewhere it takes two, between which there is no output/JOB. */
    private void replaceWith(Path next) throws IOException {
        if (!Files.exists(path(), LinkOption.NOFOLLOW_LINKS)) {
            Disk.renameOnceFree(next, path());
        } else if (isRealFolder() || !Disk.tryToRename(next, path())) {
            // The first release kept no run but this folder.
            boolean isOnlyCopy = isRealFolder()
                    && Files.exists(path().resolve("run.csv"))
                    && !Files.exists(path().resolve(History.STAMP))
                    && history.runs().size() == 1;
            Path aside = history.folder().resolve((isOnlyCopy ? "" : History.DISCARDED) + UUID.randomUUID());
            Files.move(path(), aside, StandardCopyOption.ATOMIC_MOVE);
            Disk.renameOnceFree(next, path());
            if (!isOnlyCopy) {
                Disk.deleteIfFree(aside);
            }
        }
    }

    private String giveNotice(History.Kept run, IOException cause) throws IOException {
        List<String> open = !isRealFolder()
                ? List.of()
                : Disk.allUnder(path()).stream()
                        .filter(PublishedFolder::isOpenElsewhere)
                        .map(Path::toString)
                        .toList();
        String remedy = open.isEmpty()
                ? "Close any file, window or command prompt that is open in it, and check its permissions and the free space (%s)."
                        .formatted(cause.getMessage())
                : "Close %s.".formatted(Words.some(open));
        String words = "Run %d is kept in %s, but %s could not be replaced with it. %s"
                .formatted(run.number(), run.folder(), path(), remedy);
        try {
            Files.writeString(
                    notice(),
                    "%s%nThen start 'footprint publish %s'. A running 'footprint watch' and the next run do that too.%n"
                            .formatted(words, history.job()));
        } catch (IOException e) {
            return words + " No notice of this could be left in " + history.output() + ".";
        }
        return words;
    }

    /** Renaming a file to its own name changes nothing, and fails on Windows while a program has it open. */
    private static boolean isOpenElsewhere(Path file) {
        // Excel keeps a hidden file of its own beside the workbook.
        if (!Files.isRegularFile(file)
                || !Files.isWritable(file)
                || String.valueOf(file.getFileName()).startsWith("~$")) {
            return false;
        }
        try {
            Files.move(file, file, StandardCopyOption.ATOMIC_MOVE);
            FileChannel.open(file, StandardOpenOption.WRITE).close();
            return false;
        } catch (IOException e) {
            return true;
        }
    }
}
