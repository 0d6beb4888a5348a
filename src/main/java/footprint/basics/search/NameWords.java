package footprint.basics.search;

import footprint.basics.problem.Words;
import footprint.basics.unit.BuiltInData;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The words that play a part of their own in a name, as name-words.csv explains. */
enum NameWords {
    FILLER,
    QUALITY,
    FAMILY,
    WASTE,
    PLAIN,
    CARRIER,
    SOURCE;

    private static final Map<String, Set<String>> TERMS = BuiltInData.read("name-words.csv").stream()
            .collect(Collectors.toMap(row -> row.get("part"), row -> Set.copyOf(Terms.of(row.get("words")))));

    boolean has(String term) {
        return TERMS.getOrDefault(Words.label(this), Set.of()).contains(term);
    }

    /** Without the fillers and qualities. */
    static List<String> telling(List<String> terms) {
        return terms.stream()
                .filter(term -> !FILLER.has(term) && !QUALITY.has(term))
                .toList();
    }
}
