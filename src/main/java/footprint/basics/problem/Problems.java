package footprint.basics.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Collects problems within one phase: each once, errors first and then by place. A column filled down to the last row of a
 * sheet has a million faults, so like problems are held as their row numbers, and many are listed as one.
 */
public final class Problems {
    /** Up to this many cells of a column with the same value and message are listed one by one. */
    private static final int LONGEST_UNFOLDED = 20;

    /** Past this many different problems with one code in one column, the rest are listed as one. */
    private static final int MOST_OF_A_KIND = 20_000;

    private static final String TOO_MANY =
            "This column has more problems of this kind than can be listed. Correct those that are, and run again to see these.";

    /** The rows of each problem, whose own cell is moved to row 1. */
    private final Map<Problem, Rows> found = new HashMap<>();

    private final Map<Kind, Integer> counts = new HashMap<>();

    private record Kind(Problem.Severity severity, String code, Cell column) {}

    private static final class Rows {
        private int[] numbers = new int[1];
        private int size;

        void add(int row) {
            if (size > 0 && numbers[size - 1] == row) {
                return;
            }
            if (size == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * size);
            }
            numbers[size++] = row;
        }

        int[] rising() {
            Arrays.sort(numbers, 0, size);
            return IntStream.range(0, size)
                    .filter(i -> i == 0 || numbers[i] != numbers[i - 1])
                    .map(i -> numbers[i])
                    .toArray();
        }
    }

    public void add(Problem problem) {
        Rows rows = rowsOf(problem.at(Math.min(problem.cell().row(), 1), Repeats.NONE));
        rows.add(problem.cell().row());
        if (problem.repeats().size() > 0) {
            problem.repeats().rows().forEach(rows::add);
        }
    }

    private Rows rowsOf(Problem like) {
        Rows known = found.get(like);
        if (known != null) {
            return known;
        }
        boolean hasRoom = like.cell().row() == 0
                || like.message().equals(TOO_MANY)
                || counts.merge(new Kind(like.severity(), like.code(), like.cell()), 1, Integer::sum) <= MOST_OF_A_KIND;
        return found.computeIfAbsent(
                hasRoom ? like : new Problem(like.severity(), like.code(), like.cell(), "", TOO_MANY),
                key -> new Rows());
    }

    public void warn(String code, Cell cell, String value, String message) {
        add(Problem.warning(code, cell, value, message));
    }

    public void addAll(Collection<Problem> problems) {
        problems.forEach(this::add);
    }

    public List<Problem> list() {
        var all = new ArrayList<Problem>();
        found.forEach((like, rows) -> {
            int[] numbers = rows.rising();
            if (numbers.length > LONGEST_UNFOLDED) {
                all.add(like.at(numbers[0], Repeats.of(Arrays.stream(numbers, 1, numbers.length))));
            } else {
                Arrays.stream(numbers).forEach(row -> all.add(like.at(row, Repeats.NONE)));
            }
        });
        all.sort(Problem.ORDER);
        return Collections.unmodifiableList(all);
    }

    public boolean hasErrors() {
        return found.keySet().stream().anyMatch(Problem::isError);
    }

    /** Changes the severity of the problems in some rows, given by their first cells. */
    public void regrade(Set<Cell> rows, Problem.Severity severity) {
        if (rows.isEmpty()) {
            return;
        }
        List<Problem> before = list();
        found.clear();
        counts.clear();
        for (Problem problem : before) {
            problem.unfolded().forEach(one -> add(rows.contains(one.cell().startOfRow()) ? one.as(severity) : one));
        }
    }

    /** The problems since it was last asked, which it then forgets. */
    public List<Problem> drain() {
        if (found.isEmpty()) {
            return List.of();
        }
        List<Problem> all = list();
        found.clear();
        counts.clear();
        return all;
    }
}
