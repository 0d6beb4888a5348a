package footprint.basics.method;

/** The four criteria of data quality, from 1 (best) to 5 (PEF method, 4.6.5). NaN is unknown. */
public record Ratings(double technology, double geography, double time, double precision) {
    public static final Ratings UNKNOWN = new Ratings(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    public static final Ratings ZERO = new Ratings(0, 0, 0, 0);

    public static final Ratings BEST = new Ratings(1, 1, 1, 1);

    /** The data quality rating (DQR): the mean of the four criteria (Equation 19). */
    public double overall() {
        return (technology + geography + time + precision) / 4;
    }

    public boolean isUnknown() {
        return Double.isNaN(technology) && Double.isNaN(geography) && Double.isNaN(time) && Double.isNaN(precision);
    }

    public double[] all() {
        return new double[] {technology, geography, time, precision};
    }

    public Ratings plus(double weight, Ratings other) {
        return new Ratings(
                technology + weight * other.technology,
                geography + weight * other.geography,
                time + weight * other.time,
                precision + weight * other.precision);
    }

    /** These ratings, with each unknown one taken from the other. */
    public Ratings orElse(Ratings other) {
        return new Ratings(
                known(technology, other.technology),
                known(geography, other.geography),
                known(time, other.time),
                known(precision, other.precision));
    }

    /** The worse of the two in each criterion. Unknown is worst. */
    public Ratings worse(Ratings other) {
        return new Ratings(
                Math.max(technology, other.technology),
                Math.max(geography, other.geography),
                Math.max(time, other.time),
                Math.max(precision, other.precision));
    }

    private static double known(double one, double other) {
        return Double.isNaN(one) ? other : one;
    }

    /** Compares with a tolerance, since a mean of equal ratings may exceed them by a rounding error. */
    public static boolean atMost(double rating, double limit) {
        return rating <= limit + 1e-9;
    }

    /** The quality level of the DQR, in the words of Table 22. */
    public String level() {
        double dqr = overall();
        if (Double.isNaN(dqr)) {
            return "unknown";
        }
        if (atMost(dqr, 1.5)) {
            return "excellent";
        }
        if (atMost(dqr, 2)) {
            return "very good";
        }
        if (atMost(dqr, 3)) {
            return "good";
        }
        return atMost(dqr, 4) ? "fair" : "poor";
    }
}
