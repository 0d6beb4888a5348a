package footprint.assess;

import footprint.link.Linked;
import footprint.link.Survey;
import footprint.method.Method;
import footprint.problem.Problems;
import footprint.solve.Solutions;
import java.util.ArrayList;
import java.util.List;

/** What is said of a run as a whole. */
public record Assessment(List<Intervals.Interval> intervals, List<Sensitivity> sensitivities) {
    public static Assessment of(Linked linked, Solutions solutions, Method method, Problems problems) {
        var intervals = new ArrayList<Intervals.Interval>();
        for (Survey survey : linked.surveys()) {
            var spread = new Intervals(survey, solutions.standard(), method);
            intervals.addAll(spread.all(solutions.standard().caveatOf(survey.item())));
            new Outliers(survey, problems).warn(spread);
        }
        return new Assessment(intervals, Sensitivity.of(linked, solutions));
    }
}
