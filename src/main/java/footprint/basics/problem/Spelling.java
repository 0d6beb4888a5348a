package footprint.basics.problem;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds what a mistyped word was probably meant to be. */
public final class Spelling {
    private static final int SUGGESTIONS = 3;

    /** Comparing two texts takes the product of their lengths, and nobody types a longer one. */
    static final int LONGEST = 1000;

    private Spelling() {}

    /** The candidates that look like the word, and those nearest to it, if they are within one to three typing mistakes. */
    public static List<String> probably(String word, Collection<String> candidates) {
        String key = Words.key(word);
        int best = typosAllowedIn(key);
        var distance = new DamerauLevenshteinDistance(best);
        var nearest = new TreeSet<String>();
        String looks = Looks.of(key);
        var alike = new TreeSet<String>();
        for (String candidate : candidates) {
            String other = Words.key(candidate);
            if (Looks.match(looks, other)) {
                alike.add(candidate);
            }
            int edits = Math.abs(other.length() - key.length()) > best || key.length() > LONGEST
                    ? -1
                    : distance.apply(key, other);
            if (edits >= 0 && edits < best) {
                best = edits;
                nearest.clear();
            }
            if (edits == best) {
                nearest.add(candidate);
            }
        }
        return Stream.concat(alike.stream(), nearest.stream()).distinct().toList();
    }

    /**
     * A sentence that suggests what was meant: similar spellings, then longer or shorter names. It is "" if there are
     * none.
     */
    public static String hint(String word, Collection<String> candidates) {
        String key = Words.key(word);
        Stream<String> overlapping = Stream.of(candidates)
                .flatMap(Collection::stream)
                .filter(candidate -> overlap(key, Words.key(candidate)))
                .sorted(Comparator.comparingInt((String c) -> Math.abs(c.length() - key.length()))
                        .thenComparing(Comparator.naturalOrder()));
        List<String> offers = Stream.concat(probably(word, candidates).stream(), overlapping)
                .distinct()
                .limit(SUGGESTIONS)
                .toList();
        return offers.isEmpty() ? "" : " Did you mean '" + String.join("' or '", offers) + "'?";
    }

    private static boolean overlap(String one, String other) {
        return Math.min(one.length(), other.length()) >= 3 && (one.contains(other) || other.contains(one));
    }

    static int typosAllowedIn(String word) {
        if (word.length() <= 4) {
            return 1;
        }
        return word.length() <= 12 ? 2 : 3;
    }
}
