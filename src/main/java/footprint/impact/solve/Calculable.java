package footprint.impact.solve;

import footprint.inventory.system.StudiedProduct;

/** A product, a group or the organisation: something that has a result in any variant of the network. */
public interface Calculable {
    Result in(Solutions solutions);

    static Calculable of(StudiedProduct product) {
        return solutions -> solutions.calculate(product);
    }
}
