package footprint.interpretation.contribution;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Takes the largest things until they reach 80% (PEF method, 6.3). */
public record Ranking(int least, boolean beyondThreshold) {
    /** Exactly 80% is enough. */
    public static final Ranking PLAIN = new Ranking(1, false);

    private static final double THRESHOLD = 0.8;
    private static final double NOISE = 1e-12;

    public record Ranked<T>(T thing, double share) {}

    /** By absolute value, over the sum of those. */
    public <T> List<Ranked<T>> absolute(Collection<T> things, ToDoubleFunction<T> value) {
        ToDoubleFunction<T> size = thing -> Math.abs(value.applyAsDouble(thing));
        return top(things, size, things.stream().mapToDouble(size).sum());
    }

    /** Credits count against the total. A total that is not positive has no such shares, so absolute values serve. */
    public <T> List<Ranked<T>> signed(Collection<T> things, ToDoubleFunction<T> value) {
        double total = things.stream().mapToDouble(value).sum();
        return total > 0 ? top(things, value, total) : absolute(things, value);
    }

    /** All that tie with the last pick are taken too, and nothing that is zero. */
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
