package footprint.inventory.index;

import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The years whose rows count for one activity or item. Rows with no year always do. */
public record Years(Set<Integer> chosen) {
    static final Years NONE = new Years(Set.of());

    /** The latest years up to the job's. */
    public static Years latest(IntStream stated, int pooled, int upTo) {
        var years = new TreeSet<Integer>(Comparator.reverseOrder());
        stated.forEach(year -> {
            if (year != 0 && year <= upTo) {
                years.add(year);
            }
        });
        return years.isEmpty() ? NONE : new Years(years.stream().limit(pooled).collect(Collectors.toUnmodifiableSet()));
    }

    public boolean include(int year) {
        return year == 0 || chosen.contains(year);
    }

    /** Pooled years are averaged, and a row with no year counts in each of them. */
    public double weight(int year) {
        return year == 0 ? 1 : 1.0 / chosen.size();
    }
}
