package footprint.output.history;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.input.formula.DecimalSign;
import footprint.input.formula.FormulaFault;
import footprint.input.formula.ParsedFormula;
import footprint.input.rows.CalculatedFigure;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The variables behind each formula whose value has moved while the formula has stayed the same.
 *
 * @param byCell by the formula's cell
 * @param byOldCell by its cell in the earlier run
 */
public record VariableEdits(Map<Cell, List<Edit>> byCell, Map<Cell, List<Edit>> byOldCell) {
    public static final VariableEdits NONE = new VariableEdits(Map.of(), Map.of());

    /**
     * A variable that was edited, and its share of the formula's change.
     *
     * @param growth the formula's new value over its old one, if its row's amounts are in proportion to it; else NaN
     */
    public record Edit(String name, Cell cell, double before, double after, double share, double growth) {}

    /** Formulas are matched by what their rows say, so that moving a row is no change. Each row's first cell stands for its first formula too. */
    public static VariableEdits between(List<CalculatedFigure> before, List<CalculatedFigure> after) {
        Map<List<String>, ArrayDeque<CalculatedFigure>> old = before.stream()
                .collect(Collectors.groupingBy(VariableEdits::keyOf, Collectors.toCollection(ArrayDeque::new)));
        var byCell = new HashMap<Cell, List<Edit>>();
        var byOldCell = new HashMap<Cell, List<Edit>>();
        var known = new HashMap<List<Object>, List<Edit>>();
        for (CalculatedFigure now : after) {
            CalculatedFigure was =
                    old.getOrDefault(keyOf(now), new ArrayDeque<>(0)).poll();
            List<Edit> edits = was == null || was.value() == now.value()
                    ? List.of()
                    : known.computeIfAbsent(
                            List.of(now.formula(), was.variables(), now.variables(), isProportional(now)),
                            key -> editsOf(was, now));
            if (was != null && !edits.isEmpty()) {
                note(byCell, now.cell(), edits);
                note(byOldCell, was.cell(), edits);
            }
        }
        return new VariableEdits(byCell, byOldCell);
    }

    private static void note(Map<Cell, List<Edit>> all, Cell cell, List<Edit> edits) {
        all.put(cell, edits);
        all.putIfAbsent(cell.startOfRow(), edits);
    }

    private static List<String> keyOf(CalculatedFigure figure) {
        return List.of(
                figure.table(),
                Words.key(figure.id()),
                Words.key(figure.subject()),
                figure.column(),
                Words.key(figure.formula()).replace(" ", ""));
    }

    /** Each variable's part is the mean of its effect when it changes first and when it changes last. For two variables, that is the midpoint rule. */
    private static List<Edit> editsOf(CalculatedFigure was, CalculatedFigure now) {
        Map<String, CalculatedFigure.Used> old = byName(was);
        Map<String, CalculatedFigure.Used> current = byName(now);
        List<String> edited = current.keySet().stream()
                .filter(name -> isEdited(old.get(name), requireNonNull(current.get(name))))
                .toList();
        double[] parts = edited.stream()
                .mapToDouble(name -> valueWith(now.formula(), old, current, name)
                        - was.value()
                        + now.value()
                        - valueWith(now.formula(), current, old, name))
                .toArray();
        double sum = Arrays.stream(parts).sum();
        return IntStream.range(0, parts.length)
                .mapToObj(i -> {
                    CalculatedFigure.Used used = requireNonNull(current.get(edited.get(i)));
                    return new Edit(
                            used.name(),
                            used.cell(),
                            requireNonNull(old.get(edited.get(i))).value(),
                            used.value(),
                            Math.abs(sum) > 0 ? parts[i] / sum : 1.0 / parts.length,
                            isProportional(now) ? now.value() / was.value() : Double.NaN);
                })
                .filter(edit -> edit.share != 0)
                .toList();
    }

    private static boolean isProportional(CalculatedFigure figure) {
        return figure.isAmountOfExchange() || List.of("km", "kg_m3", "kg_ha").contains(figure.column());
    }

    private static boolean isEdited(CalculatedFigure.@Nullable Used old, CalculatedFigure.Used now) {
        return old != null
                && old.value() != now.value()
                && (now.formula().isEmpty() || !old.formula().equalsIgnoreCase(now.formula()));
    }

    private static Map<String, CalculatedFigure.Used> byName(CalculatedFigure figure) {
        return figure.variables().stream()
                .collect(Collectors.toMap(
                        used -> Words.key(used.name()), Function.identity(), (one, other) -> one, TreeMap::new));
    }

    /** The formula's value with one variable of the other run; NaN if it has none. */
    private static double valueWith(
            String formula,
            Map<String, CalculatedFigure.Used> run,
            Map<String, CalculatedFigure.Used> other,
            String name) {
        var mixed = new HashMap<>(other);
        mixed.putAll(run);
        mixed.put(name, requireNonNull(other.get(name)));
        try {
            return valueOf(formula, mixed, new HashMap<>());
        } catch (FormulaFault fault) {
            return Double.NaN;
        }
    }

    private static double valueOf(
            String formula, Map<String, CalculatedFigure.Used> variables, Map<String, Double> known)
            throws FormulaFault {
        ParsedFormula parsed = ParsedFormula.ofTable(formula, DecimalSign.POINT);
        for (String name : parsed.names()) {
            CalculatedFigure.Used used = variables.get(name);
            // The rows of two runs may form a circle, which then stays unknown.
            if (known.putIfAbsent(name, Double.NaN) == null && used != null) {
                known.put(name, used.formula().isEmpty() ? used.value() : valueOf(used.formula(), variables, known));
            }
        }
        return parsed.valueWith(name -> known.getOrDefault(name, Double.NaN));
    }

    /** Passes a cause and its effect on, as those of the variables if they are behind it. */
    void trace(Cause cause, Impacts effect, BiConsumer<Cause, Impacts> to) {
        Map<Cell, List<Edit>> all = cause.kind() == Cause.Kind.ROW_REMOVED ? byOldCell : byCell;
        List<Edit> edits = all.isEmpty()
                ? List.of()
                : all.getOrDefault(cause.cell(), all.getOrDefault(cause.cell().startOfRow(), List.of()));
        double part = edits.isEmpty() ? 0 : partOfFormula(edits.get(0).growth, cause.growth());
        if (part != 1) {
            to.accept(cause, part == 0 ? effect : effect.times(1 - part));
        }
        for (Edit edit : part == 0 ? List.<Edit>of() : edits) {
            to.accept(
                    new Cause(
                            Cause.Kind.VARIABLE,
                            edit.cell,
                            "%s from %s to %s; %s"
                                    .formatted(
                                            edit.name,
                                            Words.figure(edit.before),
                                            Words.figure(edit.after),
                                            cause.detail())),
                    effect.times(part * edit.share));
        }
    }

    /** The formula's part in an amount's change, by the midpoint rule. The rest is due to something else, such as a scenario's factor. */
    private static double partOfFormula(double ofFormula, double ofAmount) {
        if (!Double.isFinite(ofFormula)
                || ofFormula == 0
                || Double.isNaN(ofAmount)
                || ofAmount == 1
                || NodeDifference.isSame(ofFormula, ofAmount)) {
            return 1;
        }
        return Double.isInfinite(ofAmount) ? 0 : (ofFormula - 1) * (1 + ofAmount / ofFormula) / 2 / (ofAmount - 1);
    }
}
