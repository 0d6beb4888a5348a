package footprint.impact.solve;

import footprint.inventory.system.ProductSystem;

/** A product, a group or the organisation: something that has a result in any variant of the network. */
public interface Calculable {
    Result in(Solutions solutions);

    static Calculable of(ProductSystem.StudiedProduct product) {
        return solutions -> solutions.calculate(product);
    }
}
