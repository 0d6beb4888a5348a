package footprint.interpretation.montecarlo;

import footprint.inventory.SharedSystem;
import footprint.inventory.scenario.LinkedInput;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The equations of some products in one linking of the input.
 *
 * @param products by their keys
 */
record LinkedEquations(Map<String, Equation> products, SupplyChains chains, SharedSystem system) {
    /** Links the products a few at a time. The function gives the uncertain rows of an activity. */
    static LinkedEquations of(
            LinkedInput input,
            List<String> keys,
            Function<String, List<RowFigure>> rows,
            Function<SharedSystem, SupplyChains> chains) {
        var products = new LinkedHashMap<String, Equation>();
        LinkedInput.inParts(
                        keys,
                        part -> input.products(part).stream()
                                .map(product -> SupplyChains.of(
                                        product, rows.apply(product.studied().key())))
                                .toList())
                .forEach(equation -> products.put(equation.activity(), equation));
        return new LinkedEquations(products, chains.apply(input.system()), input.system());
    }
}
