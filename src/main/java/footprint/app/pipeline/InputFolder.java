package footprint.app.pipeline;

import static java.util.Objects.requireNonNull;

import footprint.input.format.Container;
import footprint.input.sheet.Spreadsheets;
import footprint.input.xml.HeapShare;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * The files under the input folder, by their relative names, less hidden files and office lock files.
 *
 * @param dataFiles an unpacked database stands here as one name that ends with "/"
 * @param databaseFolders the paths of each such database's files below its folder
 * @param refused those of the data files that are not to be opened
 */
public record InputFolder(
        Path root,
        List<String> methodFiles,
        List<String> dataFiles,
        Map<String, List<String>> databaseFolders,
        Map<String, LoadedFile.Failed> refused) {

    private static final String MISNAMED =
            "The name of this file, or of its folder, is not valid text on this machine. Rename it, without the letters that show here as a question mark.";
    private static final long SMALLEST_TO_BLAME = 1 << 20;
    private static final char UNREADABLE_LETTER = 0xFFFD;
    private static final String BACKGROUND = "background/";
    private static final Pattern PART_OF_DATABASE = Pattern.compile("(?is).*\\.(xml|spold|json)");

    /** ILCD, JSON-LD and EcoSpold 2 keep each kind of file in a folder of its own, side by side. */
    private static final Pattern FOLDER_OF_A_KIND = Pattern.compile(
            "(?is)(.*/)(processes|flows|flow_?properties|unit_?groups|lcia_?methods|lcia_categories|sources|contacts|actors|categories|locations|currencies|dq_systems|parameters|product_systems|social_indicators|epds|results|datasets|masterdata)/[^/]*");

    public static InputFolder scan(Path root) throws IOException {
        var names = new TreeSet<String>();
        var misnamed = new TreeSet<String>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            private void add(Path file) {
                String name = root.relativize(file)
                        .toString()
                        .replace(root.getFileSystem().getSeparator(), "/");
                if (name.indexOf(UNREADABLE_LETTER) >= 0 && !leadsTo(root, name, file)) {
                    misnamed.add(name.replace(UNREADABLE_LETTER, '?'));
                } else {
                    names.add(name);
                }
            }

            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return !folder.equals(root) && isHidden(folder)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!isHidden(file) && !attributes.isOther()) {
                    add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                if (!isHidden(file) && !(e instanceof FileSystemLoopException)) {
                    add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        // Shorter names first, so that "bill (1).csv" is the copy of "bill.csv".
        var split = names.stream()
                .sorted(Comparator.comparingInt(String::length))
                .collect(Collectors.partitioningBy(
                        name -> name.toLowerCase(Locale.ROOT).startsWith("method/")));
        var dataFiles = new LinkedHashSet<String>();
        var folders = new TreeMap<String, List<String>>();
        for (String name : requireNonNull(split.get(false))) {
            String folder = databaseFolderOf(name);
            dataFiles.add(folder.isEmpty() ? name : folder);
            if (!folder.isEmpty()) {
                folders.computeIfAbsent(folder, key -> new ArrayList<>()).add(name.substring(folder.length()));
            }
        }
        dataFiles.addAll(misnamed);
        folders.replaceAll((folder, members) -> members.stream().sorted().toList());
        return new InputFolder(
                root,
                requireNonNull(split.get(true)),
                List.copyOf(dataFiles),
                Collections.unmodifiableMap(folders),
                misnamed.stream()
                        .collect(Collectors.toUnmodifiableMap(
                                Function.identity(), name -> new LoadedFile.Failed(name, MISNAMED))));
    }

    /** The same folder as if all of it were input/background/, which shows the unpacked databases in it. */
    public InputFolder asBackground() {
        var folders = new TreeMap<String, List<String>>();
        allFiles().sorted().forEach(name -> {
            String folder = databaseFolderOf(BACKGROUND + "any/" + name);
            if (!folder.isEmpty()) {
                String below = folder.substring((BACKGROUND + "any/").length());
                folders.computeIfAbsent(below, key -> new ArrayList<>()).add(name.substring(below.length()));
            }
        });
        return new InputFolder(root, List.of(), List.copyOf(folders.keySet()), folders, Map.of());
    }

    /** The same folder, with those of these files refused that may hold rows. One that is still being written would pass for a shorter one. */
    public InputFolder refusingUnsettled(Set<Path> changing) {
        return refusing(dataFiles.stream()
                .filter(file -> FileChoice.mayHoldRows(file)
                        && changing.stream().anyMatch(path -> path.startsWith(root.resolve(file))))
                .map(
                        file -> new LoadedFile.Failed(
                                file,
                                "The file was still changing when the scheduled run could wait no longer. It is read once it has come to rest."))
                .toList());
    }

    private InputFolder refusing(List<LoadedFile.Failed> files) {
        var more = new HashMap<>(refused);
        files.forEach(failed -> more.put(failed.file(), failed));
        return new InputFolder(root, methodFiles, dataFiles, databaseFolders, Map.copyOf(more));
    }

    /** For a run that has run out of memory: the same folder, with one large spreadsheet refused if that is most of the company's input. */
    public Optional<InputFolder> refusingLargest() {
        List<String> own = dataFiles.stream()
                .filter(file -> !isBackground(file) && !refused.containsKey(file) && Spreadsheets.accepts(file))
                .toList();
        long all = own.stream().mapToLong(this::sizeOf).sum();
        return own.stream()
                .filter(file -> sizeOf(file) > Math.max(all / 2, SMALLEST_TO_BLAME))
                .findFirst()
                .map(file -> refusing(List.of(LoadedFile.Failed.tooLarge(file, HeapShare.tooLarge()))));
    }

    /** Java cannot open a file by a name whose bytes it could not decode, as from a disk that was written in another encoding. */
    private static boolean leadsTo(Path root, String name, Path file) {
        try {
            return root.resolve(name).equals(file);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** The folder of the unpacked database that a file belongs to, or "". Files that lie directly in background/ each stand alone. */
    private static String databaseFolderOf(String name) {
        if (!isBackground(name) || !PART_OF_DATABASE.matcher(name).matches()) {
            return "";
        }
        Matcher byKind = FOLDER_OF_A_KIND.matcher(name);
        if (byKind.matches()) {
            return byKind.group(1);
        }
        String parent = name.substring(0, name.lastIndexOf('/') + 1);
        return parent.length() > BACKGROUND.length() ? parent : "";
    }

    public static boolean isBackground(String name) {
        return name.regionMatches(true, 0, BACKGROUND, 0, BACKGROUND.length());
    }

    /** Whether it is an unpacked database, or lies in one, as its documents and style sheets do. */
    boolean belongsToDatabase(String name) {
        return isBackground(name) && name.contains("/external_docs/")
                || databaseFolders.containsKey(name)
                || databaseFolders.keySet().stream()
                        .anyMatch(folder -> folder.length() > BACKGROUND.length() && name.startsWith(folder));
    }

    /** The file itself, or those of an unpacked database. */
    public Stream<String> filesOf(String name) {
        return databaseFolders.containsKey(name)
                ? databaseFolders.get(name).stream().map(member -> name + member)
                : Stream.of(name);
    }

    /** Every file on its own, those of unpacked databases too. */
    public Stream<String> allFiles() {
        return Stream.concat(methodFiles.stream(), dataFiles.stream().flatMap(this::filesOf));
    }

    Container containerOf(String name) {
        List<String> members = databaseFolders.get(name);
        return members == null
                ? Container.ofFile(name, root.resolve(name))
                : Container.ofFolder(name, root.resolve(name), members);
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).matches("(?is)(\\.|~\\$).*|thumbs\\.db|desktop\\.ini|__MACOSX");
    }

    /** The SHA-256 of a file, or of the names and hashes of an unpacked database's files. */
    public String hashOf(String file) throws IOException {
        if (databaseFolders.containsKey(file)) {
            var digest = DigestUtils.getSha256Digest();
            for (String member : databaseFolders.get(file)) {
                DigestUtils.updateDigest(digest, member + "\n" + hashOf(file + member));
            }
            return HexFormat.of().formatHex(digest.digest());
        }
        try (InputStream in = Files.newInputStream(root.resolve(file))) {
            return DigestUtils.sha256Hex(in);
        }
    }

    /** The files' names and sizes. It reads no file, so it can tell before a job starts whether the input looks the same. */
    public String outline() {
        return allFiles().map(file -> file + " " + sizeOf(file)).collect(Collectors.joining("\n"));
    }

    /** In bytes; 0 for a file that cannot be reached. */
    long sizeOf(String file) {
        List<String> members = databaseFolders.get(file);
        try {
            return members == null
                    ? Files.size(root.resolve(file))
                    : members.stream()
                            .mapToLong(member -> sizeOf(file + member))
                            .sum();
        } catch (IOException e) {
            return 0;
        }
    }
}
