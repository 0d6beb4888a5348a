package footprint.interpretation.conformance;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Topic;
import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.impact.solve.Result;
import footprint.interpretation.contribution.ForegroundDemand;
import footprint.inventory.system.CutOff;
import footprint.inventory.system.Node;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Tests that what was left out is under 3% of every category, in absolute values (PEF method, 4.6.4). */
public record CutOffCheck(List<CutOff> all, Method method) {
    List<Finding> of(Result result) {
        if (all.isEmpty()
                || result.flags().findings().stream()
                        .noneMatch(finding -> finding.requirement() == PefRequirement.CUT_OFF)) {
            return List.of();
        }
        Impacts omitted = omittedFrom(result);
        ToDoubleFunction<Indicator> share = category -> omitted.get(category) == 0
                ? 0
                : omitted.get(category)
                        / (omitted.get(category) + Math.abs(result.total().get(category)));
        Indicator worst = Indicator.CATEGORIES.stream()
                .max(Comparator.comparingDouble(share))
                .orElseThrow();
        return List.of(
                CutOff.verdict(
                        Topic.CUT_OFF_IMPACT,
                        share.applyAsDouble(worst),
                        worst.column().replace('_', ' ')),
                CutOff.verdict(
                        Topic.of("single score"),
                        method.singleScore(omitted)
                                / (method.singleScore(omitted) + Math.abs(method.singleScore(result.total()))),
                        "the single score"));
    }

    /** What the inputs that are cut off would add to a result's stages, each without its sign. */
    public Impacts omittedFrom(Result result) {
        Map<Node, Double> levels = ForegroundDemand.of(result).levels();
        var sum = new Impacts.Sum();
        for (CutOff cut :
                all.stream().filter(cut -> levels.containsKey(cut.consumer())).toList()) {
            var scores = new Impacts.Sum();
            cut.exchange().routing().moves().stream()
                    .filter(move -> result.stages().containsKey(move.to().stage()))
                    .forEach(move -> scores.add(
                            requireNonNull(levels.get(cut.consumer()))
                                    * cut.exchange().amount(),
                            result.solution().scoresOf(cut.exchange().target(), move.from())));
            Impacts left = scores.total();
            sum.add(1, Impacts.of(indicator -> Math.abs(left.get(indicator))));
        }
        return sum.total();
    }
}
