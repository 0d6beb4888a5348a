package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.basics.unit.BuiltInData;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;

/** Other words for our columns and choices, from synonyms.csv. */
final class Synonyms {
    private static final Map<List<String>, Synonym> OURS = new HashMap<>();
    private static final Synonym NONE = new Synonym("", 0);

    /** Of two titles for one column, that with the lower rank counts. */
    record Synonym(String ours, int rank) {}

    static {
        for (CSVRecord row : BuiltInData.read("synonyms.csv")) {
            var synonym = new Synonym(row.get("ours"), isFirstChoice(row) ? 0 : 1);
            for (String word : row.get("theirs").split("\\|", 0)) {
                OURS.put(List.of(row.get("kind"), row.get("table"), Words.squash(word)), synonym);
            }
        }
    }

    private Synonyms() {}

    private static boolean isFirstChoice(CSVRecord row) {
        return OURS.entrySet().stream()
                .noneMatch(known -> known.getKey().get(1).equals(row.get("table"))
                        && known.getValue().ours.equals(row.get("ours")));
    }

    /** The table's column that a squashed title stands for; "" if there is none. */
    static Synonym column(Table table, String title) {
        Synonym found = OURS.getOrDefault(
                List.of("column", table.label(), title), OURS.getOrDefault(List.of("column", "", title), NONE));
        return table.columns().contains(found.ours) ? found : NONE;
    }

    /** Our spelling of a choice, or else the text as it is. */
    static String choice(String column, String text) {
        Synonym found = OURS.get(List.of("choice", column, Words.squash(text)));
        return found == null ? text : found.ours;
    }
}
