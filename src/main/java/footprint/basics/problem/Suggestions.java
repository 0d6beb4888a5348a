package footprint.basics.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Ranks names by the words that they share with a text, rare words counting most. */
public final class Suggestions {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    private static final int STEM = 5;
    private final Map<String, List<String>> byWord = new HashMap<>();
    private final Map<String, Integer> lengths = new HashMap<>();

    public Suggestions(Collection<String> names) {
        for (String name : new TreeSet<>(names)) {
            Set<String> words = wordsOf(name);
            lengths.put(name, words.size());
            words.forEach(word ->
                    byWord.computeIfAbsent(word, key -> new ArrayList<>()).add(name));
        }
    }

    /** A word's start counts too, so that plurals and slips at its end still match. */
    private static Set<String> wordsOf(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> Words.squash(word.group()))
                .flatMap(word -> Stream.of(word, word.substring(0, Math.min(STEM, word.length())) + "~"))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public List<String> best(String text, int most) {
        var scores = new HashMap<String, Double>();
        for (String word : wordsOf(text)) {
            List<String> names = byWord.getOrDefault(word, List.of());
            names.forEach(name -> scores.merge(
                    name,
                    Math.log(1 + (double) lengths.size() / names.size()) / Math.sqrt(lengths.getOrDefault(name, 1)),
                    Double::sum));
        }
        return scores.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(most)
                .map(Map.Entry::getKey)
                .toList();
    }
}
