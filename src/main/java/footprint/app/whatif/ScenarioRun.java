package footprint.app.whatif;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.value.Lazy;
import footprint.impact.organisation.Organisation;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.input.table.Table;
import footprint.inventory.InventoryModel;
import footprint.inventory.SharedSystem;
import footprint.inventory.scenario.Changes;
import footprint.inventory.scenario.InputVersion;
import footprint.inventory.scenario.LinkedInput;
import footprint.inventory.scenario.Reach;
import footprint.inventory.scenario.Scenario;
import footprint.inventory.scenario.ScenarioCheck;
import footprint.output.files.OrganisationChange;
import footprint.output.history.Cause;
import footprint.output.history.Conditions;
import footprint.output.history.Differences;
import footprint.output.history.Movement;
import footprint.output.history.NodeDifference;
import footprint.output.history.OverheadKeys;
import footprint.output.history.ScenarioResult;
import footprint.output.history.VariableEdits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calculates one scenario: it links the edited input, and compares each product that it may reach with the baseline. */
public final class ScenarioRun {
    /** The smaller causes of a product's change are summed up beyond these numbers: with full detail, and without. */
    private static final int MOST_CAUSES = 25;

    private static final int FEW_CAUSES = 5;

    private final Study study;
    private final Scenario scenario;
    private final Problems problems = new Problems();

    /**
     * A scenario's result, and what it changes in the input.
     *
     * @param changes none if it is withheld
     * @param unmoved the keys of the products whose stated results stay the same, but whose spread it may change
     */
    public record Done(ScenarioResult result, Changes changes, List<String> unmoved) {}

    /**
     * One product under the scenario.
     *
     * @param reached null if its result has not moved
     * @param saved in a year; null if that is not known
     * @param error where it is withheld although its baseline is not
     */
    private record Compared(
            String key,
            ScenarioResult.@Nullable Reached reached,
            double @Nullable [] saved,
            @Nullable Cell error) {}

    private ScenarioRun(Study study, Scenario scenario) {
        this.study = study;
        this.scenario = scenario;
    }

    /** The organisation is that of the baseline, and null in any job but its own. */
    public static Done of(Study study, Scenario scenario, @Nullable Organisation organisation) {
        return new ScenarioRun(study, scenario).run(organisation);
    }

    private Done run(@Nullable Organisation organisation) {
        Changes changes = study.baseline.changesOf(scenario, problems);
        if (scenario.fault() != null || problems.hasErrors()) {
            return withheld();
        }
        InputVersion version = study.baseline.with(changes);
        var check = new ScenarioCheck(scenario, version);
        problems.addAll(check.ofInput());
        if (problems.hasErrors()) {
            return withheld();
        }
        var solved = new SolvedInput(version.link());
        Differences differences = differencesTo(version, solved.linked.system());
        List<Compared> compared = LinkedInput.inParts(
                Reach.of(version, solved.linked.system()), keys -> compare(keys, solved, differences));
        problems.addAll(check.ofLinking(solved.linked.system()));
        compared.stream()
                .filter(product -> product.error != null && !problems.hasErrors())
                .findFirst()
                .ifPresent(product -> problems.add(check.atItsRow(errorOf(product, solved))));
        if (problems.hasErrors()) {
            return withheld();
        }
        var reached = new ArrayList<>(compared.stream()
                .flatMap(product -> Stream.ofNullable(product.reached))
                .toList());
        ScenarioResult.Saving saving =
                organisation == null ? savingOf(compared) : addOrganisation(organisation, solved, check, reached);
        boolean setsSpread = changes.cells().stream()
                .anyMatch(edit -> edit.table().hasSpreads() && Table.SPREAD_COLUMNS.contains(edit.column()));
        List<String> unmoved = compared.stream()
                .filter(product -> product.reached == null && (setsSpread || reached.isEmpty()))
                .map(Compared::key)
                .toList();
        problems.addAll(check.ofSigns());
        if (reached.isEmpty() && !setsSpread && !problems.hasErrors() && !(Math.abs(saving.tonnes()) > 0)) {
            problems.add(scenario.rows()
                    .get(0)
                    .error(
                            "moves-nothing",
                            "target",
                            "This scenario changes figures of the input, but no stated result of this job. No product that has a result depends on them, or their effects cancel.")
                    .asWarning());
        }
        return problems.hasErrors()
                ? withheld()
                : new Done(
                        new ScenarioResult(scenario.name(), problems.list(), null, List.copyOf(reached), saving),
                        changes,
                        unmoved);
    }

    private Done withheld() {
        List<Problem> errors = problems.list().stream().filter(Problem::isError).toList();
        Cell fault = scenario.fault();
        Cell first = fault == null
                ? errors.get(0).cell()
                : study.input()
                        .diagnostics()
                        .errorInRowOf(fault)
                        .map(Problem::cell)
                        .orElse(fault);
        return new Done(ScenarioResult.withheld(scenario.name(), errors, first), Changes.NONE, List.of());
    }

    private Differences differencesTo(InputVersion version, SharedSystem linked) {
        var conditions = new Conditions(study.method.edition(), "", "", Map.of());
        return new Differences(
                conditions,
                conditions,
                new Lazy<>(() -> OverheadKeys.of(linked.model().system())
                        .editedSince(
                                OverheadKeys.of(study.baseline.system().model().system()))),
                new Lazy<>(() -> VariableEdits.between(
                        study.input().whatIf().figures(),
                        version.data().whatIf().figures())));
    }

