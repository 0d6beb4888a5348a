package footprint.interpretation.conformance;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.method.Scores;
import footprint.basics.problem.Remark;
import footprint.impact.solve.Result;
import footprint.interpretation.contribution.Reach;
import footprint.inventory.system.CutOff;
import footprint.inventory.system.Node;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Tests that what was left out is under 3% of every category, in absolute values (PEF method, 4.6.4). */
public record CutOffs(List<CutOff> all, Method method) {
    public List<Remark> of(Result result) {
        if (all.isEmpty()
                || result.caveat().remarks().stream()
                        .noneMatch(remark -> remark.rule().equals(CutOff.RULE))) {
            return List.of();
        }
        Map<Node, Double> levels = Reach.of(result).levels();
        double[] omitted = Scores.zero();
        for (CutOff cut :
                all.stream().filter(cut -> levels.containsKey(cut.holder())).toList()) {
            double[] scores = Scores.zero();
            cut.line().booking().moves().stream()
                    .filter(move -> result.listed().node().has(move.to().stage()))
                    .forEach(move -> Scores.add(
                            scores,
                            requireNonNull(levels.get(cut.holder()))
                                    * cut.line().amount(),
                            result.solution().scoresOf(cut.line().target(), move.from())));
            Arrays.setAll(omitted, i -> omitted[i] + Math.abs(scores[i]));
        }
        ToDoubleFunction<Indicator> share = category -> omitted[category.ordinal()] == 0
                ? 0
                : omitted[category.ordinal()]
                        / (omitted[category.ordinal()] + Math.abs(result.total()[category.ordinal()]));
        Indicator worst = Indicator.CATEGORIES.stream()
                .max(Comparator.comparingDouble(share))
                .orElseThrow();
        return List.of(
                CutOff.verdict("impact", share.applyAsDouble(worst), worst.column()),
                CutOff.verdict(
                        "single score",
                        method.singleScore(omitted)
                                / (method.singleScore(omitted) + Math.abs(method.singleScore(result.total()))),
                        "the single score"));
    }
}
