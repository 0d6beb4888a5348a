package footprint.basics.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds what {@link Spelling#probably} finds, without comparing the word with every candidate. Sorted keys share their
 * beginnings, so the distance to a beginning is worked out once, and one that is too far rules out all that start with it.
 */
public final class SpellingIndex {
    private final String[] keys;
    private final Map<String, List<String>> byLooks;

    public SpellingIndex(Collection<String> keys) {
        this.keys = keys.stream().sorted().toArray(String[]::new);
        byLooks = keys.stream().collect(Collectors.groupingBy(Looks::of));
    }

    public List<String> probably(String key) {
        var near = new ArrayList<String>();
        for (int edits = 0; near.isEmpty() && edits <= Spelling.typosAllowedIn(key); edits++) {
            new Search(key, edits, near).from(0, keys.length, 0);
        }
        near.addAll(byLooks.getOrDefault(Looks.of(key), List.of()));
        return Spelling.probably(key, near);
    }

    /** Row n of the table holds the distances from the first n letters of a key to each beginning of the word. */
    private final class Search {
        private final String word;
        private final int most;
        private final List<String> found;
        private final int[][] table;

        Search(String word, int most, List<String> found) {
            this.word = word;
            this.most = most;
            this.found = found;
            table = new int[word.length() > Spelling.LONGEST ? 0 : word.length() + most + 2][];
            Arrays.setAll(
                    table,
                    row -> IntStream.rangeClosed(row, row + word.length()).toArray());
        }

        /** The keys from first up to end share their first letters, as many as the depth. */
        void from(int first, int end, int depth) {
            for (int start = first, next; start < end && depth + 1 < table.length; start = next) {
                if (keys[start].length() == depth) {
                    if (table[depth][word.length()] <= most) {
                        found.add(keys[start]);
                    }
                    next = start + 1;
                } else {
                    next = endOfLetter(start, end, depth);
                    if (fill(keys[start], depth + 1) <= most) {
                        from(start, next, depth + 1);
                    }
                }
            }
        }

        private int endOfLetter(int start, int end, int depth) {
            int low = start + 1;
            for (int high = end; low < high; ) {
                int middle = low + high >>> 1;
                if (keys[middle].charAt(depth) == keys[start].charAt(depth)) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        /** Returns the row's least distance. Two letters that have changed places count as one mistake. */
        private int fill(String key, int row) {
            int least = row;
            for (int i = 1; i <= word.length(); i++) {
                int edits = Math.min(
                        Math.min(table[row - 1][i], table[row][i - 1]) + 1,
                        table[row - 1][i - 1] + (key.charAt(row - 1) == word.charAt(i - 1) ? 0 : 1));
                boolean swapped = row > 1
                        && i > 1
                        && key.charAt(row - 1) == word.charAt(i - 2)
                        && key.charAt(row - 2) == word.charAt(i - 1);
                table[row][i] = swapped ? Math.min(edits, table[row - 2][i - 2] + 1) : edits;
                least = Math.min(least, table[row][i]);
            }
            return least;
        }
    }
}
