package footprint.app.pipeline;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Compares the files of two runs that may add up the same figures in another order. */
public final class RunFiles {
    private static final Pattern FIGURE = Pattern.compile("-?\\d+\\.\\d+(E-?\\d+)?");

    /** These list what the rules report in the order of linking. */
    private static final Set<String> IN_ANY_ORDER = Set.of("additional.csv", "hand-over.csv");

    private RunFiles() {}

    /** The first line that differs in each file that users read. Figures may differ past their tenth digit. */
    public static List<String> differences(Path one, Path other) throws IOException {
        Map<String, List<String>> ours = textsOf(one.toRealPath());
        Map<String, List<String>> theirs = textsOf(other.toRealPath());
        var found = new ArrayList<String>();
        for (String file : Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
                .distinct()
                .toList()) {
            List<String> left = ours.getOrDefault(file, List.of());
            List<String> right = theirs.getOrDefault(file, List.of());
            IntStream.range(0, Math.max(left.size(), right.size()))
                    .mapToObj(i -> List.of(i < left.size() ? left.get(i) : "", i < right.size() ? right.get(i) : ""))
                    .filter(pair -> !areAlike(pair.get(0), pair.get(1)))
                    .findFirst()
                    .ifPresent(pair -> found.add(file + ": " + pair));
        }
        return found;
    }

    private static boolean areAlike(String one, String other) {
        if (one.equals(other)) {
            return true;
        }
        double[] ours = FIGURE.matcher(one)
                .results()
                .mapToDouble(figure -> Double.parseDouble(figure.group()))
                .toArray();
        double[] theirs = FIGURE.matcher(other)
                .results()
                .mapToDouble(figure -> Double.parseDouble(figure.group()))
                .toArray();
        return FIGURE.matcher(one).replaceAll("#").equals(FIGURE.matcher(other).replaceAll("#"))
                && IntStream.range(0, ours.length)
                        .allMatch(i -> Math.abs(ours[i] - theirs[i]) <= 1e-10 * Math.abs(ours[i]));
    }

    private static Map<String, List<String>> textsOf(Path run) throws IOException {
        var texts = new TreeMap<String, List<String>>();
        try (Stream<Path> files = Files.walk(run)) {
            for (Path file : files.filter(
                            path -> path.toString().matches(".*/[^./][^/]*\\.(csv|txt|html)|.*/portfolio.js"))
                    .toList()) {
                String name = run.relativize(file).toString();
                Stream<String> lines = Files.readAllLines(file).stream()
                        .filter(line -> !line.startsWith("shard-size,"))
                        .map(line ->
                                line.replaceAll(",\\p{XDigit}{32},", ",").replaceAll("(?<=,)(-?\\d+)(?=,)", "$1.0"));
                texts.put(name, (IN_ANY_ORDER.contains(name) ? lines.sorted() : lines).toList());
            }
        }
        if (Files.exists(run.resolve("ef-datasets.zip"))) {
            try (var zip = new ZipFile(run.resolve("ef-datasets.zip").toFile())) {
                for (var entry : zip.stream().toList()) {
                    texts.put(
                            entry.getName(),
                            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                                    .lines()
                                    .toList());
                }
            }
        }
        return texts;
    }
}
