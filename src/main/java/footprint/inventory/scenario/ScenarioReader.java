package footprint.inventory.scenario;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.rows.CellEdit;
import footprint.input.rows.ScenarioRow;
import footprint.input.rows.Variable;
import footprint.input.rows.VariableValues;
import footprint.input.rows.Variables;
import footprint.input.sheet.Value;
import footprint.input.table.Numbers;
import footprint.input.table.Table;
import footprint.inventory.index.Substitutions;
import footprint.inventory.system.Node;
import footprint.standards.api.Default;
import footprint.standards.api.RuleRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Finds what the names in a scenario's rows stand for in the baseline, and refuses the rows that make no sense. */
final class ScenarioReader {
    private static final Pattern OF = Pattern.compile("\\s+of\\s+", Pattern.CASE_INSENSITIVE);

    private final Baseline baseline;
    private final Variables variables;
    private final Problems problems;
    private final List<Variable> set = new ArrayList<>();
    private final List<ScenarioRow> parameters = new ArrayList<>();
    private final List<CellEdit> cells = new ArrayList<>();
    private final List<Substitutions.Substitution> substitutions = new ArrayList<>();
    private final Map<List<Object>, ScenarioRow> seen = new HashMap<>();

    ScenarioReader(Baseline baseline, Problems problems) {
        this.baseline = baseline;
        this.problems = problems;
        variables = baseline.files().variables();
    }

    Changes read(Scenario scenario) {
        for (ScenarioRow row : scenario.rows()) {
            try {
                if (!row.refused()) {
                    read(row);
                }
            } catch (Refusal refusal) {
                problems.add(refusal.problem());
            }
        }
        return new Changes(
                List.copyOf(set),
                List.copyOf(parameters),
                List.copyOf(cells),
                new Substitutions(List.copyOf(substitutions), variables::groupOf));
    }

    private void read(ScenarioRow row) throws Refusal {
        // The first column of a table may hold other ids, such as roles. Whether any row has this one shows later.
        if (!row.scope().isEmpty()
                && !(row.change() == ScenarioRow.Change.SET && tableOf(row).isPresent())
                && !baseline.ids().contains(row.scope())) {
            throw refusal(
                    row,
                    "unknown-activity",
                    "activity",
                    "This is no product, group or activity. Leave it blank for all of them."
                            + Spelling.hint(row.activity(), baseline.ids()));
        }
        switch (row.change()) {
            case SET -> set(row);
            case SCALE -> scale(row);
            case REPLACE -> replace(row);
        }
    }

    private void set(ScenarioRow row) throws Refusal {
        String name = Words.key(row.target());
        Default parameter = baseline.defaults().get(name);
        Table table = tableOf(row).orElse(null);
        if (variables.names().contains(name) || parameter != null) {
            if (Double.isNaN(row.number()) && row.formula().isEmpty()) {
                throw refusal(
                        row,
                        "bad-number",
                        "value",
                        "Accepted as the value of '%s': a number, or a formula with other variables."
                                .formatted(row.target()));
            }
            checkOnce(row, name);
            if (variables.names().contains(name)) {
                set.add(variableOf(row, name));
            } else {
                parameters.add(row);
            }
        } else if (table != null) {
            setColumn(row, table);
        } else {
            List<String> known = Stream.concat(variables.names().stream(), baseline.defaults().keySet().stream())
                    .toList();
            throw refusal(
                    row,
                    "unknown-target",
                    "target",
                    "No variable, parameter or column has this name.%s Write a column as TABLE.COLUMN, such as materials.r1. A parameter has dots in its name, such as delivery.local.truck, and defaults.csv lists those that a run used.%s"
                            .formatted(
                                    Spelling.hint(name, known),
                                    baseline.item(row.target()).isPresent()
                                            ? " To change the amounts of this item, write scale as the change."
                                            : ""));
        }
    }

    /** It keeps the spread of the variable that it takes the place of, and so that variable's draws. */
    private Variable variableOf(ScenarioRow row, String name) {
        Variables.Scope scope = variables.scopeOf(row.activity());
        Optional<Variable> old = variables.holding(name, scope);
        return new Variable(
                row.header(),
                row.row(),
                old.map(Variable::id).orElse(row.target()),
                row.number(),
                old.map(variable -> withOldValue(row.formula(), variable)).orElse(row.formula()),
                old.map(Variable::unit).orElse(""),
                row.activity(),
                old.flatMap(variable -> new VariableValues(variables, null).spreadOf(variable, scope))
                        .orElse(null),
                false);
    }

    /** In its own new value, as in loss * 0.9, a variable's name stands for what it is in the baseline. */
    private static String withOldValue(String formula, Variable old) {
        String value = old.formula().isEmpty() ? Double.toString(old.number()) : old.formula();
        return old.refused()
                ? formula
                : formula.replaceAll(
                        "(?iU)(?<![\\w.])" + Pattern.quote(old.name()) + "(?!\\w|\\s*\\()",
                        Matcher.quoteReplacement("(" + value + ")"));
    }

    private Optional<Table> tableOf(ScenarioRow row) {
        String label = Words.squash(StringUtils.substringBefore(row.target(), "."));
        return baseline.standards().schema().tables().stream()
                .filter(table -> row.target().contains(".")
                        && Words.squash(table.label()).equals(label)
                        && !Table.WHAT_IF.contains(table)
                        && !baseline.defaults().containsKey(Words.key(row.target())))
                .findFirst();
    }

