package footprint.output.questionnaire;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.Language;
import footprint.input.rows.PopulationSite;
import footprint.input.rows.Question;
import footprint.input.table.Table;
import footprint.inventory.system.Survey;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The questions to ask a site about an item: those in the user's questions table, or else what sites answered before. */
public final class Questions {
    private final InputData input;
    private final Problems problems;

    public Questions(InputData input, Problems problems) {
        this.input = input;
        this.problems = problems;
    }

    /** The first question is always how much of the item the site made. */
    public List<Question> about(Survey survey) {
        String item = Words.key(survey.item().id());
        List<Question> asked = input.questions().getOrDefault(item, List.of());
        if (asked.isEmpty()) {
            asked = survey.parts().stream()
                    .flatMap(part -> part.stratum().sites().stream())
                    .map(site -> Words.key(site.row().activity()))
                    .sorted()
                    .flatMap(this::answeredBy)
                    .toList();
            warnOfBorrowed(survey, asked);
        }
        if (asked.stream().allMatch(question -> question.table() == Table.OUTPUTS)) {
            problems.warn(
                    "no-questions",
                    survey.item().source(),
                    survey.item().id(),
                    "There are no questions on this item's inputs or emissions, and no earlier answers. List them in a questions table before you send the questionnaires.");
        }
        Predicate<Question> isOwnOutput = question -> question.table() == Table.OUTPUTS
                && Words.key(question.subject()).equals(item);
        PopulationSite member = survey.parts().get(0).stratum().sites().get(0).row();
        Question own = asked.stream()
                .filter(isOwnOutput)
                .findFirst()
                .orElseGet(() -> derived(member, Table.OUTPUTS, survey.item().id(), member.unit(), Map.of()));
        return distinct(Stream.concat(Stream.of(own), asked.stream()));
    }

    /** A question's own text can serve one of the languages, and we cannot tell which. */
    void warnOfUntranslated(List<Question> asked, List<Language> languages) {
        for (Question question : asked) {
            List<String> lacking = languages.stream()
                    .filter(language -> !question.translations().containsKey(language))
                    .map(language -> "question_" + Words.label(language))
                    .toList();
            if (lacking.size() > 1) {
                problems.warn(
                        "untranslated-question",
                        question.cell("question"),
                        question.text(),
                        "This question goes out as it stands in forms of %d languages. Translate it in those of these columns that it needs: %s."
                                .formatted(lacking.size(), String.join(", ", lacking)));
            }
        }
    }

    /** A name that only one site uses, such as that of its own feed mix, may be its secret. */
    private void warnOfBorrowed(Survey survey, List<Question> asked) {
        Map<String, List<Question>> bySubject = asked.stream()
                .collect(Collectors.groupingBy(
                        question -> Words.key(question.subject()), TreeMap::new, Collectors.toList()));
        List<String> ofOneSite = bySubject.values().stream()
                .filter(same -> same.stream()
                                .map(question -> Words.key(question.id()))
                                .distinct()
                                .count()
                        == 1)
                .map(same -> same.get(0))
                .filter(question -> question.table() != Table.EMISSIONS
                        && !Words.key(question.subject())
                                .equals(Words.key(survey.item().id())))
                .map(Question::subject)
                .toList();
        if (!ofOneSite.isEmpty()) {
            problems.warn(
                    "borrowed-questions",
                    survey.item().source(),
                    survey.item().id(),
                    "Every site's questionnaire asks about these, which only one site has named: %s. If they may not be shared, list the questions in a questions table."
                            .formatted(Words.some(ofOneSite)));
        }
    }

    /** Asking the same thing twice would count it twice. */
    private static List<Question> distinct(Stream<Question> questions) {
        var seen = new HashSet<List<Object>>();
        // One list may ask for an input in parts, such as summer and winter feed.
        return questions
                .filter(q -> seen.add(List.of(
                        topicOf(q),
                        q.header().table() == Table.QUESTIONS && q.table() != Table.OUTPUTS ? q.text() : "")))
                .toList();
    }

    /**
     * Joins the questions on two items. Answers are totals for a site, so a topic in both lists is asked once, however they
     * word it.
     */
    static List<Question> merge(List<Question> first, List<Question> second) {
        Set<List<Object>> asked = first.stream().map(Questions::topicOf).collect(Collectors.toSet());
        return Stream.concat(first.stream(), second.stream().filter(q -> !asked.contains(topicOf(q))))
                .toList();
    }

    private static List<Object> topicOf(Question question) {
        return List.of(
                question.table(),
                Words.key(question.subject()),
                Stream.of("compartment", "stage", "for")
                        .map(column -> Words.key(question.given().getOrDefault(column, "")))
                        .toList());
    }

    private Stream<Question> answeredBy(String site) {
        List<InputRow.Output> outputs = input.outputs().getOrDefault(site, List.of());
        int last = outputs.stream().mapToInt(InputRow.Output::year).max().orElse(0);
        return Stream.concat(
                outputs.stream()
                        .filter(row -> row.year() == last || row.year() == 0)
                        .map(Questions::again),
                input.exchangeRows().getOrDefault(site, List.of()).stream()
                        .filter(row -> (row.attributes().year() == last
                                        || row.attributes().year() == 0
                                        || last == 0)
                                && !row.isRefused()
                                && row.attributes().per() != InputRow.Per.UNIT)
                        .map(row -> derived(
                                row,
                                row.header().table(),
                                row.subject(),
                                row.attributes().unit(),
                                Map.of(
                                        "compartment",
                                        row.attributes().compartment(),
                                        "stage",
                                        label(row.attributes().stage()),
                                        "for",
                                        row.attributes().output()))));
    }

    private static Question again(InputRow.Output row) {
        String also = (row.price() == null ? "" : "price ")
                + (row.key() == null ? "" : "key ")
                + (row.measure().massKg() == null ? "" : "mass_kg ")
                + (row.allocationData().fat() == null ? "" : "fat protein");
        return derived(
                row,
                Table.OUTPUTS,
                row.item(),
                row.measure().unit(),
                Map.of(
                        "role",
                        label(row.allocationData().role()),
                        "type",
                        label(row.type()),
                        "treatment",
                        row.treatment(),
                        "substitutes",
                        row.allocationData().substitutes(),
                        "also",
                        also.strip()));
    }

    private static String label(@Nullable Enum<?> choice) {
        return choice == null ? "" : Words.label(choice);
    }

    private static Question derived(InputRow from, Table table, String subject, Unit unit, Map<String, String> given) {

        String detail = Stream.of("compartment", "stage", "for")
                .map(column -> given.getOrDefault(column, ""))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        Map<Language, String> texts = Stream.of(Language.values())
                .collect(Collectors.toMap(
                        Function.identity(),
                        language -> new Wording(language).of("ask-" + table.label(), subject)
                                + (detail.isEmpty() ? "" : " (" + detail + ")")));
        return new Question(
                from.header(),
                from.row(),
                from.id(),
                requireNonNull(texts.get(Language.EN)),
                table,
                subject,
                unit,
                given,
                texts);
    }
}
