package footprint.input.table;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.basics.unit.BuiltInData;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;

/** What a title means in a bill of materials, from bill-titles.csv. */
enum BillWord {
    PRODUCT,
    FINISHED_PRODUCT,
    PARENT,
    LEVEL,
    POSITION,
    /** A word such as Item, which systems use for the parent as well as for its parts. */
    ARTICLE,
    COMPONENT,
    MATERIAL,
    PART,
    NAME,
    PER_PARENT,
    AMOUNT,
    /** The quantity of a part, where the plain word Quantity is the parent's. */
    LINE_AMOUNT,
    /** A quantity that holds its scrap already. */
    GROSS,
    COUNT,
    PERCENT,
    MULTIPLIED_OUT,
    UNIT,
    LINE_UNIT,
    BASE_QUANTITY,
    /** The size of a batch, which the quantities may or may not be for. */
    BATCH,
    BASE_UNIT,
    SCRAP,
    YIELD,
    PART_MASS,
    TOTAL_MASS,
    /** A mass that could be of one part or of all. */
    MASS,
    MASS_UNIT;

    /** The words that mean it, each with its row in the file. */
    private static final Map<BillWord, Map<String, Integer>> RANKS = new EnumMap<>(BillWord.class);

    static {
        int rank = 0;
        for (CSVRecord row : BuiltInData.read("bill-titles.csv")) {
            BillWord meaning =
                    valueOf(row.get("meaning").toUpperCase(Locale.ROOT).replace('-', '_'));
            for (String word : row.get("titles").split("\\|", 0)) {
                RANKS.computeIfAbsent(meaning, key -> new HashMap<>()).put(Words.squash(word), rank);
            }
            rank++;
        }
    }

    boolean isMeantBy(String squashed) {
        return rank(squashed) >= 0;
    }

    /** Of two titles with one meaning, that with the lower rank counts. It is -1 for a word that means something else. */
    int rank(String squashed) {
        return requireNonNull(RANKS.get(this)).getOrDefault(squashed, -1);
    }

    static boolean anyIsMeantBy(String squashed) {
        return RANKS.values().stream().anyMatch(words -> words.containsKey(squashed));
    }
}
