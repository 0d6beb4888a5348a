package footprint.input.rows;

import java.util.List;

/**
 * The rows from which formulas and scenarios are worked out. Linking reads none of them.
 *
 * @param figures those that formulas have given
 */
public record WhatIf(List<Variable> variables, List<ScenarioRow> scenarios, List<CalculatedFigure> figures) {
    public static final WhatIf NONE = new WhatIf(List.of(), List.of(), List.of());
}
