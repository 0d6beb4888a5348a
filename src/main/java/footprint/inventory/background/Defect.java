package footprint.inventory.background;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.inventory.system.Node;
import footprint.inventory.system.UseMarks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

/** Something wrong with a dataset. An error makes it unusable, and a warning makes it incomplete. */
public record Defect(Node dataset, Problem problem) {

    /** Its problem, in words that name the dataset. */
    public Problem named() {
        return new Problem(
                problem.severity(),
                problem.code(),
                problem.cell(),
                problem.value(),
                "Dataset '%s': %s".formatted(name(), problem.message()));
    }

    public String name() {
        return dataset.name();
    }

    /** A defect matters only to the products that use its dataset, so those of unused datasets are merely counted, by file and code. */
    public static List<Problem> report(List<Defect> defects, UseMarks use) {
        record Kind(String file, String code) {}
        var problems = new ArrayList<Problem>();
        var unused = new HashMap<Kind, List<Defect>>();
        for (Defect defect : defects) {
            Problem problem = defect.problem;
            if (use.isUsed(defect.dataset)) {
                problems.add(defect.named());
            } else {
                unused.computeIfAbsent(new Kind(problem.cell().file(), problem.code()), kind -> new ArrayList<>())
                        .add(defect);
            }
        }
        unused.forEach((kind, alike) -> problems.add(Problem.warning(
                kind.code,
                Cell.wholeFile(kind.file),
                Words.some(alike.stream().map(defect -> defect.dataset.id()).toList()),
                "%s with the defect %s, used by no product. A run lists them in dataset-defects.csv."
                        .formatted(Words.count(alike.size(), "dataset"), kind.code))));
        return problems;
    }
}
