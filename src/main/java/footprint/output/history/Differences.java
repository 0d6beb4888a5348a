package footprint.output.history;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Splits the difference between two results of a product into its causes. Any thread may use it. */
public final class Differences {
    /** A cause that stays below this fraction of the result in every indicator is a rounding error, and is not reported. */
    private static final double NOISE = 1e-13;

    private final Causes causes;
    private final Supplier<VariableEdits> variables;
    private final Method oldWeights;
    private final Method weights;
    private final Map<List<Solution>, ChangeAttribution> attributions = new ConcurrentHashMap<>();

    /** The edited keys are asked for only if a share of overheads has moved. Both suppliers are asked more than once. */
    public Differences(
            Conditions before, Conditions after, Supplier<OverheadKeys> editedKeys, Supplier<VariableEdits> variables) {
        this.variables = variables;
        causes = new Causes(before, after, editedKeys);
        oldWeights = before.weighting();
        weights = after.weighting();
    }

    /** The indicators and the single score of a result from before. */
    double[] before(Impacts total) {
        return oldWeights.withSingleScore(total);
    }

    double[] after(Impacts total) {
        return weights.withSingleScore(total);
    }

    /** Largest first. Neither result may be withheld. */
    public List<Cause.Effect> between(Result old, Result now) {
        double was = old.product().referenceAmount()
                * NodeDifference.size(old.studied().node());
        double is = now.product().referenceAmount()
                * NodeDifference.size(now.studied().node());
        var effects = new LinkedHashMap<Cause, Impacts>();
        attributions
                .computeIfAbsent(
                        List.of(old.solution(), now.solution()),
                        pair -> ChangeAttribution.of(old.solution(), now.solution(), causes))
                .explain(old, now, (was + is) / 2, effects);
        if (!NodeDifference.isSame(was, is)) {
            effects.put(
                    new Cause(
                            Cause.Kind.REFERENCE_AMOUNT,
                            now.product().cell("reference_amount"),
                            "%s %s to %s %s"
                                    .formatted(
                                            Words.figure(old.product().referenceAmount()),
                                            old.product().measure().unit(),
                                            Words.figure(now.product().referenceAmount()),
                                            now.product().measure().unit())),
                    old.total().times((is - was) / 2 / was).plus((is - was) / 2 / is, now.total()));
        }
        Impacts mean = old.total().plus(now.total()).times(0.5);
        double reweighted = weights.singleScore(mean) - oldWeights.singleScore(mean);
        if (Math.abs(reweighted) > 0) {
            effects.putIfAbsent(causes.method(), Impacts.ZERO);
        }
        var found = new ArrayList<Cause.Effect>();
        BiConsumer<Cause, Impacts> report = (cause, scores) -> {
            double[] all = Arrays.copyOf(scores.toArray(), Indicator.COUNT + 1);
            all[Indicator.COUNT] = (weights.singleScore(scores) + oldWeights.singleScore(scores)) / 2
                    + (cause.kind() == Cause.Kind.METHOD ? reweighted : 0);
            boolean counts = cause.kind() == Cause.Kind.METHOD && Math.abs(reweighted) > 0
                    || Indicator.ALL.stream()
                            .anyMatch(indicator -> Double.isNaN(scores.get(indicator))
                                    ? Double.isNaN(old.total().get(indicator))
                                            != Double.isNaN(now.total().get(indicator))
                                    : Math.abs(scores.get(indicator)) > NOISE * Math.abs(mean.get(indicator)));
            if (counts) {
                found.add(new Cause.Effect(cause, all));
            }
        };
        VariableEdits edits = variables.get();
        effects.forEach((cause, scores) -> edits.trace(cause, scores, report));
        found.sort(Comparator.comparingDouble((Cause.Effect effect) -> -effect.size())
                .thenComparing(effect -> effect.cause().cell()));
        return found;
    }
}
