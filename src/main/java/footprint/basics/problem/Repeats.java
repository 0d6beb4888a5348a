package footprint.basics.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The further rows in which a problem's column has that same problem, in rising order. */
public final class Repeats {
    public static final Repeats NONE = new Repeats(new int[0]);

    private final int[] rows;

    private Repeats(int[] rows) {
        this.rows = rows;
    }

    public static Repeats of(IntStream rising) {
        int[] rows = rising.toArray();
        return rows.length == 0 ? NONE : new Repeats(rows);
    }

    public IntStream rows() {
        return Arrays.stream(rows);
    }

    public int size() {
        return rows.length;
    }

    /** There must be one. */
    int last() {
        return rows[rows.length - 1];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Repeats that && Arrays.equals(rows, that.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(rows);
    }

    @Override
    public String toString() {
        return Words.count(rows.length, "further row");
    }
}
