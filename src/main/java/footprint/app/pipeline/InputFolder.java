package footprint.app.pipeline;

import static java.util.Objects.requireNonNull;

import footprint.app.store.Store;
import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Problems;
import footprint.input.format.ilcd.MethodPackage;
import java.io.IOException;
import java.io.InputStream;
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
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;

/** The files under the input folder, by their relative names, less hidden files and office lock files. */
public record InputFolder(Path root, List<String> methodFiles, List<String> dataFiles) {
    /** Raise this when parsing or the stored form changes, so that kept packages are parsed again. */
    private static final int METHOD_FORMAT = 2;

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
                    names.add(root.relativize(file).toString().replace(java.io.File.separatorChar, '/'));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                if (!isHidden(file) && !(e instanceof java.nio.file.FileSystemLoopException)) {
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

    /** A method and the hash of the package that it came from, which is "" for the built-in one. */
    record Chosen(Method method, String hash) {}

    Chosen method(Store store, Problems problems) throws IOException {
        var byHash = new TreeMap<String, Path>();
        for (String file : methodFiles) {
            if (MethodPackage.accepts(file)) {
                byHash.put(hashOf(file), root.resolve(file));
            } else if (!file.matches("(?is).*\\.(txt|md|pdf)")) {
                problems.warn(
                        "skipped-file",
                        Cell.wholeFile(file),
                        "",
                        "This file was skipped. A method package is a .zip, or its tables as .csv or .csv.gz.");
            }
        }
        if (byHash.isEmpty()) {
            return new Chosen(BuiltInMethod.EF_3_1, "");
        }
        String hash = DigestUtils.sha256Hex(String.join(" ", byHash.keySet()));
        Method method = store.method(METHOD_FORMAT + ":" + hash, () -> {
            Method parsed = MethodPackage.read(List.copyOf(byHash.values()));
            if (!byHash.entrySet().stream()
                    .allMatch(file -> file.getKey()
                            .equals(org.apache.commons.io.function.Uncheck.apply(
                                    this::hashOf,
                                    root.relativize(file.getValue()).toString())))) {
                throw new Failure("The method package changed while it was read. Run again once it has been copied.");
            }
            return parsed;
        });
        List<String> lacking = Indicator.CATEGORIES.stream()
                .filter(category -> !method.edition().indicators().containsValue(category))
                .map(Indicator::column)
                .toList();
        if (!lacking.isEmpty()) {
            problems.warn(
                    "missing-category",
                    Cell.wholeFile("method"),
                    "",
                    "The package has no factors for %s, which stay empty wherever flows are characterised. %s"
                            .formatted(String.join(", ", lacking), Method.DOWNLOAD));
        }
        return new Chosen(method, hash);
    }
}
