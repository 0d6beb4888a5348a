package footprint.basics.method;

import java.util.Arrays;

/** Arithmetic on arrays of scores, in the order of the indicators. */
public final class Scores {
    private Scores() {}

    public static double[] zero() {
        return new double[Indicator.COUNT];
    }

    public static double[] unknown() {
        double[] scores = zero();
        Arrays.fill(scores, Double.NaN);
        return scores;
    }

    public static void add(double[] sum, double amount, double[] perUnit) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += amount * perUnit[i];
        }
    }

    public static double[] times(double amount, double[] perUnit) {
        double[] product = zero();
        add(product, amount, perUnit);
        return product;
    }

    public static double[] sum(double[] one, double[] other) {
        double[] sum = one.clone();
        add(sum, 1, other);
        return sum;
    }

    public static boolean isZero(double[] scores) {
        for (double score : scores) {
            if (score != 0) {
                return false;
            }
        }
        return true;
    }
}
