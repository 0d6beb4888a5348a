package footprint.app.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** The files under the input folder, by their relative names, less hidden files and office lock files. */
public record InputFolder(Path root, List<String> methodFiles, List<String> dataFiles) {

    public static InputFolder scan(Path root) throws IOException {
        var names = new TreeSet<String>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return !folder.equals(root) && isHidden(folder)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!isHidden(file) && !attributes.isOther()) {
                    names.add(root.relativize(file).toString().replace(File.separatorChar, '/'));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                if (!isHidden(file) && !(e instanceof FileSystemLoopException)) {
                    names.add(root.relativize(file).toString());
                }
                return FileVisitResult.CONTINUE;
            }
        });
        // Shorter names first, so that "bill (1).csv" is the copy of "bill.csv".
        var split = names.stream()
                .sorted(Comparator.comparingInt(String::length))
                .collect(Collectors.partitioningBy(
                        name -> name.toLowerCase(Locale.ROOT).startsWith("method/")));
        return new InputFolder(root, requireNonNull(split.get(true)), requireNonNull(split.get(false)));
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).matches("(?is)(\\.|~\\$).*|thumbs\\.db|desktop\\.ini|__MACOSX");
    }

    String hashOf(String file) throws IOException {
        try (InputStream in = Files.newInputStream(root.resolve(file))) {
            return DigestUtils.sha256Hex(in);
        }
    }

    /** The files' names and sizes. It reads no file, so it can tell before a job starts whether the input looks the same. */
    public String outline() {
        return Stream.concat(methodFiles.stream(), dataFiles.stream())
                .map(file -> file + " " + root.resolve(file).toFile().length())
                .collect(Collectors.joining("\n"));
    }
}
