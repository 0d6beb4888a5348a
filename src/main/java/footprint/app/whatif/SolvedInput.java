package footprint.app.whatif;

import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.inventory.InventoryModel;
import footprint.inventory.scenario.LinkedInput;
import footprint.inventory.system.StudiedProduct;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Gives the results of any products under one version of the input. Any thread may use it. */
final class SolvedInput {
    final LinkedInput linked;
    private final Map<InventoryModel, Solutions> solutions = new IdentityHashMap<>();

    /** @param consumed how many reference amounts a year's sales give; NaN with no sales */
    record Calculated(Result result, double consumed) {}

    SolvedInput(LinkedInput linked) {
        this.linked = linked;
    }

    synchronized void put(InventoryModel model, Solutions known) {
        solutions.put(model, known);
    }

    synchronized Solutions solutionsOf(InventoryModel model) {
        return solutions.computeIfAbsent(model, key -> Solutions.of(model.system()));
    }

    /** In the order of the keys. */
    List<Calculated> results(List<String> keys) {
        return linked.products(keys).stream()
                .map(product -> {
                    StudiedProduct studied = product.studied();
                    return new Calculated(
                            solutionsOf(product.model()).calculate(studied),
                            product.sold() * studied.yield() / studied.product().referenceAmount());
                })
                .toList();
    }
}
