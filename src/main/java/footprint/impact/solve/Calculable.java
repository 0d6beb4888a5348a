package footprint.impact.solve;

import footprint.inventory.system.StudiedProduct;

/** Something that has a result in any solution of the product system: a product, a group or the organisation. */
public interface Calculable {
    Result in(Solutions solutions);

    static Calculable of(StudiedProduct product) {
        return solutions -> solutions.calculate(product);
    }
}
