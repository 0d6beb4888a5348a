package footprint.output.report;

import footprint.basics.problem.Problem;
import footprint.interpretation.montecarlo.SimulationCounts;
import footprint.output.history.ScenarioResult;
import java.util.List;

/**
 * What a run's scenarios and its simulation have found, besides their files.
 *
 * @param scenarios the largest saving first
 */
public record WhatIfOutcome(
        List<Problem> problems,
        List<ScenarioResult.Summary> scenarios,
        SimulationCounts simulation,
        WhatIfData products) {
    public static WhatIfOutcome of(List<Problem> problems, List<ScenarioResult.Summary> scenarios) {
        return new WhatIfOutcome(
                problems, ScenarioResult.Summary.ranked(scenarios), SimulationCounts.NONE, new WhatIfData());
    }
}