    private void setColumn(ScenarioRow row, Table table) throws Refusal {
        String[] parts = OF.split(StringUtils.substringAfter(row.target(), "."), 2);
        String subject = parts.length > 1 ? Words.key(parts[1]) : "";
        List<String> columns = table.columns().subList(1, table.columns().size());
        String column = columns.stream()
                .filter(ours -> Words.squash(ours).equals(Words.squash(parts[0])))
                .findFirst()
                .orElseThrow(() -> refusal(
                        row,
                        "unknown-target",
                        "target",
                        "A scenario can set these columns of %s: %s.%s"
                                .formatted(
                                        table.label(), String.join(", ", columns), Spelling.hint(parts[0], columns))));
        if (!subject.isEmpty() && CellEdit.subjectColumnOf(table).isEmpty()) {
            throw refusal(
                    row,
                    "unknown-target",
                    "target",
                    "The rows of %s name no item. Write %1$s.%s alone, and choose the row in the column activity."
                            .formatted(table.label(), column));
        }
        checkOnce(row, List.of(table, column, subject));
        Value value = Numbers.mayBeIn(column) && !Double.isNaN(row.number())
                ? Value.ofNumber(row.number(), row.value().endsWith("%") ? Value.Kind.PERCENTAGE : Value.Kind.NUMBER)
                : Value.ofText(row.value());
        cells.add(new CellEdit(
                table,
                column,
                row.scope(),
                subject,
                Words.key(row.value()).equals("blank") ? Value.BLANK : value,
                row));
    }

    private void scale(ScenarioRow row) throws Refusal {
        Set<String> flows = baseline.item(row.target()).isPresent() ? Set.of() : baseline.flows(row.target());
        Node item = !flows.isEmpty() ? null : item(row, "target", row.target(), "item, material, dataset or flow");
        checkOnce(row, item != null ? item : flows);
        if (row.number() == 1) {
            throw refusal(
                    row,
                    Baseline.NO_EFFECT,
                    "value",
                    "A factor of 1 changes nothing. Write 0.9 for a tenth less, or remove the row.");
        }
        substitutions.add(new Substitutions.Substitution(row, item, flows, null));
        // What a rule works out from such a row, such as a fertiliser's emissions, follows only if its own cells
        // change.
        Stream.ofNullable(item)
                .flatMap(baseline::rowsBuying)
                .flatMap(buyer -> buyer.amountColumns().stream()
                        .map(column -> new CellEdit(
                                buyer.header().table(), column, row.scope(), Words.key(buyer.buys()), null, row)))
                .distinct()
                .forEach(cells::add);
    }

    private void replace(ScenarioRow row) throws Refusal {
        Node item = item(row, "target", row.target(), "item, material or dataset");
        Node replacement = item(row, "value", row.value(), "item, material or dataset");
        if (item == replacement) {
            throw refusal(
                    row,
                    Baseline.NO_EFFECT,
                    "value",
                    "This is the target itself, so the row changes nothing. Name what is taken instead, or remove the row.");
        }
        checkOnce(row, List.of(item, replacement));
        checkKinds(row, item, replacement);
        substitutions.add(new Substitutions.Substitution(row, item, Set.of(), replacement));
    }

    /** Wood fibre in a row of peat would still give off the peat's carbon. */
    private void checkKinds(ScenarioRow row, Node item, Node replacement) throws Refusal {
        List<RuleRow> others = baseline.rowsBuying(replacement)
                .filter(other -> !other.kindBought().isEmpty())
                .toList();
        for (RuleRow old : baseline.rowsBuying(item)
                .filter(buyer -> row.isFor(buyer.id(), variables::groupOf))
                .toList()) {
            if (!others.isEmpty()
                    && !old.kindBought().isEmpty()
                    && others.stream().noneMatch(other -> other.kindBought().equals(old.kindBought()))) {
                String column =
                        old.header().table().label() + "." + old.amountColumns().get(0);
                throw refusal(
                        row,
                        "contradiction",
                        "value",
                        "The row at %s describes %s, and its other columns do not hold for this, which is %s. In place of this row, scale the two items, or set that row's columns one by one, as in '%s of %s'."
                                .formatted(
                                        old.idCell(),
                                        old.kindBought(),
                                        others.get(0).kindBought(),
                                        column,
                                        old.buys()));
            }
        }
    }

    private Node item(ScenarioRow row, String column, String name, String what) throws Refusal {
        Optional<Node> found = baseline.item(name);
        if (found.isPresent()) {
            return found.get();
        }
        Problem why = baseline.whyNoItem(name, row.cell(column));
        if (why.code().equals("ambiguous-item")) {
            throw refusal(row, why.code(), column, why.message());
        }

        throw refusal(
                row,
                "unknown-item",
                column,
                "No %s has this id or name.%s%s".formatted(what, baseline.hint(name), adviceOn(Words.key(name))));
    }

    private String adviceOn(String key) {
        if (variables.names().contains(key)) {
            return " To change this variable, write set as the change, and a value such as %s * 0.9.".formatted(key);
        }
        return baseline.files().data().exchangeRows().containsKey(key)
                ? " It has rows, but nothing says what they are for: list it in the products table as an intermediate."
                : " 'footprint find' searches the datasets and flows.";
    }

    private void checkOnce(ScenarioRow row, Object target) throws Refusal {
        ScenarioRow first = seen.putIfAbsent(List.of(row.change(), target, row.scope()), row);
        if (first != null) {
            throw refusal(
                    row,
                    "contradiction",
                    "value",
                    "The row at %s already does this to '%s'. Keep one, or give each its own activity."
                            .formatted(first.cell("value"), row.target()));
        }
    }

    private static Refusal refusal(ScenarioRow row, String code, String column, String message) {
        Problem problem = row.error(code, column, message);
        return new Refusal(code, problem.cell(), problem.value(), message);
    }
}
