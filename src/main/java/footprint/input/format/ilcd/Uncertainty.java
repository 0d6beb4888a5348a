package footprint.input.format.ilcd;

import footprint.basics.problem.Words;
import footprint.basics.process.Distribution;
import footprint.input.xml.Element;
import java.util.Arrays;
import java.util.Optional;

/** Reads the uncertainty of an exchange or a variable. */
final class Uncertainty {
    private Uncertainty() {}

    /**
     * Empty unless the figures make a distribution round the mean.
     *
     * @param noun how the names of its bounds end: "Amount" or "Value"
     */
    static Optional<Distribution> of(Element stated, String noun, double mean) {
        String kind = Words.squash(stated.text("uncertaintyDistributionType"));
        if (kind.isEmpty()) {
            return Optional.empty();
        }
        double min = Ilcd.number(stated.text("minimum" + noun));
        double max = Ilcd.number(stated.text("maximum" + noun));
        double deviation = Ilcd.number(stated.text("relativeStandardDeviation95In"));
        boolean bounded = min <= mean && mean <= max && min < max;
        // openLCA writes the plain standard deviation, where the schema asks for the range of two.
        boolean plain = !stated.attribute("unitId").isEmpty();
        return switch (kind) {
            case "uniform" -> Optional.of(Distribution.uniform(min, max)).filter(any -> bounded);
            case "triangular" -> Optional.of(Distribution.triangular(min, max)).filter(any -> bounded);
            case "lognormal" ->
                first(1, plain ? deviation : Math.sqrt(deviation), bounded ? Math.pow(max / min, 0.25) : Double.NaN)
                        .map(Distribution::lognormal);
            case "normal" ->
                first(0, plain ? deviation : Math.abs(mean) * deviation / 200, bounded ? (max - min) / 4 : Double.NaN)
                        .map(Distribution::normal);
            default -> Optional.empty();
        };
    }

    private static Optional<Double> first(double above, double... candidates) {
        return Arrays.stream(candidates)
                .filter(value -> value > above && Double.isFinite(value))
                .boxed()
                .findFirst();
    }
}
