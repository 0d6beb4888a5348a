package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.basics.value.Lazy;
import footprint.input.formula.FormulaFault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Finds what is wrong with the variables table, apart from what shows when a figure is calculated. */
final class VariableCheck {
    private final InputData input;
    private final Variables variables;

    /** The names that figures, scenarios or other variables ask for. */
    private final Set<String> asked;

    /** The sheets of variables on which no figure and no scenario depends. */
    private final Set<Cell> unused;

    /** The faults are by the keys of the ids that they withhold. */
    record Findings(List<Problem> problems, Map<String, Cell> faults) {}

    VariableCheck(InputData input, Variables variables, Set<String> inFigures) {
        this.input = input;
        this.variables = variables;
        asked = new HashSet<>(inFigures);
        input.whatIf().scenarios().forEach(row -> asked.add(Words.key(row.target())));
        for (boolean grows = true; grows; ) {
            grows = asked.addAll(variables.all().stream()
                    .filter(row -> asked.contains(row.name()))
                    .flatMap(row -> variables.namesIn(row).stream())
                    .toList());
        }
        unused = input.whatIf().variables().stream()
                .map(row -> sheetOf(row.idCell()))
                .collect(Collectors.toCollection(HashSet::new));
        input.whatIf().variables().stream()
                .filter(row -> asked.contains(row.name()))
                .forEach(row -> unused.remove(sheetOf(row.idCell())));
        variables.all().forEach(row -> asked.addAll(variables.namesIn(row)));
    }

    private static Cell sheetOf(Cell cell) {
        return Cell.wholeSheet(cell.file(), cell.sheet());
    }

    /** While nothing uses any of its variables, a sheet may well be a workbook's own list of assumptions. Its faults then only warn. */
    List<Problem> graded(List<Problem> problems) {
        return unused.isEmpty()
                ? problems
                : problems.stream()
                        .map(problem -> !showsAFormula(problem) && unused.contains(sheetOf(problem.cell()))
                                ? problem.asWarning()
                                : problem)
                        .toList();
    }

    /** Nobody writes a circle of variables, or one that divides by another, in a list that is not meant for us. */
    private static boolean showsAFormula(Problem problem) {
        return problem.code().equals("circular-variables") || problem.message().contains("divides by zero");
    }

    Findings findings(List<Problem> known, List<CalculatedFigure> figures) {
        Set<Cell> used = figures.stream()
                .map(CalculatedFigure::variables)
                .distinct()
                .flatMap(List::stream)
                .map(CalculatedFigure.Used::cell)
                .collect(Collectors.toSet());
        var problems = new ArrayList<>(known);
        var faults = new HashMap<String, Cell>();
        var values = new VariableValues(variables, null);
        Supplier<Set<String>> ids = new Lazy<>(input::ids);
        for (Variable row : variables.all()) {
            if (!row.scope().isEmpty() && !ids.get().contains(row.scope())) {
                problems.add(Problem.error(
                        "unknown-activity",
                        row.cell("activity"),
                        row.activity(),
                        "This is no product, group or activity. Leave it blank for all of them."
                                + Spelling.hint(row.activity(), ids.get())));
                Spelling.probably(row.activity(), ids.get()).stream()
                        .filter(id -> !unused.contains(sheetOf(row.idCell())))
                        .forEach(id -> faults.put(id, row.cell("activity")));
            } else if (!row.refused()
                    && !used.contains(row.figureCell())
                    && hasValue(row, values)
                    && (!asked.contains(row.name()) || !row.scope().isEmpty() && !figures.isEmpty())) {
                problems.add(Problem.warning(
                        "counts-nowhere",
                        row.idCell(),
                        row.id(),
                        "No formula uses this variable%s, so the row has no effect."
                                .formatted(row.scope().isEmpty() ? "" : " for '%s'".formatted(row.activity()))));
            }
        }
        problems.addAll(values.problems());
        return new Findings(graded(problems), faults);
    }

    /** Calculates it for its own activity, which reports its faults. It may build on variables that only some activities have, and is then left alone. */
    private boolean hasValue(Variable row, VariableValues values) {
        Variables.Scope scope = variables.scopeOf(row.activity());
        Set<String> elsewhere = row.formula().isEmpty()
                ? Set.of()
                : variables.names().stream()
                        .filter(name -> variables.holding(name, scope).isEmpty())
                        .collect(Collectors.toSet());
        try {
            return variables.buildingOn(elsewhere).contains(row.name())
                    || Double.isFinite(values.valueOf(row.name(), scope));
        } catch (FormulaFault reported) {
            return false;
        }
    }
}
