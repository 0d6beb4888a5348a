package footprint.network;

import footprint.problem.Cell;
import footprint.problem.Problems;
import footprint.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** The first error and the first gap behind a result, by place, and whether it rests on made-up data. */
public record Caveat(@Nullable Cell error, @Nullable Cell gap, boolean illustrative) {
    public static final Caveat NONE = new Caveat(null, null, false);
    public static final Caveat ILLUSTRATIVE = new Caveat(null, null, true);

    public static Caveat errorAt(Cell cell) {
        return new Caveat(cell, null, false);
    }

    public static Caveat gapAt(Cell cell) {
        return new Caveat(null, cell, false);
    }

    public Caveat and(Caveat other) {
        if (other == NONE || other == this) {
            return this;
        }
        return this == NONE
                ? other
                : new Caveat(first(error, other.error), first(gap, other.gap), illustrative || other.illustrative);
    }

    private static @Nullable Cell first(@Nullable Cell one, @Nullable Cell other) {
        return one == null || other != null && other.compareTo(one) < 0 ? other : one;
    }

    /** Reports a refusal, and returns what it means for the results that rest on its row. */
    public static Caveat report(Refusal refusal, Problems problems) {
        problems.add(refusal.problem());
        return errorAt(refusal.problem().cell());
    }
}
