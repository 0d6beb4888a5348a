package footprint.output.files;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.unit.BuiltInData;
import footprint.input.rows.InputData;
import footprint.input.table.LayoutDraft;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the maker of one file is told. It is built from that file's own cells, words found by reading that file alone, and
 * fixed sentences. A problem's message is never used, since it may quote any file.
 *
 * @param hash "" for a file that was not read
 * @param isLaidOut whether a layout read it. A layout puts in words and factors, and may have been written for another supplier.
 * @param ownTexts the keys of texts and figures that stand in the file
 */
record Receipt(String file, String hash, List<Problem> problems, boolean isLaidOut, Set<String> ownTexts) {
    private static final int MOST_ENTRIES = 200;

    private static final Map<String, String> SENTENCES = BuiltInData.read("receipts.csv").stream()
            .flatMap(row -> Stream.of(row.get("codes").split(" ")).map(code -> Map.entry(code, row.get("sentence"))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    enum Verdict {
        TO_CORRECT,
        SKIPPED,
        ACCEPTED,
        ACCEPTED_WITH_WARNINGS
    }

    /** The problems are those whose place is in the file. */
    static Receipt of(String file, String hash, List<Problem> problems, boolean isLaidOut, InputData input) {
        Set<String> quoted = problems.stream()
                .filter(problem -> !isLaidOut && problem.forSender().isEmpty())
                .map(problem -> Words.key(problem.value()))
                .collect(Collectors.toSet());
        return new Receipt(
                file,
                hash,
                problems,
                isLaidOut,
                quoted.isEmpty()
                        ? Set.of()
                        : input.textsOf(file)
                                .map(Words::key)
                                .filter(quoted::contains)
                                .collect(Collectors.toSet()));
    }

    Verdict verdict() {
        if (problems.stream().anyMatch(Problem::isError)) {
            return Verdict.TO_CORRECT;
        }
        if (hash.isEmpty()) {
            return Verdict.SKIPPED;
        }
        return problems.isEmpty() ? Verdict.ACCEPTED : Verdict.ACCEPTED_WITH_WARNINGS;
    }

    /** Without its folders, which are ours. */
    String name() {
        return file.replaceFirst("(?s).*/(?=.)", "");
    }

    String text() {
        String verdict =
                switch (verdict()) {
                    case TO_CORRECT -> "NOT ACCEPTED. Please correct the following and send the file again.";
                    case SKIPPED -> "NOT READ.";
                    case ACCEPTED -> "ACCEPTED. Nothing needs correcting.";
                    case ACCEPTED_WITH_WARNINGS ->
                        problems.stream().anyMatch(problem -> problem.code().equals("not-answered"))
                                ? "NOT COMPLETE. Please answer the open questions and send the file again."
                                : "ACCEPTED. Please check the following.";
                };
        return "Receipt for %s\n\n%s\n".formatted(Words.harmless(name()), verdict)
                + problems.stream()
                        .filter(problem -> !wordsFor(problem).isEmpty())
                        .limit(MOST_ENTRIES)
                        .map(this::entry)
                        .distinct()
                        .collect(Collectors.joining())
                + (problems.size() > MOST_ENTRIES
                        ? "\nThere are %s, which the next receipt will show.\n"
                                .formatted(Words.count(problems.size() - MOST_ENTRIES, "more problem"))
                        : "")
                + (hash.isEmpty() ? "" : "\nSHA-256 of the file: %s\n".formatted(hash));
    }

    /** Words that send the reader to a layout or to a setting are for the analyst. */
    private String wordsFor(Problem problem) {
        boolean isTold = !isLaidOut
                && !problem.forSender().isEmpty()
                && Stream.of(LayoutDraft.FOLDER, "jobs/", "in the job", "'footprint ")
                        .noneMatch(problem.forSender()::contains);
        return isTold
                ? problem.forSender()
                : SENTENCES.getOrDefault(
                        problem.code(), requireNonNull(SENTENCES.get(problem.isError() ? "any-error" : "any-warning")));
    }

    private String entry(Problem problem) {
        Cell cell = problem.cell();
        String place = Stream.of(
                        cell.sheet().isEmpty() ? "" : "sheet " + cell.sheet(),
                        cell.row() == 0 ? "" : "cell " + cell.address())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        boolean isQuoted = !isLaidOut
                && !problem.value().isEmpty()
                && (!problem.forSender().isEmpty() || ownTexts.contains(Words.key(problem.value())));
        String heading = (problem.isError() ? "Correct " : "Check ")
                + (place.isEmpty() ? "the file" : place)
                + (isQuoted ? ", which holds '" + problem.value() + "'" : "");
        return "\n" + Words.harmless(heading) + ":\n  " + Words.harmless(wordsFor(problem)) + problem.range() + "\n";
    }
}
