package footprint.interpretation.montecarlo;

import static java.util.Objects.requireNonNull;

import footprint.interpretation.uncertainty.Influence;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The samples of the products that were simulated together. Any thread may use it. */
public final class Samples {
    private final Map<String, Sample> samples;
    private final Map<String, NumberedEquation> equations;
    private final Supplier<VarianceShares> shares;
    private final boolean isLinear;

    Samples(
            Map<String, Sample> samples,
            Map<String, NumberedEquation> equations,
            Supplier<VarianceShares> shares,
            boolean isLinear) {
        this.samples = samples;
        this.equations = equations;
        this.shares = shares;
        this.isLinear = isLinear;
    }

    /** Empty for a product that is withheld. */
    public Optional<Sample> of(String product) {
        return Optional.ofNullable(samples.get(product));
    }

    /** Whether any iteration gives the product another result. */
    public boolean differFrom(Samples other, String product) {
        return of(product)
                .flatMap(own -> other.of(product).map(own::deviatesUnlike))
                .orElse(false);
    }

    /** The figures that account for the variance of a product's result. */
    public List<Influence> influencesOn(String product) {
        return of(product)
                .map(sample -> shares.get().of(requireNonNull(equations.get(product)), sample))
                .orElse(List.of());
    }

    /** Whether the input had to be linked again in every iteration. */
    public boolean wasRelinked() {
        return !isLinear;
    }
}
