package footprint.inventory.scenario;

import footprint.input.rows.CellEdit;
import footprint.input.rows.ScenarioRow;
import footprint.input.rows.Variable;
import footprint.inventory.index.Substitutions;
import java.util.List;

/**
 * All that sets one version of the input apart from the baseline.
 *
 * @param variables they take the place of those with the same name and activity
 * @param parameters the scenario's rows that set one
 */
public record Changes(
        List<Variable> variables, List<ScenarioRow> parameters, List<CellEdit> cells, Substitutions substitutions) {
    public static final Changes NONE = ofVariables(List.of());

    public static Changes ofVariables(List<Variable> variables) {
        return new Changes(variables, List.of(), List.of(), Substitutions.NONE);
    }
}
