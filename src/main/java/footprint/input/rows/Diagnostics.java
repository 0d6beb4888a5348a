package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the phases so far have found wrong with the input. Each phase is given these, and returns them with its own added.
 *
 * @param problems errors first, and then by place
 * @param faults the place of the first error that touches each product, item, activity or site, by its key
 */
public record Diagnostics(List<Problem> problems, Map<String, Cell> faults, RowCounts rows) {
    public static final Diagnostics NONE = new Diagnostics(List.of(), Map.of(), RowCounts.NONE);

    public long errors() {
        return problems.stream().filter(Problem::isError).count();
    }

    /** The error at a cell, or else the first in its row. A refused row is flagged at its id, whichever cell is wrong. */
    public Optional<Problem> errorInRowOf(Cell cell) {
        return problems.stream()
                .filter(problem -> problem.isError()
                        && problem.cell().file().equals(cell.file())
                        && problem.cell().sheet().equals(cell.sheet())
                        && problem.rows().anyMatch(row -> row == cell.row()))
                .flatMap(Problem::unfolded)
                .filter(problem -> problem.cell().row() == cell.row())
                .min(Comparator.comparing(problem -> !problem.cell().equals(cell)));
    }

    public Diagnostics with(Collection<Problem> further) {
        var all = new Problems();
        all.addAll(problems);
        all.addAll(further);
        return new Diagnostics(all.list(), faults, rows);
    }

    /** A builder that starts from these, which stay as they are. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Collects what one phase finds. */
    public static final class Builder {
        private final Problems problems = new Problems();
        private final Map<String, Cell> faults;
        private final Map<String, Cell> faultsView;
        private final long[] counts;

        private Builder(Diagnostics soFar) {
            problems.addAll(soFar.problems);
            faults = new HashMap<>(soFar.faults);
            faultsView = Collections.unmodifiableMap(faults);
            counts = Stream.of(RowCounts.Count.values())
                    .mapToLong(soFar.rows::get)
                    .toArray();
        }

        public Problems problems() {
            return problems;
        }

        /** The faults found so far, as a view. */
        public Map<String, Cell> faults() {
            return faultsView;
        }

        /** Marks an id as faulty, which withholds every result that uses it. Only its first fault is kept. */
        public void fault(String key, Cell cell) {
            faults.putIfAbsent(key, cell);
        }

        public void count(RowCounts.Count verdict, long rows) {
            counts[verdict.ordinal()] += rows;
        }

        /** Changes the verdict on rows that were counted as used. */
        public void recount(RowCounts.Count verdict, long rows) {
            count(RowCounts.Count.USED, -rows);
            count(verdict, rows);
        }

        public Diagnostics build() {
            return new Diagnostics(
                    problems.list(), Map.copyOf(faults), new RowCounts(counts[0], counts[1], counts[2], counts[3]));
        }
    }
}
