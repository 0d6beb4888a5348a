package footprint.assess;

import footprint.link.Linked;
import footprint.link.Survey;
import footprint.method.Method;
import footprint.problem.Problems;
import footprint.problem.Words;
import footprint.solve.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** All that is said of a run's results. */
public record Assessment(List<Intervals.Interval> intervals, List<Finding> findings, List<Sensitivity> sensitivities) {

    public static Assessment of(Linked linked, Solution solution, Method method, Problems problems) {
        var intervals = new ArrayList<Intervals.Interval>();
        var findings = new ArrayList<Finding>();
        for (Survey survey : linked.surveys()) {
            var spread = new Intervals(survey, solution, method);
            intervals.addAll(spread.all(solution.caveatOf(survey.item())));
            new Outliers(survey, problems).warn(spread);
            findings.addAll(Finding.ofSampleSize(survey, linked.network()));
        }
        findings.sort(Comparator.comparing(finding -> Words.key(finding.product())));
        return new Assessment(intervals, findings, Sensitivity.of(linked, solution));
    }
}
