package footprint.inventory.index;

import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The years whose rows count for one activity or item. Rows with no year always do. */
public record Years(Set<Integer> chosen) {
    static final Years NONE = new Years(Set.of());

    /** The latest of the stated years, as many as are pooled, and none after the job's year. */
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

    /** A row's weight in the mean of the pooled years: 1/3 for one of three years, and 1 for a row with no year. */
    public double weight(int year) {
        return year == 0 ? 1 : 1.0 / chosen.size();
    }
}
