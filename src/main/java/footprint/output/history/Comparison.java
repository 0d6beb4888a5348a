package footprint.output.history;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solution;
import footprint.inventory.system.ProductSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Compares products with an earlier run. Any thread may use it. */
public final class Comparison {
    /** A cause that stays below this fraction of the result in every indicator is a rounding error, and is not reported. */
    private static final double NOISE = 1e-13;

    private final Snapshot earlier;
    private final Supplier<ProductSystem> system;
    private final Causes causes;
    private final Method oldWeights;
    private final Method weights;
    private final Map<List<Solution>, ChangeAttribution> attributions;

    /** The edited keys are asked for only if a share of overheads has moved, and then more than once. */
    public Comparison(
            Snapshot earlier,
            Conditions conditions,
            Supplier<ProductSystem> system,
            Supplier<OverheadKeys> editedKeys) {
        this(
                earlier,
                system,
                new Causes(earlier.conditions(), conditions, editedKeys),
                earlier.conditions().weighting(),
                conditions.weighting(),
                new ConcurrentHashMap<>());
    }

    private Comparison(
            Snapshot earlier,
            Supplier<ProductSystem> system,
            Causes causes,
            Method oldWeights,
            Method weights,
            Map<List<Solution>, ChangeAttribution> attributions) {
        this.earlier = earlier;
        this.system = system;
        this.causes = causes;
        this.oldWeights = oldWeights;
        this.weights = weights;
        this.attributions = attributions;
    }

    /** The same, for other products of the earlier run; see {@link Snapshot#excerpt}. */
    public Comparison within(byte[] excerpt) {
        return new Comparison(earlier.within(excerpt), system, causes, oldWeights, weights, attributions);
    }

    /** Empty for a product that has not moved. Its full result, which is costly, is asked for only if it has. */
    public Optional<Movement> of(Snapshot.Outline now, Supplier<Result> result) {
        String key = Words.key(now.id());
        Snapshot.Outline old = earlier.outline(key).orElse(null);
        double[] after = weights.withSingleScore(now.total());
        double[] before = oldWeights.withSingleScore(old == null ? Impacts.UNKNOWN : old.total());
        boolean wasWithheld = old != null && old.status() == Result.Status.WITHHELD;
        if (old == null) {
            return Optional.of(withOneCause(
                    now.id(),
                    Movement.Kind.NEW,
                    Cause.Kind.NEW_PRODUCT,
                    result.get().product().idCell(),
                    before,
                    after,
                    after));
        }
        if (wasWithheld != (now.status() == Result.Status.WITHHELD)) {
            return Optional.of(
                    wasWithheld
                            ? withOneCause(
                                    now.id(),
                                    Movement.Kind.RESTORED,
                                    Cause.Kind.RESTORED,
                                    Cause.NOWHERE,
                                    before,
                                    after,
                                    before)
                            : withOneCause(
                                    now.id(),
                                    Movement.Kind.WITHHELD,
                                    Cause.Kind.WITHHELD,
                                    Objects.requireNonNullElse(
                                            result.get().flags().error(), Cause.NOWHERE),
                                    before,
                                    after,
                                    after));
        }
        List<Cause.Effect> effects =
                NodeDifference.isSame(before, after) ? List.of() : explain(earlier.result(key), result.get());
        return effects.isEmpty()
                ? Optional.empty()
                : Optional.of(new Movement(now.id(), Movement.Kind.CHANGED, before, after, effects));
    }

    public List<Movement> removed(Predicate<String> stillListed) {
        return earlier.keys().stream()
                .filter(stillListed.negate())
                .map(key -> earlier.outline(key).orElseThrow())
                .map(old -> {
                    double[] before = oldWeights.withSingleScore(old.total());
                    return withOneCause(
                            old.id(),
                            Movement.Kind.REMOVED,
                            Cause.Kind.REMOVED_PRODUCT,
                            Cause.NOWHERE,
                            before,
                            weights.withSingleScore(Impacts.UNKNOWN),
                            Arrays.stream(before).map(score -> -score).toArray());
                })
                .toList();
    }

    private static Movement withOneCause(
            String product,
            Movement.Kind kind,
            Cause.Kind cause,
            Cell cell,
            double[] before,
            double[] after,
            double[] effect) {
        return new Movement(
                product, kind, before, after, List.of(new Cause.Effect(new Cause(cause, cell, ""), effect)));
    }

    private List<Cause.Effect> explain(Result old, Result now) {
        double was = old.product().referenceAmount()
                * NodeDifference.size(old.studied().node());
        double is = now.product().referenceAmount()
                * NodeDifference.size(now.studied().node());
        var effects = new LinkedHashMap<Cause, Impacts>();
        attributions
                .computeIfAbsent(
                        List.of(old.solution(), now.solution()),
                        pair -> ChangeAttribution.of(
                                earlier.system(), old.solution(), system.get(), now.solution(), causes))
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
        effects.forEach((cause, scores) -> {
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
        });
        found.sort(Comparator.comparingDouble((Cause.Effect effect) -> -effect.size())
                .thenComparing(effect -> effect.cause().cell()));
        return found;
    }
}
