package footprint.interpretation.contribution;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Picks the largest contributors until they reach 80% together (PEF method, 6.3). Of 50%, 25%, 15% and 10%, it picks
 * the first three.
 *
 * @param least how many to pick at least
 * @param beyondThreshold whether they must exceed 80%, rather than reach it
 */
public record Ranking(int least, boolean beyondThreshold) {
    /** Exactly 80% is enough. */
    public static final Ranking PLAIN = new Ranking(1, false);

    private static final double THRESHOLD = 0.8;
    private static final double NOISE = 1e-12;

    public record Ranked<T>(T thing, double share) {}

    /** Ranks by absolute value, as shares of the sum of absolute values. */
    public <T> List<Ranked<T>> absolute(Collection<T> things, ToDoubleFunction<T> value) {
        ToDoubleFunction<T> size = thing -> Math.abs(value.applyAsDouble(thing));
        return top(things, size, things.stream().mapToDouble(size).sum());
    }

    /** Ranks by shares of the net total, after credits. If that is not positive, absolute values are used instead. */
    public <T> List<Ranked<T>> signed(Collection<T> things, ToDoubleFunction<T> value) {
        double total = things.stream().mapToDouble(value).sum();
        return total > 0 ? top(things, value, total) : absolute(things, value);
    }

    /** Ranks by shares of the given total. Ties with the last pick are picked too; shares of zero or less never are. */
    public <T> List<Ranked<T>> top(Collection<T> things, ToDoubleFunction<T> value, double total) {
        List<Ranked<T>> sorted = things.stream()
                .map(thing -> new Ranked<>(thing, value.applyAsDouble(thing) / total))
                .filter(ranked -> ranked.share > 0)
                .sorted(Comparator.comparingDouble((Ranked<T> ranked) -> ranked.share)
                        .reversed())
                .toList();
        double reached = 0;
        int taken = 0;
        while (taken < sorted.size()
                && (taken < least
                        || reached < THRESHOLD + (beyondThreshold ? NOISE : -NOISE)
                        || sorted.get(taken).share >= sorted.get(taken - 1).share * (1 - NOISE))) {
            reached += sorted.get(taken++).share;
        }
        return sorted.subList(0, taken);
    }
}
