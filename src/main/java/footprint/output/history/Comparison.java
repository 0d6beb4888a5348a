package footprint.output.history;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Compares products with an earlier run. Any thread may use it. */
public final class Comparison {

    private final Snapshot earlier;

    private final Differences differences;

    /** The suppliers are as for {@link Differences}. */
    public Comparison(
            Snapshot earlier,
            Conditions conditions,
            Supplier<OverheadKeys> editedKeys,
            Supplier<VariableEdits> variables) {
        this(earlier, new Differences(earlier.conditions(), conditions, editedKeys, variables));
    }

    private Comparison(Snapshot earlier, Differences differences) {
        this.earlier = earlier;
        this.differences = differences;
    }

    /** The same, for other products of the earlier run; see {@link Snapshot#excerpt}. */
    public Comparison within(byte[] excerpt) {
        return new Comparison(earlier.within(excerpt), differences);
    }

    /** Empty for a product that has not moved. Its full result, which is costly, is asked for only if it has. */
    public Optional<Movement> of(Snapshot.Outline now, Supplier<Result> result) {
        String key = Words.key(now.id());
        Snapshot.Outline old = earlier.outline(key).orElse(null);
        double[] after = differences.after(now.total());
        double[] before = differences.before(old == null ? Impacts.UNKNOWN : old.total());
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
        List<Cause.Effect> effects = NodeDifference.isSame(before, after)
                ? List.of()
                : differences.between(earlier.result(key), result.get());
        return effects.isEmpty()
                ? Optional.empty()
                : Optional.of(new Movement(now.id(), Movement.Kind.CHANGED, before, after, effects));
    }

    public List<Movement> removed(Predicate<String> stillListed) {
        return earlier.keys().stream()
                .filter(stillListed.negate())
                .map(key -> earlier.outline(key).orElseThrow())
                .map(old -> {
                    double[] before = differences.before(old.total());
                    return withOneCause(
                            old.id(),
                            Movement.Kind.REMOVED,
                            Cause.Kind.REMOVED_PRODUCT,
                            Cause.NOWHERE,
                            before,
                            differences.after(Impacts.UNKNOWN),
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
}
