package footprint.output.query;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.impact.solve.Result;
import footprint.output.history.Cause;
import footprint.output.history.KeptDemand;
import footprint.output.history.Movement;
import footprint.output.history.NodeDifference;
import footprint.output.history.Snapshot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a group's mean moved between two runs. Each member has two parts in it, by the midpoint rule: its own result, and its weight in the sales. */
final class GroupChange {
    private GroupChange() {}

    /** A member's units in one unit of the group, and the scores of one of those units. */
    private record Share(String id, double amount, Cell cell, double[] scores, Unit unit) {}

    /** Empty if it has not moved. A side is empty where that run has no such group. */
    static Optional<Movement> between(
            Optional<KeptDemand> old, Snapshot before, Optional<KeptDemand> now, Snapshot after) {
        String id = now.or(() -> old).orElseThrow().id();
        double[] was = totalOf(old, before);
        double[] is = totalOf(now, after);
        if (old.isEmpty() || now.isEmpty()) {
            return Optional.of(
                    new Movement(id, old.isEmpty() ? Movement.Kind.NEW : Movement.Kind.REMOVED, was, is, List.of()));
        }
        boolean wasWithheld = Arrays.stream(was).allMatch(Double::isNaN);
        if (wasWithheld != Arrays.stream(is).allMatch(Double::isNaN)) {
            return Optional.of(new Movement(
                    id, wasWithheld ? Movement.Kind.RESTORED : Movement.Kind.WITHHELD, was, is, List.of()));
        }
        if (NodeDifference.isSame(was, is)) {
            return Optional.empty();
        }
        Map<String, Share> olds = sharesOf(old.get(), before);
        Map<String, Share> news = sharesOf(now.get(), after);
        return Optional.of(new Movement(
                id,
                Movement.Kind.CHANGED,
                was,
                is,
                Stream.concat(olds.keySet().stream(), news.keySet().stream())
                        .distinct()
                        .sorted()
                        .flatMap(key -> effects(olds.get(key), news.get(key)))
                        .toList()));
    }

    private static double[] totalOf(Optional<KeptDemand> group, Snapshot run) {
        return run.conditions()
                .weighting()
                .withSingleScore(group.map(kept -> kept.resultIn(run).total()).orElse(Impacts.UNKNOWN));
    }

    private static Map<String, Share> sharesOf(KeptDemand group, Snapshot run) {
        Method method = run.conditions().weighting();
        return group.terms().stream().collect(Collectors.toMap(KeptDemand.Term::product, term -> {
            Result result = run.result(term.product());
            return new Share(
                    result.product().id(),
                    term.amount(),
                    term.cell(),
                    method.withSingleScore(
                            result.total().times(1 / result.product().referenceAmount())),
                    result.product().measure().unit());
        }));
    }

    private static Stream<Cause.Effect> effects(@Nullable Share old, @Nullable Share now) {
        Share was = old != null ? old : absent(requireNonNull(now));
        Share is = now != null ? now : absent(was);
        var effects = new ArrayList<Cause.Effect>();
        if (!NodeDifference.isSame(was.scores, is.scores)) {
            effects.add(effect(
                    Cause.NOWHERE,
                    "the result of " + is.id,
                    i -> (was.amount + is.amount) / 2 * (is.scores[i] - was.scores[i])));
        }
        if (!NodeDifference.isSame(new double[] {was.amount}, new double[] {is.amount})) {
            effects.add(effect(
                    is.cell,
                    "the weight of %s in the sales: %s %s to %s %s"
                            .formatted(is.id, Words.figure(was.amount), was.unit, Words.figure(is.amount), is.unit),
                    i -> (is.amount - was.amount) * (was.scores[i] + is.scores[i]) / 2));
        }
        return effects.stream();
    }

    private static Share absent(Share other) {
        return new Share(other.id, 0, other.cell, other.scores, other.unit);
    }

    private static Cause.Effect effect(Cell cell, String detail, IntToDoubleFunction score) {
        return new Cause.Effect(
                new Cause(Cause.Kind.PART, cell, detail),
                IntStream.rangeClosed(0, Indicator.COUNT).mapToDouble(score).toArray());
    }
}
