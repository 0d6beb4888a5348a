package footprint.problem;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The problems of one run, each once, errors first and then by place. */
public final class Problems {
    private final Set<Problem> found = new TreeSet<>(Problem.ORDER);

    public void add(Problem problem) {
        found.add(problem);
    }

    public void warn(String code, Cell cell, String value, String message) {
        add(Problem.warning(code, cell, value, message));
    }

    public List<Problem> list() {
        return List.copyOf(found);
    }

    public long errors() {
        return found.stream().filter(Problem::isError).count();
    }
}
