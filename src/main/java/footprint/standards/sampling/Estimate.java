package footprint.standards.sampling;

import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;

/** A stratified ratio estimate and half the width of its 95% confidence interval, which is NaN where none can be given. */
public record Estimate(double value, double margin, double standardError) {
    public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    /** A respondent's output and its burden per unit of that. */
    public record Answer(double output, double perUnit) {}

    public record Part(double weight, int sites, List<Answer> answers) {
        /** One answer shows no spread, unless it is the only site. */
        public boolean allowsInterval() {
            return answers.size() > 1 || answers.size() == sites;
        }
    }

    /** The variance has the finite population correction, and Satterthwaite's degrees of freedom. */
    public static Estimate of(List<Part> strata) {
        double value = 0;
        double variance = 0;
        double spread = 0;
        for (Part stratum : strata) {
            int n = stratum.answers.size();
            double output = stratum.answers.stream().mapToDouble(Answer::output).sum();
            double ratio = stratum.answers.stream()
                            .mapToDouble(answer -> answer.output * answer.perUnit)
                            .sum()
                    / output;
            value += stratum.weight * ratio;
            if (n < stratum.sites) {
                double residuals = stratum.answers.stream()
                                .mapToDouble(answer -> Math.pow(answer.output * (answer.perUnit - ratio), 2))
                                .sum()
                        / (n - 1);
                double part = Math.pow(stratum.weight, 2)
                        * (1 - (double) n / stratum.sites)
                        * residuals
                        / (n * Math.pow(output / n, 2));
                variance += part;
                spread += part * part / (n - 1);
            }
        }
        if (!strata.stream().allMatch(Part::allowsInterval) || !Double.isFinite(value)) {
            return new Estimate(value, Double.NaN, Double.NaN);
        }
        return new Estimate(
                value,
                spread == 0
                        ? 0
                        : TDistribution.of(variance * variance / spread).inverseCumulativeProbability(0.975)
                                * Math.sqrt(variance),
                Math.sqrt(variance));
    }
}
