package footprint.interpretation.montecarlo;

import footprint.basics.problem.Words;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;

/**
 * What the iterations say of one score. Unknown figures are NaN.
 *
 * @param low 2.5% of the iterations lie below it, and as many above high
 * @param covered the share of the result that has any stated spread
 * @param iterations those that count
 * @param leftOut those that had no result
 * @param limitError how far low or high may still move with more iterations, at 95% confidence, as a share of the interval's width
 */
public record Interval(
        double stated,
        double mean,
        double sd,
        double low,
        double median,
        double high,
        double covered,
        int iterations,
        int leftOut,
        double limitError) {
    private static final double TAIL = 0.025;
    private static final double NORMAL_LIMIT = 1.959964;

    /** The iterations are enough when the limits are known to within this share of the interval's width. */
    public static final double ENOUGH = 0.1;

    /** Below this coverage an interval says little. */
    public static final double LITTLE = 0.5;

    /** It sorts the deviations, which are from the stated score. */
    static Interval of(double stated, double[] deviations, int tried, double covered) {
        int n = deviations.length;
        double mean = 0;
        for (double deviation : deviations) {
            mean += deviation / n;
        }
        if (n < 2 || !Double.isFinite(stated + mean)) {
            return new Interval(
                    stated,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    n,
                    tried - n,
                    Double.NaN);
        }
        double squares = 0;
        for (double deviation : deviations) {
            squares += (deviation - mean) * (deviation - mean);
        }
        if (squares > 0) {
            Arrays.sort(deviations);
        }
        double low = quantile(deviations, TAIL);
        double high = quantile(deviations, 1 - TAIL);
        return new Interval(
                stated,
                stated + mean,
                Math.sqrt(squares / (n - 1)),
                stated + low,
                stated + quantile(deviations, 0.5),
                stated + high,
                covered,
                n,
                tried - n,
                squares == 0 ? 0 : errorOfLimits(deviations, high - low));
    }

    /** As Excel's PERCENTILE.INC. */
    private static double quantile(double[] sorted, double share) {
        double place = share * (sorted.length - 1);
        int below = Math.min((int) place, sorted.length - 2);
        return sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
    }

    /** How many draws fall beyond a limit is binomial, which says between which two draws the true limit lies. With too few there is no such draw. */
    private static double errorOfLimits(double[] sorted, double width) {
        double reach = NORMAL_LIMIT * Math.sqrt(TAIL * (1 - TAIL) / sorted.length);
        if (reach > TAIL) {
            return Double.NaN;
        }
        double error = DoubleStream.of(TAIL, 1 - TAIL)
                .map(share -> (quantile(sorted, share + reach) - quantile(sorted, share - reach)) / 2)
                .max()
                .orElseThrow();
        return error == 0 ? 0 : error / width;
    }

    public boolean isKnown() {
        return !Double.isNaN(mean);
    }

    public boolean hadEnough() {
        return limitError <= ENOUGH;
    }

    /** What a reader must know before trusting it; "" if there is nothing. */
    public String note() {
        var notes = new StringJoiner(" ");
        if (covered == 0 && sd == 0) {
            notes.add("No part of this result has a stated spread, so nothing is known of its uncertainty.");
        } else if (covered < LITTLE) {
            notes.add("Only %s of this result has a stated spread, so the interval is probably too narrow."
                    .formatted(Words.percent(covered)));
        }
        if (leftOut > 0) {
            notes.add(
                    "It leaves out %s with no result; see problems.csv.".formatted(Words.count(leftOut, "iteration")));
        }
        if (!isKnown() && Double.isFinite(stated) && iterations > 1) {
            notes.add("Some draws are too large to calculate with. Narrow the spreads behind it.");
        }
        if (isKnown() && !hadEnough()) {
            notes.add("More iterations are needed.");
        }
        return notes.toString();
    }
}
