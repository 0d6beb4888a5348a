package footprint.publish;

import static java.util.Objects.requireNonNull;

import footprint.problem.Cell;
import footprint.problem.Problem;
import footprint.problem.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One text for each input file, fit to send back to whoever made it. It names no other file and no other supplier. */
public final class Receipts {
    private static final int LONGEST_NAME = 200;

    private Receipts() {}

    /** The hashes are those of the files that were read. */
    public static void write(Path run, List<String> files, Map<String, String> hashes, List<Problem> problems)
            throws IOException {
        Map<String, List<Problem>> byFile = problems.stream()
                .collect(Collectors.groupingBy(problem -> problem.cell().file()));
        var index = new ArrayList<String[]>();
        List<String> longestFirst = files.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        for (String file : new TreeSet<>(files)) {
            List<Problem> own = byFile.getOrDefault(file, List.of());
            String verdict = own.stream().anyMatch(Problem::isError)
                    ? "to-correct"
                    : !hashes.containsKey(file) ? "skipped" : own.isEmpty() ? "accepted" : "accepted-with-warnings";
            index.add(new String[] {file, hashes.getOrDefault(file, ""), verdict});
            String name = file.substring(file.lastIndexOf('/') + 1);
            Path receipt = run.resolve("receipts")
                    .resolve(file)
                    .resolveSibling(
                            (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME ? Words.fileName(name) : name)
                                    + ".txt");
            Files.createDirectories(requireNonNull(receipt.getParent()));
            var text = new StringBuilder("Receipt for %s\n\n%s\n"
                    .formatted(
                            name,
                            switch (verdict) {
                                case "to-correct" ->
                                    "NOT ACCEPTED. Please correct the following and send the file again.";
                                case "skipped" -> "NOT READ.";
                                case "accepted" -> "ACCEPTED. Nothing needs correcting.";
                                default -> "ACCEPTED. Please check the following.";
                            }));
            own.forEach(problem -> text.append(entry(problem, longestFirst)));
            Files.writeString(
                    receipt,
                    text + (hashes.containsKey(file) ? "\nSHA-256 of the file: %s\n".formatted(hashes.get(file)) : ""));
        }
        Csv.write(run.resolve("files.csv"), "file,sha256,verdict", index.stream());
    }

    private static String entry(Problem problem, List<String> files) {
        Cell cell = problem.cell();
        String place = Stream.of(
                        cell.sheet().isEmpty() ? "" : "sheet " + cell.sheet(),
                        cell.row() == 0 ? "" : "cell " + cell.address())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        String message = problem.message().replace(cell.file(), "\0");
        for (String file : files) {
            message = message.replace(file, "another file");
        }
        if (problem.code()
                .matches(
                        "not-in-population|unknown-activity|unknown-id|unknown-item|ambiguous-item|not-a-maker|mixed-by-output|no-respondent|total-withheld")) {
            message = message.replaceAll(
                    " Did you mean '.*'\\?| It is probably a misspelling of .*?withheld\\.| Ask: .*| \\(.*\\)|(?<=fits more than one): .*(?=\\. Write)|, since these are: .*",
                    "");
        }
        return Words.harmless("%s%s%s"
                                .formatted(
                                        problem.isError() ? "Correct" : "Check",
                                        place.isEmpty() ? " the file" : " " + place,
                                        problem.value().isEmpty() ? "" : ", which holds '" + problem.value() + "'"))
                        .transform(head -> "\n" + head + ":\n  ")
                + Words.harmless(message.replace("\0", "this file")) + "\n";
    }
}
