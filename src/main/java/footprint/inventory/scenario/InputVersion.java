package footprint.inventory.scenario;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.input.formula.FormulaFault;
import footprint.input.rows.Draws;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.FileFormulas;
import footprint.input.rows.InputData;
import footprint.input.rows.InputFiles;
import footprint.input.rows.RowContext;
import footprint.input.rows.ScenarioRow;
import footprint.input.rows.Variable;
import footprint.input.rows.VariableValues;
import footprint.input.rows.Variables;
import footprint.input.table.Fields;
import footprint.input.table.Header;
import footprint.inventory.SharedSystem;
import footprint.inventory.background.Background;
import footprint.standards.api.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The baseline with some changes: the input that a run would have read, had an analyst made them by hand. Any thread may use it. */
public final class InputVersion {
    private final Baseline baseline;
    private final Changes changes;
    private final Variables variables;
    private final Set<String> uncertain;
    private final Edited stated;

    /**
     * @param ids the keys of those whose inputs and emissions were scaled or replaced
     * @param problems those of the scenario's rows that show as they are applied
     */
    record Edited(InputData data, List<FileFormulas.Edited> cells, Set<String> ids, List<Problem> problems) {}

    InputVersion(Baseline baseline, Changes changes) {
        this.baseline = baseline;
        this.changes = changes;
        variables = baseline.files().variables().with(changes.variables());
        uncertain = variables.all().stream()
                .filter(row -> row.spread() != null)
                .map(Variable::name)
                .collect(Collectors.toSet());
        stated = edit(null);
    }

    public InputData data() {
        return stated.data;
    }

    public Variables variables() {
        return variables;
    }

    public Baseline baseline() {
        return baseline;
    }

    Changes changes() {
        return changes;
    }

    Edited edited() {
        return stated;
    }

    /** The same, with every formula calculated from drawn variables. */
    public InputData withVariablesFrom(Draws draws) {
        return uncertain.isEmpty() ? stated.data : edit(draws).data;
    }

    public LinkedInput link() {
        return changes == Changes.NONE ? baseline.linked() : link(stated.data, Map.of());
    }

    /** Links what has been made of its data. The site keys are empty, unless that lacks leaf products. */
    public LinkedInput link(InputData input, Map<String, Double> siteKeys) {
        Background with = baseline.backgroundOf(input);
        Function<Predicate<String>, SharedSystem> linking =
                isKept -> baseline.link(input, with, changes.substitutions(), siteKeys, isKept);
        return new LinkedInput(linking.apply(key -> false), linking);
    }

    private Edited edit(@Nullable Draws draws) {
        Set<String> names = Stream.concat(
                        changes.variables().stream().map(Variable::name),
                        draws == null ? Stream.empty() : uncertain.stream())
                .collect(Collectors.toSet());
        InputFiles.Changed read = baseline.files().with(variables, names, draws, changes.cells());
        var problems = new Problems();
        InputData data = withParameters(read.data(), new VariableValues(variables, draws), problems);
        Map<String, List<ExchangeRow>> rows =
                new RowSubstitution(baseline, changes.substitutions(), problems).applyTo(data);
        return new Edited(
                rows.isEmpty() ? data : data.withRows(rows, Map.of()), read.edited(), rows.keySet(), problems.list());
    }

    private InputData withParameters(InputData input, VariableValues values, Problems problems) {
        var rows = new ArrayList<>(input.all(Parameter.class));
        for (ScenarioRow row : changes.parameters()) {
            try {
                double value = row.formula().isEmpty()
                        ? row.number()
                        : values.valueOf(row.formula(), variables.scopeOf(row.activity()));
                rows.removeIf(old -> isFor(old, Words.key(row.target()), row.scope()));
                rows.add(parameterOf(row, value));
            } catch (FormulaFault fault) {
                problems.add(row.error(Fields.BAD_FORMULA, "value", fault.inCell()));
            }
        }
        return rows.isEmpty() || changes.parameters().isEmpty() ? input : input.withTable(List.copyOf(rows));
    }

    static boolean isFor(Parameter row, String name, String scope) {
        return Words.key(row.id()).equals(name)
                && (row.activity().equals("*") ? "" : Words.key(row.activity())).equals(scope);
    }

    /** A row of the parameters table that has the cells of the scenario's row. */
    private static Parameter parameterOf(ScenarioRow row, double value) {
        Header own = row.header();
        var header = new Header(
                Parameter.TABLE.table(),
                own.file(),
                own.sheet(),
                own.row(),
                Map.of(
                        "parameter",
                        row.cell("target").column(),
                        "value",
                        row.cell("value").column(),
                        "activity",
                        row.cell("activity").column()));
        return new Parameter(
                new RowContext(header, row.row(), row.target(), ExchangeAttributes.blank()), value, row.activity());
    }
}
