package footprint.inventory.scenario;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.rows.CalculatedFigure;
import footprint.input.rows.CellEdit;
import footprint.input.rows.FileFormulas;
import footprint.input.rows.InputData;
import footprint.input.rows.ScenarioRow;
import footprint.inventory.SharedSystem;
import footprint.inventory.index.Substitutions;
import footprint.inventory.system.Node;
import footprint.standards.api.Parameter;
import footprint.standards.api.RuleRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the errors that show once a scenario is applied, and words each at one of its rows. */
public record ScenarioCheck(Scenario scenario, InputVersion version) {
    private static final String REMOVE = " Correct the row, or remove it.";

    /** Those that show before the input is linked. */
    public List<Problem> ofInput() {
        var problems = new ArrayList<>(version.edited().problems());
        InputData before = version.baseline().files().data();
        Set<List<Object>> known = errorsOf(before)
                .map(problem -> List.<Object>of(problem.code(), problem.cell()))
                .collect(Collectors.toSet());
        List<Problem> added = errorsOf(version.data())
                .filter(problem -> !known.contains(List.of(problem.code(), problem.cell())))
                .toList();
        List<Problem> own =
                added.stream().filter(problem -> scenario.holds(problem.cell())).toList();
        problems.addAll(
                own.isEmpty() ? added.stream().limit(1).map(this::atItsRow).toList() : own);
        if (problems.isEmpty()) {
            checkVariables(before, problems);
            checkParameters(before, problems);
            checkCells(before, problems);
        }
        return problems;
    }

    /** A fault in a dataset only warns as it is read. */
    private static Stream<Problem> errorsOf(InputData input) {
        Set<Cell> datasets =
                input.faultyDatasets().values().stream().map(Cell::startOfRow).collect(Collectors.toSet());
        return input.diagnostics().problems().stream()
                .filter(problem ->
                        problem.isError() || datasets.contains(problem.cell().startOfRow()))
                .flatMap(Problem::unfolded);
    }

    /** An error that the baseline does not have, as one of the scenario's row that has most likely caused it. */
    public Problem atItsRow(Problem error) {
        if (scenario.holds(error.cell())) {
            return error;
        }
        Cell place = error.cell().startOfRow();
        Stream<ScenarioRow> setting = version.edited().cells().stream()
                .filter(edited -> edited.cell().startOfRow().equals(place))
                .sorted(Comparator.comparing(edited -> !edited.cell().equals(error.cell())))
                .map(FileFormulas.Edited::by);
        Set<String> behind = Stream.of(
                        version.data(), version.baseline().files().data())
                .flatMap(input -> input.whatIf().figures().stream())
                .filter(figure -> figure.cell().startOfRow().equals(place))
                .flatMap(figure -> figure.variables().stream())
                .map(used -> Words.key(used.name()))
                .collect(Collectors.toSet());
        ScenarioRow row = Stream.of(
                        setting,
                        scenario.rows().stream().filter(each -> behind.contains(Words.key(each.target()))),
                        scenario.rows().stream())
                .flatMap(Function.identity())
                .findFirst()
                .orElseThrow();
        return row.error(
                error.code(),
                "value",
                "Under this scenario there is an error at %s%s: %s"
                        .formatted(
                                error.cell(),
                                error.value().isEmpty() ? "" : " ('%s')".formatted(error.value()),
                                error.message()));
    }

