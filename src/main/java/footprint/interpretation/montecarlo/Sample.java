package footprint.interpretation.montecarlo;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** One product's scores in every iteration. They are filled in once, and then only read. */
public final class Sample {
    /** Differences below this share of a result are those of rounding. */
    private static final double NOISE = 1e-10;

    /** The same for a deviation, which is held with fewer digits. */
    private static final double COARSE_NOISE = 1e-6;

    private final double[] stated;
    private final double[] covered;

    /** From the stated scores, so that half the memory of a double loses no digit of the result itself. NaN where an iteration is left out. */
    private final float[] deviations;

    private final boolean[] leftOut;

    Sample(double[] stated, double[] covered, int iterations) {
        this.stated = stated;
        this.covered = covered;
        deviations = new float[iterations * Equation.WIDTH];
        leftOut = new boolean[iterations];
    }

    void set(int iteration, double[] scores) {
        for (int k = 0; k < Equation.WIDTH; k++) {
            double deviation = scores[k] - stated[k];
            deviations[iteration * Equation.WIDTH + k] =
                    Math.abs(deviation) <= NOISE * Math.abs(stated[k]) ? 0 : (float) deviation;
        }
    }

    void leaveOut(int iteration) {
        leftOut[iteration] = true;
        Arrays.fill(deviations, iteration * Equation.WIDTH, (iteration + 1) * Equation.WIDTH, Float.NaN);
    }

    double deviation(int iteration, int score) {
        return deviations[iteration * Equation.WIDTH + score];
    }

    boolean deviatesUnlike(Sample other) {
        return !Arrays.equals(deviations, other.deviations);
    }

    int iterations() {
        return leftOut.length;
    }

    /** The score is an indicator's index, or that after the last for the single score. */
    public Interval interval(int score) {
        return Interval.of(
                stated[score], figures(this, iteration -> deviation(iteration, score)), iterations(), covered[score]);
    }

    /** That of this result minus the other's, on the same draws. */
    public Interval differenceFrom(Sample other, int score) {
        return Interval.of(
                stated[score] - other.stated[score],
                figures(other, iteration -> deviation(iteration, score) - other.deviation(iteration, score)),
                iterations(),
                Math.min(covered[score], other.covered[score]));
    }

    /** The share of the iterations in which this result is lower than the other. A tie is not lower. NaN if either is unknown. */
    public double chanceBelow(Sample other, int score) {
        double[] lower = figures(other, iteration -> {
            double own = deviation(iteration, score);
            double theirs = other.deviation(iteration, score);
            double margin = other.stated[score]
                    + theirs
                    - (stated[score] + own)
                    - NOISE * Math.abs(stated[score])
                    - COARSE_NOISE * (Math.abs(own) + Math.abs(theirs));
            return Math.max(0, Math.signum(margin));
        });
        return Arrays.stream(lower).average().orElse(Double.NaN);
    }

    /** For each iteration that neither has left out. */
    private double[] figures(Sample other, IntToDoubleFunction figure) {
        double[] figures = new double[iterations()];
        int size = 0;
        for (int iteration = 0; iteration < figures.length; iteration++) {
            if (!leftOut[iteration] && !other.leftOut[iteration]) {
                figures[size++] = figure.applyAsDouble(iteration);
            }
        }
        return size == figures.length ? figures : Arrays.copyOf(figures, size);
    }
}
