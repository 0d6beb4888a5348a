package footprint.publish;

import static java.util.Objects.requireNonNull;

import footprint.problem.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** A run's folder, which becomes output/JOB in one step once it is whole. */
public final class Publication {
    private final Path published;
    private final Path folder;

    public Publication(Path output, String job) throws IOException {
        published = output.resolve(job);
        folder = Files.createDirectories(
                output.resolve(".runs").resolve(job).resolve(UUID.randomUUID().toString()));
    }

    public Path folder() {
        return folder;
    }

    /** Renaming a link is atomic, which replacing a folder is not. */
    public void publish() throws IOException {
        Path next = folder.resolveSibling(UUID.randomUUID() + ".next");
        try {
            Files.createSymbolicLink(
                    next, Path.of(".runs").resolve(folder.subpath(folder.getNameCount() - 2, folder.getNameCount())));
        } catch (IOException | UnsupportedOperationException e) {
            // This file system has no links, so two renames have to do.
            next = folder;
        }
        if (Files.isDirectory(published, LinkOption.NOFOLLOW_LINKS)) {
            if (!Files.exists(published.resolve("run.csv")) && !PathUtils.isEmptyDirectory(published)) {
                throw new Failure(
                        published + " holds files that are not a run's. Move them, or choose another --output.");
            }
            Files.move(published, folder.resolveSibling(UUID.randomUUID() + ".old"));
        }
        Files.move(next, published, StandardCopyOption.ATOMIC_MOVE);
        try (Stream<Path> runs = Files.list(requireNonNull(folder.getParent()))) {
            for (Path old : runs.filter(run -> !run.equals(folder)).toList()) {
                PathUtils.delete(old);
            }
        }
    }

    /** Where the last published run is, if there is one. */
    public Path last() {
        return published;
    }
}