    private void checkVariables(InputData before, List<Problem> problems) {
        if (version.changes().variables().isEmpty()) {
            return;
        }
        Map<Cell, List<CalculatedFigure.Used>> old = before.whatIf().figures().stream()
                .collect(Collectors.toMap(CalculatedFigure::cell, CalculatedFigure::variables, (one, other) -> one));
        var used = new HashSet<Cell>();
        var moved = new HashSet<Cell>();
        for (CalculatedFigure figure : version.data().whatIf().figures()) {
            for (CalculatedFigure.Used variable : figure.variables()) {
                used.add(variable.cell());
                if (old.getOrDefault(figure.cell(), List.of()).stream()
                        .noneMatch(was -> was.name().equals(variable.name()) && was.value() == variable.value())) {
                    moved.add(variable.cell());
                }
            }
        }
        boolean mayServeParameter = version.changes().parameters().stream()
                .anyMatch(row -> !row.formula().isEmpty());
        for (ScenarioRow row : scenario.rows()) {
            if (!mayServeParameter
                    && !moved.contains(row.figureCell())
                    && version.changes().variables().stream()
                            .anyMatch(set -> set.figureCell().equals(row.figureCell()))) {
                problems.add(
                        used.contains(row.figureCell())
                                ? row.error(
                                        Baseline.NO_EFFECT,
                                        "value",
                                        "The variable has this value already, so the row changes nothing." + REMOVE)
                                : row.error(
                                        Baseline.NO_EFFECT,
                                        "target",
                                        (row.scope().isEmpty()
                                                        ? "No formula uses this variable's general value, so the row changes nothing. An activity with a value of its own needs a row with its id in the column activity."
                                                        : "No formula in the rows of '%s' uses this value, so the row changes nothing. In a group, a product with a value of its own keeps that."
                                                                .formatted(row.activity()))
                                                + REMOVE));
            }
        }
    }

    private void checkParameters(InputData before, List<Problem> problems) {
        for (ScenarioRow row : version.changes().parameters()) {
            String name = Words.key(row.target());
            boolean hasOthers = version.changes().parameters().stream()
                    .anyMatch(other -> other != row && Words.key(other.target()).equals(name));
            double old = Stream.of(row.scope(), version.variables().groupOf(row.scope()), "")
                    .flatMap(scope ->
                            before.all(Parameter.class).stream().filter(own -> InputVersion.isFor(own, name, scope)))
                    .findFirst()
                    .map(Parameter::value)
                    .orElse(requireNonNull(version.baseline().defaults().get(name))
                            .value());
            if (old == row.number() && !hasOthers) {
                problems.add(row.error(
                        Baseline.NO_EFFECT,
                        "value",
                        "The parameter has this value already, so the row changes nothing." + REMOVE));
            }
        }
    }

    private void checkCells(InputData before, List<Problem> problems) {
        Set<ScenarioRow> applied =
                version.edited().cells().stream().map(FileFormulas.Edited::by).collect(Collectors.toSet());
        for (CellEdit edit : version.changes().cells()) {
            ScenarioRow row = edit.origin();
            if (applied.contains(row) || edit.value() == null) {
                continue;
            }
            boolean hasRows = version.baseline().files().hasRowsFor(edit);
            problems.add(
                    hasRows
                            ? row.error(
                                    Baseline.NO_EFFECT,
                                    "value",
                                    (edit.subject().isEmpty()
                                                    ? "The column has this value already, so the row changes nothing."
                                                    : "No such row names '%s', or it has this value already, so this changes nothing."
                                                            .formatted(edit.subject()))
                                            + REMOVE)
                            : row.error(
                                    Baseline.NO_EFFECT,
                                    row.scope().isEmpty() ? "target" : "activity",
                                    "The %s table has no row%s, so this changes nothing.%s%s"
                                            .formatted(
                                                    edit.table().label(),
                                                    row.scope().isEmpty()
                                                            ? ""
                                                            : " whose %s is '%s'"
                                                                    .formatted(
                                                                            edit.table()
                                                                                    .columns()
                                                                                    .get(0),
                                                                            row.activity()),
                                                    adviceOn(row, before),
                                                    REMOVE)));
        }
    }

    private String adviceOn(ScenarioRow row, InputData before) {
        if (!version.variables().groupOf(row.scope()).isEmpty()) {
            return " If the row is its group's, give the group as the activity.";
        }
        return row.scope().isEmpty() || before.ids().contains(row.scope())
                ? ""
                : Spelling.hint(row.activity(), before.ids());
    }

    /** A run on edited input would warn of these too. */
    public List<Problem> ofSigns() {
        Set<Cell> known = negativeAmountsOf(version.baseline().files().data())
                .map(CalculatedFigure::cell)
                .collect(Collectors.toSet());
        return negativeAmountsOf(version.data())
                .filter(figure -> !known.contains(figure.cell()))
                .limit(1)
                .map(figure -> scenario.rows()
                        .get(0)
                        .error(
                                "negative-amount",
                                "value",
                                "Under this scenario the amount at %s is %s, which counts as a credit. If that is not meant, change the scenario."
                                        .formatted(figure.cell(), Words.figure(figure.value())))
                        .asWarning())
                .toList();
    }

