package footprint.interpretation;

import footprint.basics.finding.PefRequirement;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Problems;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.interpretation.contribution.ForegroundDemand;
import footprint.interpretation.uncertainty.Intervals;
import footprint.interpretation.uncertainty.Outliers;
import footprint.interpretation.uncertainty.Sensitivity;
import footprint.inventory.InventoryModel;
import footprint.inventory.system.Node;
import footprint.inventory.system.StudiedProduct;
import footprint.inventory.system.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The interpretation of a run as a whole: confidence intervals of sampled items, and sensitivity to allocation. */
public record Assessment(
        List<Intervals.Interval> intervals, Function<StudiedProduct, List<Sensitivity>> sensitivities) {
    public static Assessment of(InventoryModel model, Solutions solutions, Method method, Problems problems) {
        var intervals = new ArrayList<Intervals.Interval>();
        for (Survey survey : model.surveys()) {
            var spread = new Intervals(survey, solutions.leading(), method);
            intervals.addAll(spread.all(solutions.leading().flagsOf(survey.item())));
            new Outliers(survey, problems).warn(spread);
        }
        return new Assessment(intervals, Sensitivity.of(model, solutions));
    }

    /** The intervals of the sampled items that a result draws on. */
    public List<Intervals.Interval> behind(Result result) {
        Set<String> items = result.flags().findings().stream()
                .filter(finding -> finding.requirement() == PefRequirement.SAMPLING)
                .map(finding -> finding.topic().name())
                .collect(Collectors.toSet());
        return result.isWithheld() || items.isEmpty()
                ? List.of()
                : intervals.stream()
                        .filter(interval -> items.contains(interval.item().id()))
                        .toList();
    }

    /**
     * Half the width of a result's confidence interval, for the indicators and the single score. The samples are taken
     * to be independent, so it is the root of the sum of (amount x margin)^2 over the sampled items.
     */
    public double[] marginsOf(Result result) {
        Map<Node, Double> levels = ForegroundDemand.of(result).levels();
        double[] squares = new double[Indicator.COUNT + 1];
        behind(result)
                .forEach(interval -> squares[interval.score()] += Math.pow(
                        levels.getOrDefault(interval.item(), 0.0)
                                * interval.estimate().margin(),
                        2));
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }
}
