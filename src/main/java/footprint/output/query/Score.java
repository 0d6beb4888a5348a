package footprint.output.query;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The figure that a query follows: one indicator, such as climate_change, or the single score.
 *
 * @param index its place in an array of the indicators followed by the single score
 */
public record Score(int index) {
    public static final List<Score> ALL =
            IntStream.rangeClosed(0, Indicator.COUNT).mapToObj(Score::new).toList();

    public static Optional<Score> named(String name) {
        return ALL.stream()
                .filter(score -> Words.squash(score.name()).equals(Words.squash(name)))
                .findFirst();
    }

    public String name() {
        return Indicator.columnOf(index);
    }

    public String unit() {
        return index == Indicator.COUNT ? "Pt" : Indicator.ALL.get(index).unit();
    }

    public double of(Impacts impacts, Method method) {
        return index == Indicator.COUNT ? method.singleScore(impacts) : impacts.get(Indicator.ALL.get(index));
    }
}
