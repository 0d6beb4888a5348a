package footprint.output.questionnaire;

import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.input.rows.Entry;
import footprint.input.rows.Entry.Question;
import footprint.input.rows.Ledger;
import footprint.input.table.Table;
import footprint.inventory.system.Survey;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What to ask a site about an item: the user's list, or else what was answered before. */
public final class Questions {
    private final Ledger ledger;
    private final Problems problems;

    public Questions(Ledger ledger, Problems problems) {
        this.ledger = ledger;
        this.problems = problems;
    }

    /** The amount made of the item itself always comes first. */
    public List<Question> about(Survey survey) {
        String item = Words.key(survey.item().id());
        List<Question> asked = ledger.questions.getOrDefault(item, List.of());
        if (asked.isEmpty()) {
            asked = survey.parts().stream()
                    .flatMap(part -> part.stratum().sites().stream())
                    .map(site -> Words.key(site.row().activity()))
                    .sorted()
                    .flatMap(this::answeredBy)
                    .toList();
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
        Entry.Member member = survey.parts().get(0).stratum().sites().get(0).row();
        Question own = asked.stream()
                .filter(isOwnOutput)
                .findFirst()
                .orElseGet(() -> derived(member, Table.OUTPUTS, survey.item().id(), member.unit(), Map.of()));
        return distinct(Stream.concat(Stream.of(own), asked.stream()));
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

    /** Answers are totals of a site, so what two items' lists both ask is asked once, however they word it. */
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
        List<Entry.Output> outputs = ledger.outputs.getOrDefault(site, List.of());
        int last = outputs.stream().mapToInt(Entry.Output::year).max().orElse(0);
        return Stream.concat(
                outputs.stream()
                        .filter(row -> row.year() == last || row.year() == 0)
                        .map(Questions::again),
                ledger.burdens.getOrDefault(site, List.of()).stream()
                        .filter(row ->
                                (row.terms().year() == last || row.terms().year() == 0 || last == 0)
                                        && !row.isRefused()
                                        && row.terms().per() != Entry.Per.UNIT)
                        .map(row -> derived(
                                row,
                                row.header().table(),
                                row.subject(),
                                row.terms().unit(),
                                Map.of(
                                        "compartment",
                                        row.terms().compartment(),
                                        "stage",
                                        label(row.terms().stage()),
                                        "for",
                                        row.terms().output()))));
    }

    private static Question again(Entry.Output row) {
        String also = (row.price() == null ? "" : "price ")
                + (row.key() == null ? "" : "key ")
                + (row.measure().massKg() == null ? "" : "mass_kg ")
                + (row.traits().fat() == null ? "" : "fat protein");
        return derived(
                row,
                Table.OUTPUTS,
                row.item(),
                row.measure().unit(),
                Map.of(
                        "role",
                        label(row.traits().role()),
                        "type",
                        label(row.type()),
                        "treatment",
                        row.treatment(),
                        "substitutes",
                        row.traits().substitutes(),
                        "also",
                        also.strip()));
    }

    private static String label(@Nullable Enum<?> choice) {
        return choice == null ? "" : Words.label(choice);
    }

    private static Question derived(Entry from, Table table, String subject, Unit unit, Map<String, String> given) {
        String wording = table == Table.OUTPUTS
                ? "How much %s did you produce?"
                : table == Table.INPUTS
                        ? "How much %s did you use?"
                        : "How much %s did you release to or take from nature?";
        String detail = Stream.of("compartment", "stage", "for")
                .map(column -> given.getOrDefault(column, ""))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        return new Question(
                from.header(),
                from.row(),
                from.id(),
                wording.formatted(subject) + (detail.isEmpty() ? "" : " (" + detail + ")"),
                table,
                subject,
                unit,
                given);
    }
}
