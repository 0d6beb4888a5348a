package footprint.interpretation.montecarlo;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.input.rows.CalculatedFigure;
import footprint.input.rows.ChangedRows;
import footprint.input.rows.ContentHash;
import footprint.input.rows.Draws;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.Spread;
import footprint.input.rows.Variable;
import footprint.input.rows.Variables;
import footprint.inventory.scenario.InputVersion;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The uncertain figures in the company's own tables of one version of the input. Any thread may use it. */
final class UncertainRows {
    /** Packaging weighs on delivery too, which no exchange shows, so its rows are the first to be measured. */
    private static final Comparator<RowFigure> ORDER = Comparator.comparing(
                    (RowFigure figure) -> figure.row().attributes().fate() != InputRow.Fate.PACKAGING)
            .thenComparingLong(RowFigure::order);

    private final InputData input;
    private final Variables variables;

    /** The formulas with uncertain variables that are the amounts of inputs or emissions, by their cells. */
    private final Map<Cell, CalculatedFigure> amounts = new HashMap<>();

    private final List<CalculatedFigure> others = new ArrayList<>();
    private final Map<String, List<Figure>> outputs = new TreeMap<>();
    private final boolean hasSpreads;

    /** By a variable's cell, the keys of the activities whose amounts use it. "" stands for any other figure. */
    private final Map<Cell, Set<String>> users = new HashMap<>();

    UncertainRows(InputVersion version) {
        input = version.data();
        variables = version.variables();
        Set<Cell> uncertain = variables.all().stream()
                .filter(row -> row.spread() != null)
                .map(Variable::figureCell)
                .collect(Collectors.toSet());
        for (CalculatedFigure figure : input.whatIf().figures()) {
            if (figure.variables().stream().anyMatch(used -> uncertain.contains(used.cell()))) {
                if (figure.isAmountOfExchange()) {
                    amounts.put(figure.cell(), figure);
                    noteUse(figure, Words.key(figure.id()));
                } else {
                    others.add(figure);
                    noteUse(figure, "");
                }
            }
        }
        input.outputs()
                .forEach((key, rows) -> rows.forEach(row -> Optional.ofNullable(row.spread())
                        .ifPresent(spread -> outputs.computeIfAbsent(key, id -> new ArrayList<>(1))
                                .add(new Figure.Drawn(
                                        new Figure.Source(row.item() + " from " + row.id(), row.figureCell()),
                                        spread)))));
        hasSpreads = !uncertain.isEmpty()
                || !outputs.isEmpty()
                || input.exchangeRows().values().stream().flatMap(List::stream).anyMatch(row -> row.spread() != null);
    }

    private void noteUse(CalculatedFigure figure, String activity) {
        figure.variables()
                .forEach(used -> users.computeIfAbsent(used.cell(), cell -> new HashSet<>())
                        .add(activity));
    }

    /** Whether an uncertain variable may bear on any of these activities. */
    boolean mayUse(Set<String> activities, Variable variable) {
        Set<String> using = users.getOrDefault(variable.figureCell(), Set.of());
        return using.contains("") || activities.stream().anyMatch(using::contains);
    }

    boolean isEmpty() {
        return !hasSpreads;
    }

    /** The uncertain amounts of an activity's inputs and emissions, in an order that does not depend on that of its rows. */
    List<RowFigure> of(String activity) {
        var figures = new ArrayList<RowFigure>();
        Variables.Scope scope = variables.scopeOf(activity);
        for (ExchangeRow row :
                hasSpreads ? input.exchangeRows().getOrDefault(activity, List.of()) : List.<ExchangeRow>of()) {
            Spread spread = row.spread();
            CalculatedFigure formula = amounts.isEmpty() ? null : amounts.get(row.figureCell());
            if (spread != null || formula != null) {
                figures.add(new RowFigure(
                        row,
                        spread,
                        formula,
                        scope,
                        row.amount(),
                        ContentHash.HASHER
                                .hashStream()
                                .putLong(spread == null ? 0 : spread.id())
                                .putString(row.subject())
                                .putString(formula == null ? "" : formula.formula())
                                .putDouble(row.amount())
                                .putString(row.stage().name())
                                .getAsLong()));
            }
        }
        figures.sort(ORDER);
        return figures;
    }

    /** The uncertain amounts of outputs, by the keys of their activities. */
    Map<String, List<Figure>> outputs() {
        return outputs;
    }

    /** Whether an uncertain variable stands in any figure but the amount of an input or emission. A few trials cannot show all that it may do there. */
    boolean hasOtherFormulas() {
        return !others.isEmpty();
    }

    /** The same, for the rows of one product, of its group and for all products. */
    Predicate<String> productsWithOtherFormulas() {
        Set<String> ids = others.stream().map(figure -> Words.key(figure.id())).collect(Collectors.toSet());
        return key ->
                ids.contains(key) || ids.contains("*") || ids.contains("") || ids.contains(variables.groupOf(key));
    }

    /** The input with every row of inputs, emissions and outputs that has a spread drawn from it. */
    static InputData drawn(InputData input, Draws draws) {
        var copies = new ChangedRows();
        var rows = new HashMap<String, List<ExchangeRow>>();
        input.exchangeRows().forEach((key, own) -> {
            if (own.stream().anyMatch(row -> row.spread() != null)) {
                rows.put(
                        key,
                        own.stream()
                                .map(row -> copies.withAmount(row, drawn(row.spread(), row.amount(), draws)))
                                .toList());
            }
        });
        var outputs = new HashMap<>(input.outputs());
        outputs.replaceAll((key, own) -> own.stream()
                .map(row -> row.with(drawn(row.spread(), row.amount(), draws), row.measure()))
                .toList());
        return input.withRows(rows, outputs);
    }

    private static double drawn(@Nullable Spread spread, double amount, Draws draws) {
        return spread == null ? amount : spread.drawn(draws);
    }

    /** The input with each of these figures moved by its step. They are of different activities. */
    InputData stepped(Collection<RowFigure> figures) {
        var copies = new ChangedRows();
        var rows = new HashMap<String, List<ExchangeRow>>();
        for (RowFigure figure : figures) {
            String key = Words.key(figure.row().id());
            rows.put(
                    key,
                    requireNonNull(input.exchangeRows().get(key)).stream()
                            .map(row -> copies.withAmount(
                                    row, row.amount() + (row.equals(figure.row()) ? figure.step() : 0)))
                            .toList());
        }
        return input.withRows(rows, Map.of());
    }
}
