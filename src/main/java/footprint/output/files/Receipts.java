package footprint.output.files;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.rows.InputData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a receipt for each input file, and files.csv, which lists the verdicts. A receipt can be sent back to the supplier who
 * made the file, since it names no other file and no other supplier.
 */
public final class Receipts {
    private static final int LONGEST_NAME = 200;
    /** The codes of the problems whose messages quote only the program or the method. Other messages may quote other files. */
    private static final Pattern OWN_WORDS = Pattern.compile(
            "unknown-(column|choice|field|unit|flow|compartment|location|sheet|parameter)|ambiguous-(flow|number|unit|table)|missing-(column|value)|out-of-range|not-a-number");

    private static final Pattern OTHERS = Pattern.compile(
            " Did you mean '.*'\\?| It is probably a misspelling of .*?withheld\\.| Ask: .*| \\((?![A-Z]+ method|\\d[\\d.]*\\)).*\\)|(?<=fits more than one|has no footprint): .*(?=\\. (Write|Check))|, because it lacks the result of .*");
    private static final Pattern QUOTED = Pattern.compile("(?<!\\w)'([^']+)'(?!\\w)");

    private enum Verdict {
        TO_CORRECT,
        SKIPPED,
        ACCEPTED,
        ACCEPTED_WITH_WARNINGS
    }

    private record IndexRow(String file, String hash, Verdict verdict) {}

    private Receipts() {}

    /** The hashes are those of the files that were read. */
    public static void write(
            Path run, List<String> files, Map<String, String> hashes, List<Problem> problems, InputData input)
            throws IOException {
        Map<String, List<Problem>> byFile = problems.stream()
                .collect(Collectors.groupingBy(problem -> problem.cell().file()));
        var index = new ArrayList<IndexRow>();
        List<String> longestFirst = files.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        for (String file : new TreeSet<>(files)) {
            List<Problem> own = byFile.getOrDefault(file, List.of());
            Verdict verdict = verdictOn(own, hashes.containsKey(file));
            index.add(new IndexRow(file, hashes.getOrDefault(file, ""), verdict));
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
                                case TO_CORRECT ->
                                    "NOT ACCEPTED. Please correct the following and send the file again.";
                                case SKIPPED -> "NOT READ.";
                                case ACCEPTED -> "ACCEPTED. Nothing needs correcting.";
                                case ACCEPTED_WITH_WARNINGS -> "ACCEPTED. Please check the following.";
                            }));
            Set<String> itsIds =
                    own.isEmpty() ? Set.of() : Set.copyOf(input.idsOf(file).keys());
            own.forEach(problem -> text.append(entry(
                    problem,
                    longestFirst,
                    key -> !itsIds.contains(key)
                            && (input.outputs().containsKey(key)
                                    || input.sites().containsKey(key)
                                    || input.activities().containsKey(key)))));
            Files.writeString(
                    receipt,
                    text + (hashes.containsKey(file) ? "\nSHA-256 of the file: %s\n".formatted(hashes.get(file)) : ""));
        }
        Columns.<IndexRow>none()
                .text("file", IndexRow::file)
                .text("sha256", IndexRow::hash)
                .label("verdict", IndexRow::verdict)
                .write(run.resolve("files.csv"), index.stream());
    }

    private static Verdict verdictOn(List<Problem> problems, boolean wasRead) {
        if (problems.stream().anyMatch(Problem::isError)) {
            return Verdict.TO_CORRECT;
        }
        if (!wasRead) {
            return Verdict.SKIPPED;
        }
        return problems.isEmpty() ? Verdict.ACCEPTED : Verdict.ACCEPTED_WITH_WARNINGS;
    }

    private static String entry(Problem problem, List<String> files, Predicate<String> isSecret) {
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
        if (!OWN_WORDS.matcher(problem.code()).matches()) {
            message = OTHERS.matcher(message).replaceAll("");
        }
        message = QUOTED.matcher(message)
                .replaceAll(name -> Matcher.quoteReplacement(
                        isSecret.test(Words.key(name.group(1)))
                                        && !Words.key(name.group(1)).equals(Words.key(problem.value()))
                                ? "another activity"
                                : name.group()));
        return Words.harmless("%s%s%s"
                                .formatted(
                                        problem.isError() ? "Correct" : "Check",
                                        place.isEmpty() ? " the file" : " " + place,
                                        problem.value().isEmpty() ? "" : ", which holds '" + problem.value() + "'"))
                        .transform(head -> "\n" + head + ":\n  ")
                + Words.harmless(message.replace("\0", "this file")) + "\n";
    }
}
