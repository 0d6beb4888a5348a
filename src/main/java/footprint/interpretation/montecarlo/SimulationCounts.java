package footprint.interpretation.montecarlo;

import footprint.basics.problem.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * How a simulation went, by each product's single score, or by climate change where that is unknown.
 *
 * @param littleCovered the products of whose result less than half has a stated spread
 * @param needMore those whose limits still move too much
 * @param wasRelinked whether the input had to be linked again in every iteration
 */
public record SimulationCounts(int iterations, int products, int littleCovered, int needMore, boolean wasRelinked) {
    public static final SimulationCounts NONE = new SimulationCounts(0, 0, 0, 0, false);

    public SimulationCounts plus(ProductUncertainty product) {
        Interval main = product.intervals().get(product.mainScore());
        return new SimulationCounts(
                iterations,
                products + 1,
                littleCovered + (main.covered() < Interval.LITTLE ? 1 : 0),
                needMore + (Double.isFinite(main.stated()) && !main.hadEnough() ? 1 : 0),
                wasRelinked);
    }

    public SimulationCounts over(int tried, boolean relinked) {
        return new SimulationCounts(tried, products, littleCovered, needMore, relinked);
    }

    /** For the summary and the report. */
    public List<String> sentences() {
        var sentences = new ArrayList<>(List.of("%s for %s. %s"
                .formatted(
                        Words.count(iterations, "iteration"),
                        Words.count(products, "product"),
                        needMore == 0
                                ? "That was enough for each."
                                : "For %s that was not enough; four times as many halve the error."
                                        .formatted(Words.count(needMore, "product")))));
        if (littleCovered > 0) {
            sentences.add(
                    "For %s, less than half of the result has a stated spread, so the interval is probably too narrow."
                            .formatted(Words.count(littleCovered, "product")));
        }
        return sentences;
    }
}
