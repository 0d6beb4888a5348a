package footprint.interpretation.uncertainty;

import footprint.basics.method.Indicator;
import java.util.List;
import java.util.stream.IntStream;

/** The variables and cells that matter most to each of a product's scores, which are the indicators and then the single score. */
public record ProductInfluences(String product, List<List<Influence>> byScore) {
    public static ProductInfluences of(String product, List<Influence> all) {
        return new ProductInfluences(
                product,
                IntStream.rangeClosed(0, Indicator.COUNT)
                        .mapToObj(score -> Influence.leading(all, score))
                        .toList());
    }
}
