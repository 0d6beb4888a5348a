package footprint.input.rows;

import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.input.table.Header;
import footprint.input.table.Table;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A question for the sites that supply an item. The row's id is that item's.
 *
 * @param given the cells that the answer's row is to have besides its amount, by column
 */
public record Question(
        Header header,
        int row,
        String id,
        String text,
        Table table,
        String subject,
        Unit unit,
        Map<String, String> given,
        Map<Language, String> translations)
        implements InputRow.OfSurvey {
    public Question {
        given = Collections.unmodifiableMap(given);
        translations = Collections.unmodifiableMap(translations);
    }

    /** As it was written, where it has no translation. */
    public String textIn(Language language) {
        return translations.getOrDefault(language, text);
    }

    /** The further columns to be filled in. */
    public List<String> also() {
        return columnsIn(given.getOrDefault("also", ""));
    }

    static List<String> columnsIn(String text) {
        return Stream.of(Words.key(text).split("[\\s,;]+"))
                .filter(column -> !column.isEmpty())
                .toList();
    }
}
