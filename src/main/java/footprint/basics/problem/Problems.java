package footprint.basics.problem;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Collects problems within one phase: each once, errors first and then by place. */
public final class Problems {
    private final Set<Problem> found = new TreeSet<>(Problem.ORDER);

    public void add(Problem problem) {
        found.add(problem);
    }

    public void warn(String code, Cell cell, String value, String message) {
        add(Problem.warning(code, cell, value, message));
    }

    public void addAll(Collection<Problem> problems) {
        found.addAll(problems);
    }

    public List<Problem> list() {
        return List.copyOf(found);
    }

    public long errors() {
        return found.stream().filter(Problem::isError).count();
    }

    /** Changes the severity of the problems in some rows, given by their first cells. */
    public void regrade(Set<Cell> rows, Problem.Severity severity) {
        List<Problem> affected = found.stream()
                .filter(problem -> rows.contains(problem.cell().startOfRow()))
                .toList();
        affected.forEach(found::remove);
        affected.forEach(problem ->
                found.add(new Problem(severity, problem.code(), problem.cell(), problem.value(), problem.message())));
    }
}
