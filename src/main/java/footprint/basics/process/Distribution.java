package footprint.basics.process;

import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The uncertainty of an amount, in the amount's unit. The amount is a lognormal's median, a normal's mean and a triangular's mode.
 * A figure that the kind does not have is NaN.
 *
 * @param deviation the geometric standard deviation of a lognormal, or the standard deviation of a normal
 */
public record Distribution(Kind kind, double deviation, double min, double max) {
    private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

    public enum Kind {
        LOGNORMAL,
        NORMAL,
        TRIANGULAR,
        UNIFORM
    }

    public static Distribution lognormal(double gsd) {
        return new Distribution(Kind.LOGNORMAL, gsd, Double.NaN, Double.NaN);
    }

    public static Distribution normal(double sd) {
        return new Distribution(Kind.NORMAL, sd, Double.NaN, Double.NaN);
    }

    public static Distribution triangular(double min, double max) {
        return new Distribution(Kind.TRIANGULAR, Double.NaN, min, max);
    }

    public static Distribution uniform(double min, double max) {
        return new Distribution(Kind.UNIFORM, Double.NaN, min, max);
    }

    /** Whether it is a distribution that this amount can be the centre of. */
    public boolean fits(double amount) {
        return switch (kind) {
            case LOGNORMAL -> deviation >= 1 && Double.isFinite(deviation);
            case NORMAL -> deviation >= 0 && Double.isFinite(deviation);
            case TRIANGULAR, UNIFORM -> min <= amount && amount <= max && Double.isFinite(max - min);
        };
    }

    /** The value below which this share of the draws lies. The share is above 0 and below 1. */
    public double quantile(double amount, double share) {
        return switch (kind) {
            case LOGNORMAL -> amount * Math.exp(Math.log(deviation) * STANDARD.inverseCumulativeProbability(share));
            case NORMAL -> amount + deviation * STANDARD.inverseCumulativeProbability(share);
            case UNIFORM -> min + share * (max - min);
            case TRIANGULAR ->
                share * (max - min) < amount - min
                        ? min + Math.sqrt(share * (max - min) * (amount - min))
                        : max - Math.sqrt((1 - share) * (max - min) * (max - amount));
        };
    }

    public double variance(double amount) {
        return switch (kind) {
            case LOGNORMAL -> {
                double growth = Math.exp(Math.pow(Math.log(deviation), 2));
                yield amount * amount * growth * (growth - 1);
            }
            case NORMAL -> deviation * deviation;
            case UNIFORM -> (max - min) * (max - min) / 12;
            case TRIANGULAR -> ((max - min) * (max - min) - (amount - min) * (max - amount)) / 18;
        };
    }

    /** The same for the amount times a factor, as when its unit is converted. */
    public Distribution times(double factor) {
        return new Distribution(
                kind,
                kind == Kind.NORMAL ? deviation * Math.abs(factor) : deviation,
                Math.min(min * factor, max * factor),
                Math.max(min * factor, max * factor));
    }
}
