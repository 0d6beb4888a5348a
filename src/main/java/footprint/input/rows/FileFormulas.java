package footprint.input.rows;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.formula.FormulaFault;
import footprint.input.formula.ParsedFormula;
import footprint.input.table.Fields;
import footprint.input.table.Formulas;
import footprint.input.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Calculates the formulas of one file as it is read, and puts a scenario's values in its cells. It notes what it has done. */
public final class FileFormulas implements Formulas {

    private static final Pattern UNIT_IN_TITLE = Pattern.compile("(?:(?!.*per_).*_)?(km|kg|l)");

    private final Variables variables;
    private final VariableValues values;
    private final List<CellEdit> edits;

    /** The ids of the rows, by their cells, where an earlier reading has found them. */
    private final Map<Cell, String> ids;

    private final Map<Fields, Set<Variables.Scope>> scopesUsed = new IdentityHashMap<>();
    private final Map<List<Object>, List<CalculatedFigure.Used>> used = new HashMap<>();
    private final Map<String, ParsedFormula> parsed = new HashMap<>();
    final Map<Cell, CalculatedFigure> figures = new LinkedHashMap<>();

    /** The words of all formulas, whether or not those had a value. */
    final Set<String> names = new HashSet<>();

    final List<Edited> edited = new ArrayList<>();

    /** A cell that a scenario's row has changed. */
    public record Edited(ScenarioRow by, Table table, String id, Cell cell) {}

    FileFormulas(Variables variables, VariableValues values, List<CellEdit> edits, Map<Cell, String> ids) {
        this.variables = variables;
        this.values = values;
        this.edits = edits;
        this.ids = ids;
    }

    @Override
    public OptionalDouble valueOf(Fields row, String column, String text) throws FormulaFault {
        List<String> words = Variable.NAME
                .matcher(Words.key(text))
                .results()
                .map(MatchResult::group)
                .toList();
        names.addAll(words);
        if (variables.isEmpty() || row.header().table().equals(Table.VARIABLES)) {
            return OptionalDouble.empty();
        }
        ParsedFormula formula = parsed.get(text);
        try {
            formula = formula != null ? formula : row.numbers().formula(text);
        } catch (FormulaFault fault) {
            if (words.stream().anyMatch(variables.names()::contains)) {
                throw fault;
            }
            return OptionalDouble.empty();
        }
        parsed.put(text, formula);
        return formula.names().isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(calculate(row, column, formula));
    }

    private double calculate(Fields row, String column, ParsedFormula formula) throws FormulaFault {
        String id = ids.getOrDefault(idCellOf(row), idOf(row));
        Variables.Scope scope = variables.scopeOf(id);
        scopesUsed.computeIfAbsent(row, key -> new HashSet<>(2)).add(scope);
        double value = values.valueOf(formula, scope);
        List<Object> key = List.of(formula.names(), scope);
        List<CalculatedFigure.Used> its = used.containsKey(key) ? used.get(key) : values.usedBy(formula, scope);
        used.put(key, its);
        checkReach(row, id, its);
        checkUnit(row, column, formula, scope);
        Cell cell = row.header().cell(row.row(), column);
        figures.put(
                cell,
                new CalculatedFigure(
                        cell,
                        row.header().table().label(),
                        id,
                        row.raw("item") + row.raw("flow"),
                        column,
                        formula.text(),
                        value,
                        its));
        return value;
    }

    /** The id whose variables hold. That of a parameter or a scenario's row is in its column activity. */
    private static String idOf(Fields row) {
        return row.raw(idColumnOf(row));
    }

    private static Cell idCellOf(Fields row) {
        return row.header().cell(row.row(), idColumnOf(row));
    }

    private static String idColumnOf(Fields row) {
        Table table = row.header().table();
        return table.ownIds() && table.columns().contains("activity")
                ? "activity"
                : table.columns().get(0);
    }

