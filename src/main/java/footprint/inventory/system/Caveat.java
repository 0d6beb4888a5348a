package footprint.inventory.system;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Remark;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What travels with a burden: the first error and the first gap by place, whether it rests on made-up data, and the worst remark on each subject. */
public record Caveat(@Nullable Cell error, @Nullable Cell gap, boolean illustrative, List<Remark> remarks) {
    public static final Caveat NONE = new Caveat(null, null, false, List.of());
    public static final Caveat ILLUSTRATIVE = new Caveat(null, null, true, List.of());

    public static Caveat errorAt(Cell cell) {
        return new Caveat(cell, null, false, List.of());
    }

    public static Caveat gapAt(Cell cell) {
        return new Caveat(null, cell, false, List.of());
    }

    public static Caveat of(Remark remark) {
        return new Caveat(null, null, false, List.of(remark));
    }

    /** Reports a refusal, and returns what it means for the results that rest on its row. */
    public static Caveat report(Refusal refusal, Problems problems) {
        problems.add(refusal.problem());
        return errorAt(refusal.problem().cell());
    }

    public Caveat and(Caveat other) {
        if (other == NONE || other == this) {
            return this;
        }
        if (this == NONE) {
            return other;
        }
        var both = new Caveat(
                first(error, other.error),
                first(gap, other.gap),
                illustrative || other.illustrative,
                worst(remarks, other.remarks));
        return both.equals(this) ? this : both;
    }

    private static @Nullable Cell first(@Nullable Cell one, @Nullable Cell other) {
        return one == null || other != null && other.compareTo(one) < 0 ? other : one;
    }

    private static List<Remark> worst(List<Remark> one, List<Remark> other) {
        if (one.containsAll(other)) {
            return one;
        }
        var bySubject = new TreeMap<Remark, Remark>(Remark.BY_SUBJECT);
        Stream.concat(one.stream(), other.stream())
                .sorted(Remark.WORST_FIRST)
                .forEach(remark -> bySubject.putIfAbsent(remark, remark));
        return List.copyOf(bySubject.values());
    }
}
