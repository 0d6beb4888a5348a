package footprint.input.rows;

import footprint.basics.problem.Words;
import footprint.input.table.Fields;
import footprint.input.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses the rows of populations, lists of questions and questionnaires. */
final class SurveyRows {
    static final List<String> FURTHER_ANSWERS = List.of("fat", "protein", "price", "mass_kg", "key");

    private enum Answered {
        OUTPUTS,
        INPUTS,
        EMISSIONS
    }

    private SurveyRows() {}

    static InputRow member(Fields row) {
        var aspects = new HashMap<String, String>();
        for (String column : row.header().columns().keySet()) {
            String text = column.startsWith("stratum")
                            || List.of("country", "technology", "capacity").contains(column)
                    ? row.text(column)
                    : "";
            if (!text.isEmpty()) {
                aspects.put(column, column.equals("country") ? row.location(column) : text);
            }
        }
        var member = new PopulationSite(
                row.header(),
                row.row(),
                row.text("item"),
                row.text("activity"),
                Objects.requireNonNullElse(row.positive("production"), Double.NaN),
                row.unit(),
                Map.copyOf(aspects),
                row.numberIfAny("capacity"),
                row.text("allocation"),
                RowParser.year(row),
                RowParser.ratings(row),
                new Contact(row.raw("contact"), language(row)),
                row.raw("confirmed"));
        return row.isRefused() ? RowParser.unused(row, "item") : member;
    }

    private static @Nullable Language language(Fields row) {
        Optional<Language> named = Language.named(row.raw("language"));
        if (named.isEmpty() && !row.raw("language").isEmpty()) {
            row.warn(
                    "unknown-choice",
                    "language",
                    "There is no questionnaire in this language, so the site gets the job's. Accepted: en, de, fr, nl, es, it.");
        }
        return named.orElse(null);
    }

    static InputRow question(Fields row) {
        Answered table = row.choice("table", Answered.class);
        RowParser.stage(row);
        row.choice("role", InputRow.AnimalProduct.class);
        row.choice("type", InputRow.OutputType.class);
        var given = Stream.of("compartment", "stage", "for", "role", "type", "treatment", "substitutes", "also")
                .collect(Collectors.toMap(Function.identity(), row::text));
        var question = new Question(
                row.header(),
                row.row(),
                row.text("item"),
                row.text("question"),
                tableOf(table),
                row.text("subject"),
                row.unit(),
                given,
                Stream.of(Language.values())
                        .filter(language -> !row.raw(language.questionColumn()).isEmpty())
                        .collect(
                                Collectors.toMap(Function.identity(), language -> row.raw(language.questionColumn()))));
        if (!FURTHER_ANSWERS.containsAll(question.also())
                || table != Answered.OUTPUTS && !question.also().isEmpty()) {
            row.refuse(
                    "unknown-choice",
                    "also",
                    "Accepted, for outputs only: any of %s.".formatted(String.join(", ", FURTHER_ANSWERS)));
        }
        return row.isRefused() ? RowParser.unused(row) : question;
    }

    /**
     * The row as unanswered, if a figure is blank. Linking decides whether that is a sampled site's open question or
     * an error.
     */
    static Optional<InputRow> unanswered(Fields row) {
        String column = row.raw("amount").isEmpty() ? "amount" : "";
        if (column.isEmpty() && !row.raw("also").isEmpty() && row.numberIfAny("amount") != 0) {
            column = Question.columnsIn(row.raw("also")).stream()
                    .filter(asked -> row.raw(asked).isEmpty())
                    .findFirst()
                    .orElse("");
        }
        if (column.isEmpty() || row.raw("activity").isEmpty()) {
            return Optional.empty();
        }
        String activity = row.raw("activity");
        return Optional.of(new InputRow.Unanswered(
                row.header(),
                row.row(),
                activity,
                column,
                RowParser.year(row),
                row.header().table() == Table.OUTPUTS ? List.of(activity, row.raw("item")) : List.of(activity)));
    }

    /** An answer counts for the hidden question of its row. So the one on show may gain words, but must not have been replaced or sorted away. */
    static void refuseIfReworded(Fields row) {
        if (row.header().columns().containsKey("asked")
                && !Words.key(row.raw("question")).contains(Words.key(row.raw("asked")))) {
            row.refuse(
                    "changed-question",
                    "question",
                    "This row was sent with the question '%s', and its answer would count for that. Put the question back, with its own answer."
                            .formatted(row.raw("asked")));
        }
    }

    /** A row that a supplier typed below the questions. One with a figure may be a burden that we would miss. */
    static InputRow addedRow(Fields row) {
        if (row.raw("answer").isEmpty()) {
            row.warn("added-row", "question", "This row is not one of the questions, and was skipped.");
        } else {
            row.refuse(
                    "added-row",
                    "answer",
                    "This row is not one of the questions, so it cannot be counted. Move it to an inputs, outputs or emissions table.");
        }
        return RowParser.unused(row, "activity");
    }

    /** Finds deleted questions by the gaps in their numbers, so that a missing answer does not count as zero. */
    static List<InputRow.Unanswered> deletedFrom(List<Fields> file) {
        var deleted = new ArrayList<InputRow.Unanswered>();
        file.stream()
                .filter(row -> row.header().columns().containsKey("questions")
                        && row.numberIfAny("questions") > 0
                        && !row.raw("activity").isEmpty())
                .collect(Collectors.groupingBy(
                        row -> List.of(row.header().sheet(), row.raw("activity"), row.raw("year"))))
                .values()
                .forEach(form -> {
                    Fields first = form.get(0);
                    if (form.stream().map(row -> row.raw("number")).distinct().count()
                            < first.numberIfAny("questions")) {
                        deleted.add(new InputRow.Unanswered(
                                first.header(),
                                first.header().row(),
                                first.raw("activity"),
                                "question",
                                RowParser.year(first),
                                List.of(first.raw("activity"))));
                    }
                });
        return deleted;
    }

    private static Table tableOf(@Nullable Answered answered) {
        if (answered == Answered.OUTPUTS) {
            return Table.OUTPUTS;
        }
        return answered == Answered.EMISSIONS ? Table.EMISSIONS : Table.INPUTS;
    }
}
