package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.basics.unit.BuiltInData;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Other words for our columns and choices, from synonyms.csv. */
final class Synonyms {
    private static final Map<List<String>, String> OURS = new HashMap<>();

    static {
        BuiltInData.read("synonyms.csv")
                .forEach(row -> Stream.of(row.get("theirs").split("\\|", 0))
                        .forEach(word -> OURS.put(
                                List.of(row.get("kind"), row.get("table"), Words.squash(word)), row.get("ours"))));
    }

    private Synonyms() {}

    /** The table's column that a squashed title stands for, or "". */
    static String column(Table table, String title) {
        String ours = OURS.getOrDefault(
                List.of("column", table.label(), title), OURS.getOrDefault(List.of("column", "", title), ""));
        return table.columns().contains(ours) ? ours : "";
    }

    /** Our spelling of a choice, or else the text as it is. */
    static String choice(String column, String text) {
        return OURS.getOrDefault(List.of("choice", column, Words.squash(text)), text);
    }
}
