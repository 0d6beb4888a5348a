package footprint.interpretation.montecarlo;

import footprint.basics.method.Indicator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the iterations say of one product's scores, which are the indicators and then the single score.
 *
 * @param scenario "" for the baseline
 * @param chancesLower for each score, the chance that it is lower than the baseline's; NaN for the baseline itself
 */
public record ProductUncertainty(String product, String scenario, List<Interval> intervals, double[] chancesLower) {
    /** The baseline's sample is null for the baseline itself, and where that is withheld. */
    public static ProductUncertainty of(String product, String scenario, Sample sample, @Nullable Sample baseline) {
        return new ProductUncertainty(
                product,
                scenario,
                IntStream.range(0, Equation.WIDTH).mapToObj(sample::interval).toList(),
                IntStream.range(0, Equation.WIDTH)
                        .mapToDouble(score -> baseline == null ? Double.NaN : sample.chanceBelow(baseline, score))
                        .toArray());
    }

    /** The single score, or climate change where that is unknown. */
    public int mainScore() {
        return intervals.get(Indicator.COUNT).isKnown() ? Indicator.COUNT : Indicator.CLIMATE_CHANGE.ordinal();
    }
}
