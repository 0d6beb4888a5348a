package footprint.basics.process;

/**
 * The uncertainty of an amount, in the amount's unit. The amount is a lognormal's median, a normal's mean and a triangular's mode.
 * A figure that the kind does not have is NaN.
 *
 * @param deviation the geometric standard deviation of a lognormal, or the standard deviation of a normal
 */
public record Distribution(Kind kind, double deviation, double min, double max) {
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

    /** The same for the amount times a factor, as when its unit is converted. */
    public Distribution times(double factor) {
        return new Distribution(
                kind,
                kind == Kind.NORMAL ? deviation * Math.abs(factor) : deviation,
                Math.min(min * factor, max * factor),
                Math.max(min * factor, max * factor));
    }
}
