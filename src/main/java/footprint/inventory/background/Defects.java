package footprint.inventory.background;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;

/** The faults and gaps of datasets. They matter only to products that use them, so the rest are merely counted. */
public final class Defects {
    private final List<Defect> all = new ArrayList<>();

    /** An error makes a dataset unusable, and a warning makes it incomplete. */
    public record Defect(Node dataset, String name, Problem problem) {}

    void fault(Node dataset, String name, String code, String message) {
        add(dataset, name, Problem.error(code, dataset.source(), dataset.id(), message));
    }

    void gap(Node dataset, String name, String code, String message) {
        add(dataset, name, Problem.warning(code, dataset.source(), dataset.id(), message));
    }

    private void add(Node dataset, String name, Problem problem) {
        dataset.flag(problem.isError() ? DataFlags.errorAt(problem.cell()) : DataFlags.gapAt(problem.cell()));
        all.add(new Defect(dataset, name, problem));
    }

    public List<Defect> list() {
        return all.stream()
                .sorted(Comparator.comparing(Defect::problem, Problem.ORDER))
                .toList();
    }

    /** Call once it is known which datasets are used. */
    public void report(Problems problems) {
        record Kind(String file, String code) {}
        var unused = new HashMap<Kind, List<Defect>>();
        for (Defect defect : list()) {
            Problem problem = defect.problem;
            if (defect.dataset.isUsed()) {
                problems.add(new Problem(
                        problem.severity(),
                        problem.code(),
                        problem.cell(),
                        problem.value(),
                        "Dataset '%s': %s".formatted(defect.name, problem.message())));
            } else {
                unused.computeIfAbsent(new Kind(problem.cell().file(), problem.code()), kind -> new ArrayList<>())
                        .add(defect);
            }
        }
        unused.forEach((kind, defects) -> problems.warn(
                kind.code,
                Cell.wholeFile(kind.file),
                Words.some(defects.stream().map(defect -> defect.dataset.id()).toList()),
                "%s with the defect %s, used by no product. A run lists them in dataset-defects.csv."
                        .formatted(Words.count(defects.size(), "dataset"), kind.code)));
    }
}
