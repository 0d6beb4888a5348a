package footprint.inventory.system;

import footprint.basics.finding.Finding;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The warnings that pass from a node to every result that uses it: the first error and the first data gap in file
 * order, whether any data are made up, and the worst finding on each subject.
 */
public record DataFlags(@Nullable Cell error, @Nullable Cell gap, boolean illustrative, List<Finding> findings) {
    public static final DataFlags NONE = new DataFlags(null, null, false, List.of());
    public static final DataFlags ILLUSTRATIVE = new DataFlags(null, null, true, List.of());

    public static DataFlags errorAt(Cell cell) {
        return new DataFlags(cell, null, false, List.of());
    }

    public static DataFlags gapAt(Cell cell) {
        return new DataFlags(null, cell, false, List.of());
    }

    public static DataFlags of(Finding finding) {
        return new DataFlags(null, null, false, List.of(finding));
    }

    /** Reports a refusal, and returns the flags that withhold the results that use its row. */
    public static DataFlags report(Refusal refusal, Problems problems) {
        problems.add(refusal.problem());
        return errorAt(refusal.problem().cell());
    }

    public DataFlags and(DataFlags other) {
        if (other == NONE || other == this) {
            return this;
        }
        if (this == NONE) {
            return other;
        }
        var both = new DataFlags(
                first(error, other.error),
                first(gap, other.gap),
                illustrative || other.illustrative,
                worst(findings, other.findings));
        return both.equals(this) ? this : both;
    }

    private static @Nullable Cell first(@Nullable Cell one, @Nullable Cell other) {
        return one == null || other != null && other.compareTo(one) < 0 ? other : one;
    }

    private static List<Finding> worst(List<Finding> one, List<Finding> other) {
        if (one.containsAll(other)) {
            return one;
        }
        var bySubject = new TreeMap<Finding, Finding>(Finding.BY_SUBJECT);
        Stream.concat(one.stream(), other.stream())
                .sorted(Finding.WORST_FIRST)
                .forEach(finding -> bySubject.putIfAbsent(finding, finding));
        return List.copyOf(bySubject.values());
    }
}