    /** A row for many products has one figure, so it cannot heed a variable that differs between them. */
    private void checkReach(Fields row, String id, List<CalculatedFigure.Used> its) throws FormulaFault {
        String key = Words.key(id);
        boolean isForAll =
                key.equals("*") || key.isEmpty() && row.header().table().ownIds();
        for (CalculatedFigure.Used variable :
                isForAll || !key.isEmpty() && !variables.isProduct(key) && variables.isGroup(key)
                        ? its
                        : List.<CalculatedFigure.Used>of()) {
            for (Variable other : variables.named(Words.key(variable.name()))) {
                if (!other.scope().isEmpty()
                        && (isForAll || variables.groupOf(other.scope()).equals(key))) {
                    throw new FormulaFault(
                            "its row is for several products, and '%s' has a value of its own for '%s' at %s. Give the two variables different names, and give '%2$s' a row of its own here if it needs one"
                                    .formatted(other.id(), other.activity(), other.figureCell()));
                }
            }
        }
    }

    /** A formula converts no unit, so 800 g must not pass for 800 kg. */
    private void checkUnit(Fields row, String column, ParsedFormula formula, Variables.Scope scope)
            throws FormulaFault {
        Variable sole = variables.holding(Words.key(formula.text()), scope).orElse(null);
        // The formula has a value, so this is no circle.
        while (sole != null && sole.unit().isEmpty()) {
            sole = variables.holding(Words.key(sole.formula()), scope).orElse(null);
        }
        Matcher titled = UNIT_IN_TITLE.matcher(column);
        Optional<Unit> its = sole == null ? Optional.empty() : Units.parse(sole.unit());
        Optional<Unit> ofCell = titled.matches()
                ? Units.parse(titled.group(1))
                : Units.parse(column.equals("amount") ? row.raw("unit") : "");
        if (its.isPresent()
                && ofCell.isPresent()
                && (its.get().dimension() != ofCell.get().dimension()
                        || its.get().size() != ofCell.get().size())) {
            throw new FormulaFault(
                    "the variable is in %s and this cell is in %s. Give both one unit, or convert it in the formula"
                            .formatted(its.get(), ofCell.get()));
        }
    }

    /** Where several edits set one cell, the one that names the row most closely holds. Factors then all apply. */
    void edit(Fields row) {
        if (edits.isEmpty()) {
            return;
        }
        String id = row.raw(row.header().table().columns().get(0));
        ToIntFunction<CellEdit> fit = edit -> edit.fit(row, id, variables);
        List<CellEdit> fitting =
                edits.stream().filter(edit -> fit.applyAsInt(edit) > 0).toList();
        fitting.stream()
                .filter(edit -> edit.value() != null)
                .collect(Collectors.toMap(
                        CellEdit::column,
                        Function.identity(),
                        BinaryOperator.maxBy(Comparator.comparingInt(fit)),
                        TreeMap::new))
                .forEach((column, edit) -> {
                    Cell cell = row.header().cell(row.row(), column);
                    if (row.set(column, requireNonNull(edit.value()))) {
                        edited.add(new Edited(edit.origin(), edit.table(), id, cell));
                    }
                    // The formula that stood here no longer counts. A new one is noted again when the row is parsed.
                    figures.computeIfPresent(cell, (place, old) -> old.column().equals(column) ? null : old);
                });
        for (CellEdit edit : fitting) {
            if (edit.value() == null
                    && row.multiply(edit.column(), edit.origin().number())) {
                edited.add(
                        new Edited(edit.origin(), edit.table(), id, row.header().cell(row.row(), edit.column())));
            }
        }
    }

    /**
     * In a bill with levels, a row learns its parent only after its figures were calculated. If that parent has variables of
     * its own, this gives the formulas with which to read the file again.
     */
    Optional<FileFormulas> knowingParents() {
        var found = new HashMap<Cell, String>();
        scopesUsed.keySet().forEach(row -> found.put(idCellOf(row), idOf(row)));
        boolean isSettled = scopesUsed.entrySet().stream()
                .allMatch(row -> row.getValue().equals(Set.of(variables.scopeOf(idOf(row.getKey())))));
        return isSettled ? Optional.empty() : Optional.of(new FileFormulas(variables, values.afresh(), edits, found));
    }

    Set<Problem> problems() {
        return values.problems();
    }
}
