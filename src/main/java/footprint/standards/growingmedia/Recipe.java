package footprint.standards.growingmedia;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The mass balance of one m3 of a mix (5.1.1).
 *
 * @param measured kg per m3, without additives and added water
 */
record Recipe(List<Constituent> constituents, double measured) {
    double theoretical() {
        return constituents.stream()
                .mapToDouble(part -> part.share() * part.density())
                .sum();
    }

    double mixingLoss() {
        return constituents.isEmpty() ? 0 : (measured - theoretical()) / theoretical();
    }

    /** The share that has no data. */
    double unknown() {
        return constituents.stream()
                .filter(part -> !part.hasData())
                .mapToDouble(Constituent::share)
                .sum();
    }

    /** The m3 of a constituent that go into one m3 of the mix. */
    double volume(Constituent part) {
        return part.share() * (1 + mixingLoss());
    }

    /** A constituent's volume, scaled up to make up for the constituents that have no data (5.2.8). */
    double modelled(Constituent part) {
        return part.hasData() ? volume(part) / (1 - unknown()) : 0;
    }

    double sum(ToDoubleFunction<Constituent> perCubicMetre) {
        return constituents.stream()
                .mapToDouble(part -> volume(part) * perCubicMetre.applyAsDouble(part))
                .sum();
    }
}