    private static Stream<CalculatedFigure> negativeAmountsOf(InputData input) {
        return input.whatIf().figures().stream()
                .filter(figure -> figure.column().equals("amount") && figure.value() < 0);
    }

    /** Those that show once all products that it may reach have been linked, and its warnings. */
    public List<Problem> ofLinking(SharedSystem linked) {
        var problems = new ArrayList<Problem>();
        for (Problem problem : linked.model().diagnostics().problems()) {
            if (problem.isError() && scenario.holds(problem.cell())) {
                problems.add(problem);
            } else if (problem.code().equals("counts-nowhere")
                    && scenario.holds(problem.cell())
                    && linked.leaves().isEmpty()) {
                problems.add(Problem.error(
                        Baseline.NO_EFFECT,
                        problem.cell(),
                        problem.value(),
                        problem.message() + " defaults.csv lists those that a run used." + REMOVE));
            }
        }
        Substitutions substitutions = version.changes().substitutions();
        for (Substitutions.Substitution one : substitutions.all()) {
            ScenarioRow row = one.row();
            if (!substitutions.wasApplied(row)
                    && version.edited().cells().stream()
                            .noneMatch(edited -> edited.by().equals(row))) {
                problems.add(row.error(
                        Baseline.NO_EFFECT,
                        "target",
                        (row.scope().isEmpty()
                                        ? "None of your rows uses this, so the row changes nothing. What a background dataset takes or emits is not changed."
                                        : "The rows of '%s' do not name this, so the row changes nothing. With a blank activity, it also reaches suppliers, components and roles. For one product, set the column that asks for the role, such as electricity.contract."
                                                .formatted(row.activity()))
                                + REMOVE));
            } else if (one.item() != null && one.replacement() != null) {
                rowsLeftAlone(one, one.item()).ifPresent(problems::add);
            }
        }
        return problems;
    }

    /** A transport leg or a number of uses is stated for one item, and a recipe's rules go by its own columns. */
    private Optional<Problem> rowsLeftAlone(Substitutions.Substitution one, Node item) {
        Baseline baseline = version.baseline();
        Predicate<String> isTarget =
                name -> !name.isEmpty() && baseline.item(name).orElse(null) == item;
        Set<List<Object>> served = placesOfReplacement(one);
        List<String> rows = version.data().all(RuleRow.class).stream()
                .filter(row -> version.changes().substitutions().isFor(one, row.id())
                        || row.id().equals("*")
                        || Words.key(row.id())
                                .equals(version.variables().groupOf(one.row().scope())))
                .filter(row -> isTarget.test(row.buys()) || isTarget.test(row.item()) && !isTarget.test(row.takes()))
                .filter(row -> one.row().share() < 1
                        || version.edited().cells().stream()
                                .noneMatch(edited -> edited.by().change() == ScenarioRow.Change.SET
                                        && edited.cell()
                                                .startOfRow()
                                                .equals(row.idCell().startOfRow())))
                .filter(row -> row.item().isEmpty() || !served.contains(placeOf(row)))
                .map(row -> row.idCell().toString())
                .toList();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(one.row()
                        .error(
                                "rows-left-alone",
                                "target",
                                "These rows of the rules name this item, and their figures (such as its distance, reuse or carbon) were stated for it, not for its replacement: %s. %s"
                                        .formatted(
                                                Words.some(rows),
                                                one.row().share() < 1
                                                        ? "To give the replacement its own, add rows for it to those tables, with an amount of 0 in the bill."
                                                        : "Add rows that set their columns, such as 'transport.item of %s'."
                                                                .formatted(one.row()
                                                                        .target())))
                        .asWarning());
    }

    /** The tables and ids under which a rule's row is about the replacement already. */
    private Set<List<Object>> placesOfReplacement(Substitutions.Substitution one) {
        return version.data().all(RuleRow.class).stream()
                .filter(row -> !row.item().isEmpty()
                        && version.baseline().item(row.item()).orElse(null) == one.replacement())
                .map(ScenarioCheck::placeOf)
                .collect(Collectors.toSet());
    }

    private static List<Object> placeOf(RuleRow row) {
        return List.of(row.getClass(), Words.key(row.id()));
    }
}
