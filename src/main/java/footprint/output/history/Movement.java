package footprint.output.history;

import footprint.basics.problem.Words;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How one product differs from an earlier run.
 *
 * @param before the indicators and then the single score; NaN where it had none
 * @param effects largest first; they add up to the change
 */
public record Movement(String product, Kind kind, double[] before, double[] after, List<Cause.Effect> effects) {
    public enum Kind {
        NEW,
        REMOVED,
        WITHHELD,
        RESTORED,
        CHANGED
    }

    public double change(int score) {
        return (after[score] - before[score]) / Math.abs(before[score]);
    }

    /** The largest causes, and one that sums the rest. */
    public List<Cause.Effect> largest(int most) {
        if (effects.size() <= most) {
            return effects;
        }
        double[] rest = effects.stream()
                .skip(most)
                .map(Cause.Effect::scores)
                .reduce((one, other) -> IntStream.range(0, one.length)
                        .mapToDouble(i -> one[i] + other[i])
                        .toArray())
                .orElseThrow();
        return Stream.concat(
                        effects.stream().limit(most),
                        Stream.of(new Cause.Effect(
                                new Cause(
                                        Cause.Kind.OTHER,
                                        Cause.NOWHERE,
                                        Words.count(effects.size() - most, "smaller cause")),
                                rest)))
                .toList();
    }

    public Movement withEffects(List<Cause.Effect> others) {
        return new Movement(product, kind, before, after, others);
    }
}
