package footprint.output.questionnaire;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.basics.unit.BuiltInData;
import footprint.input.rows.Language;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;

/** Our own sentences to a supplier, in one language. */
record Wording(Language language) {
    private static final Map<String, CSVRecord> SENTENCES = BuiltInData.read("wording.csv").stream()
            .collect(Collectors.toMap(row -> row.get("key"), Function.identity()));

    /** The values take the places of the sentence's %s. */
    String of(String key, Object... values) {
        return requireNonNull(SENTENCES.get(key), key)
                .get(Words.label(language))
                .formatted(values);
    }
}