    private List<Compared> compare(List<String> keys, SolvedInput solved, Differences differences) {
        study.progress.checkStop();
        List<SolvedInput.Calculated> before = study.solved.results(keys);
        List<SolvedInput.Calculated> after = solved.results(keys);
        return IntStream.range(0, keys.size())
                .mapToObj(i -> compare(keys.get(i), before.get(i), after.get(i), differences))
                .toList();
    }

    private Compared compare(
            String key, SolvedInput.Calculated old, SolvedInput.Calculated now, Differences differences) {
        Result result = now.result();
        if (result.isWithheld()) {
            return new Compared(
                    key,
                    null,
                    null,
                    old.result().isWithheld() ? null : result.flags().error());
        }
        double[] before = study.method.withSingleScore(old.result().total());
        double[] after = study.method.withSingleScore(result.total());
        String id = result.product().id();
        if (old.result().isWithheld()) {
            return new Compared(
                    key,
                    new ScenarioResult.Reached(
                            result.status(),
                            result.studied().per(),
                            new Movement(
                                    id,
                                    Movement.Kind.RESTORED,
                                    before,
                                    after,
                                    List.of(new Cause.Effect(
                                            new Cause(Cause.Kind.RESTORED, Cause.NOWHERE, ""), before)))),
                    null,
                    null);
        }
        boolean isSame = NodeDifference.isSame(before, after) && old.result().status() == result.status();
        double[] saved = Double.isNaN(old.consumed() + now.consumed()) || isSame && old.consumed() == now.consumed()
                ? null
                : IntStream.range(0, before.length)
                        .mapToDouble(k -> old.consumed() * before[k] - now.consumed() * after[k])
                        .toArray();
        if (isSame) {
            return new Compared(key, null, saved, null);
        }
        var moved = new Movement(id, Movement.Kind.CHANGED, before, after, differences.between(old.result(), result));
        return new Compared(
                key,
                new ScenarioResult.Reached(
                        result.status(),
                        result.studied().per(),
                        moved.withEffects(moved.largest(study.isDetailed(key) ? MOST_CAUSES : FEW_CAUSES))),
                saved,
                null);
    }

    /** A leaf product's errors are worded only when it is linked with the shared system. */
    private Problem errorOf(Compared product, SolvedInput solved) {
        Cell cell = requireNonNull(product.error);
        InventoryModel model = solved.linked.modelWith(product.key::equals);
        return model.diagnostics()
                .with(solved.solutionsOf(model).problems())
                .errorInRowOf(cell)
                .filter(error -> !study.problems().contains(error))
                .orElse(Problem.error(
                        "scenario-withheld",
                        cell,
                        "",
                        "It withholds '%s'. Correct what is wrong there, or change the scenario."
                                .formatted(product.key)));
    }

    private ScenarioResult.Saving savingOf(List<Compared> compared) {
        List<double[]> saved = compared.stream()
                .flatMap(product -> Stream.ofNullable(product.saved))
                .toList();
        double years = study.portfolio.model().operations().details().interval();
        return saved.isEmpty()
                ? ScenarioResult.Saving.UNKNOWN
                : ScenarioResult.Saving.ofSales(
                        IntStream.rangeClosed(0, Indicator.COUNT)
                                .mapToDouble(k -> saved.stream()
                                                .mapToDouble(scores -> scores[k])
                                                .sum()
                                        / years)
                                .toArray(),
                        (int) compared.stream()
                                .filter(product -> product.reached != null && product.saved == null)
                                .count());
    }

    private ScenarioResult.Saving addOrganisation(
            Organisation baseline, SolvedInput solved, ScenarioCheck check, List<ScenarioResult.Reached> reached) {
        InventoryModel model = solved.linked.system().model();
        Solutions solutions = solved.solutionsOf(model);
        var its = new Problems();
        its.addAll(model.diagnostics().with(solutions.problems()).problems());
        Organisation other =
                Organisation.of(model, solutions, study.settings.results().balanceTolerance(), its);
        Cell error = other.result().flags().error();
        if (error != null && !baseline.result().isWithheld()) {
            List<Problem> all = its.list();
            problems.add(check.atItsRow(all.stream()
                    .filter(problem -> problem.isError() && problem.cell().equals(error))
                    .min(Comparator.comparing(problem -> problem.code().equals("total-withheld")))
                    .orElse(all.get(0))));
        }
        OrganisationChange.between(baseline, other, study.method)
                .ifPresent(moved -> reached.add(new ScenarioResult.Reached(
                        other.result().status(), "a year", moved.withEffects(moved.largest(MOST_CAUSES)))));
        double[] before = study.method.withSingleScore(baseline.result().total());
        double[] after = study.method.withSingleScore(other.result().total());
        return new ScenarioResult.Saving(
                ScenarioResult.Basis.ORGANISATION,
                IntStream.range(0, before.length)
                        .mapToDouble(
                                k -> (before[k] - after[k]) / baseline.details().interval())
                        .toArray(),
                IntStream.range(0, before.length)
                        .mapToDouble(k -> (before[k] - after[k]) / Math.abs(before[k]))
                        .toArray(),
                0);
    }
}
