package footprint.output.questionnaire;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.rows.FormRow;
import footprint.input.table.Table;
import footprint.output.page.Pages;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a site is told of its questionnaire, in that form's language: its own figures as it typed them, and fixed sentences.
 * A problem's message is never used, since it may quote other sites.
 *
 * @param titles those of the table of answers
 * @param general the remarks that belong to no one question
 */
public record FormReceipt(
        String language,
        String title,
        String verdict,
        boolean accepted,
        List<String> titles,
        List<Line> lines,
        List<String> general,
        List<String> closing) {
    /** By the code of a problem, the sentence for it. One that is not listed gets a general one. */
    private static final Map<String, String> SENTENCES = Map.ofEntries(
                    Map.entry(
                            "bad-number error-cell no-stored-value number-format struck-out raised-text merged-figure split-number extra-value",
                            "no-number"),
                    Map.entry("ambiguous-number", "ambiguous"),
                    Map.entry("unknown-unit", "choose-unit"),
                    Map.entry("unit-mismatch", "other-unit"),
                    Map.entry(
                            "out-of-range zero-output bad-allocation negative-input negative-emission", "out-of-range"),
                    Map.entry("outlier unlike-population", "unusual"),
                    Map.entry("mass-balance", "mass-balance"),
                    Map.entry("unlike-prices", "prices"),
                    Map.entry("added-row", "added"),
                    Map.entry("changed-question", "changed"),
                    Map.entry("repeated-row", "twice"),
                    Map.entry("old-answer", "old"),
                    Map.entry("not-answered missing-value", "open"))
            .entrySet()
            .stream()
            .flatMap(codes -> Stream.of(codes.getKey().split(" ")).map(code -> Map.entry(code, codes.getValue())))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    /** These are for the analyst to mend, as is any problem in the form's hidden columns. */
    private static final Set<String> OURS = Set.of(
            "no-allocation",
            "counts-nowhere",
            "not-in-population",
            "total-withheld",
            "past-the-gate",
            "borrowed-questions",
            "no-questions");

    /** A question with its figures. The remarks are empty if it needs nothing. */
    public record Line(String question, String answer, String remarks, boolean wrong) {}

    /** The rows and the problems are those of one file, which is named without its folder. */
    public static FormReceipt of(String file, String hash, List<FormRow> rows, List<Problem> all, Letterhead from) {
        var words = new Wording(rows.get(0).language());
        List<Problem> problems =
                all.stream().filter(problem -> isTheirs(problem, rows)).toList();
        List<Line> lines = rows.stream()
                .map(row -> lineOf(
                        row,
                        problems.stream().filter(problem -> isIn(problem, row)).toList(),
                        words))
                .toList();
        List<String> general = problems.stream()
                .filter(problem -> rows.stream().noneMatch(row -> isIn(problem, row)))
                .map(problem -> words.of(sentenceOf(problem).replace("open", "deleted")))
                .distinct()
                .toList();
        String verdict = verdictOf(problems, rows);
        return new FormReceipt(
                Words.label(words.language()),
                words.of("receipt", file),
                words.of(verdict),
                verdict.equals("accepted"),
                Stream.of("question", "your-answer", "remark").map(words::of).toList(),
                lines,
                general,
                Stream.concat(
                                from.lines(words, !verdict.equals("accepted")).stream(),
                                Stream.of(words.of("translated"), words.of("hash", hash)))
                        .filter(line -> !line.isEmpty())
                        .toList());
    }

    private static boolean isIn(Problem problem, FormRow row) {
        return problem.cell().sheet().equals(row.header().sheet())
                && problem.rows().anyMatch(number -> number == row.row());
    }

    private static boolean isTheirs(Problem problem, List<FormRow> rows) {
        boolean isHidden = rows.stream()
                .anyMatch(row -> isIn(problem, row)
                        && row.isAsked()
                        && problem.cell().column() > row.cell("comment").column());
        return !OURS.contains(problem.code())
                && (!isHidden || List.of("repeated-row", "old-answer").contains(problem.code()));
    }

    private static String sentenceOf(Problem problem) {
        if (problem.code().equals("missing-value")
                && problem.cell().column() == Table.QUESTIONNAIRE.columns().indexOf("unit")) {
            return "choose-unit";
        }
        return SENTENCES.getOrDefault(problem.code(), problem.isError() ? "any-error" : "any-warning");
    }

    private static String verdictOf(List<Problem> problems, List<FormRow> rows) {
        List<Problem> errors = problems.stream()
                .filter(problem -> problem.isError() && !sentenceOf(problem).equals("open"))
                .toList();
        if (!errors.isEmpty()) {
            return Round.Action.forErrors(errors) == Round.Action.ASK_TO_CORRECT ? "not-accepted" : "not-yet";
        }
        if (rows.stream().anyMatch(FormRow::isOpen)
                || problems.stream().map(FormReceipt::sentenceOf).anyMatch("open"::equals)) {
            return "not-complete";
        }
        return problems.isEmpty() ? "accepted" : "to-check";
    }

    private static Line lineOf(FormRow row, List<Problem> problems, Wording words) {
        String further = row.figures().entrySet().stream()
                .skip(1)
                .map(figure -> "; %s: %s".formatted(words.of(figure.getKey()), orDash(figure.getValue())))
                .collect(Collectors.joining());
        Stream<String> remarks = Stream.concat(
                row.isOpen() ? Stream.of(words.of(row.answer().isEmpty() ? "open" : "open-further")) : Stream.empty(),
                problems.stream()
                        .filter(problem -> !row.isOpen() || !sentenceOf(problem).equals("open"))
                        .map(problem -> row.figures().keySet().stream()
                                        .skip(1)
                                        .filter(column -> row.cell(column).column()
                                                == problem.cell().column())
                                        .map(column -> words.of(column) + ": ")
                                        .findFirst()
                                        .orElse("")
                                + words.of(sentenceOf(problem))));
        return new Line(
                row.question(),
                (orDash(row.answer()) + " " + row.unit()).strip() + further,
                remarks.distinct().collect(Collectors.joining(" ")),
                row.isOpen() || problems.stream().anyMatch(Problem::isError));
    }

    private static String orDash(String typed) {
        return typed.isEmpty() ? "–" : typed;
    }

    /** For the body of an e-mail. It lists only the questions that need something. */
    public String text() {
        Stream<String> remarked = lines.stream()
                .filter(line -> !line.remarks.isEmpty())
                .map(line -> Stream.of(
                                line.question, "  %s: %s".formatted(titles.get(1), line.answer), "  " + line.remarks)
                        .map(Words::harmless)
                        .collect(Collectors.joining("\n")));
        return Stream.of(
                        Stream.of(Words.harmless(title), verdict),
                        general.stream(),
                        remarked,
                        Stream.of(closing.stream().map(Words::harmless).collect(Collectors.joining("\n"))))
                .flatMap(Function.identity())
                .collect(Collectors.joining("\n\n", "", "\n"));
    }

    /** The same as a page, with all the answers. */
    public String page() throws IOException {
        return Pages.fill("receipt", this);
    }
}
