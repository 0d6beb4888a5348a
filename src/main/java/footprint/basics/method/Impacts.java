package footprint.basics.method;

import footprint.basics.problem.Figures;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A score for each indicator, such as 2.1 kg CO2 eq and 0.004 mol H+ eq. NaN is unknown, and makes every sum that it enters unknown. */
public final class Impacts {
    public static final Impacts ZERO = of(indicator -> 0);
    public static final Impacts UNKNOWN = of(indicator -> Double.NaN);

    private final double[] scores;

    private Impacts(double[] scores) {
        this.scores = scores;
    }

    public static Impacts of(ToDoubleFunction<Indicator> score) {
        double[] scores = new double[Indicator.COUNT];
        Arrays.setAll(scores, i -> score.applyAsDouble(Indicator.ALL.get(i)));
        return new Impacts(scores);
    }

    /** Takes the scores in the order of the indicators. */
    public static Impacts copyOf(double[] scores) {
        if (scores.length != Indicator.COUNT) {
            throw new IllegalArgumentException(
                    "There are %d indicators, not %d".formatted(Indicator.COUNT, scores.length));
        }
        return new Impacts(scores.clone());
    }

    public double get(Indicator indicator) {
        return scores[indicator.ordinal()];
    }

    /** A copy, in the order of the indicators. */
    public double[] toArray() {
        return scores.clone();
    }

    public DoubleStream stream() {
        return Arrays.stream(scores);
    }

    public Impacts times(double amount) {
        return ZERO.plus(amount, this);
    }

    public Impacts plus(Impacts other) {
        return plus(1, other);
    }

    public Impacts minus(Impacts other) {
        return plus(-1, other);
    }

    /** These plus amount x perUnit. */
    public Impacts plus(double amount, Impacts perUnit) {
        double[] sum = scores.clone();
        perUnit.addTo(sum, amount);
        return new Impacts(sum);
    }

    private void addTo(double[] sum, double amount) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += amount * scores[i];
        }
    }

    /** Whether they are the same to nine digits, and unknown in the same places. Sums in another order differ by less. */
    public boolean agreesWith(Impacts other) {
        return Indicator.ALL.stream().allMatch(indicator -> Figures.agree(get(indicator), other.get(indicator)));
    }

    public boolean isZero() {
        for (double score : scores) {
            if (score != 0) {
                return false;
            }
        }
        return true;
    }

    /** The columns of the categories that have no score. */
    public List<String> unknownCategories() {
        return Indicator.CATEGORIES.stream()
                .filter(category -> Double.isNaN(get(category)))
                .map(Indicator::column)
                .toList();
    }

    /** The parts of climate change above 5% of their absolute sum, which are reported apart (PEF method, 4.4.10). */
    public List<Indicator> climatePartsToReport() {
        List<Indicator> parts = List.of(
                Indicator.CLIMATE_CHANGE_FOSSIL, Indicator.CLIMATE_CHANGE_BIOGENIC, Indicator.CLIMATE_CHANGE_LAND_USE);
        double sum = parts.stream().mapToDouble(part -> Math.abs(get(part))).sum();
        return parts.stream().filter(part -> Math.abs(get(part)) > 0.05 * sum).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Impacts that && Arrays.equals(scores, that.scores);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(scores);
    }

    @Override
    public String toString() {
        return Arrays.toString(scores);
    }

    /** A running total, for sums of many terms. */
    public static final class Sum {
        private final double[] sum = new double[Indicator.COUNT];

        public void add(double amount, Impacts perUnit) {
            perUnit.addTo(sum, amount);
        }

        public Impacts total() {
            return new Impacts(sum.clone());
        }
    }
}
