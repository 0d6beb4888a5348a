package footprint.app.whatif;

import static java.util.Objects.requireNonNull;

import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.inventory.InventoryModel;
import footprint.inventory.scenario.LinkedInput;
import footprint.inventory.system.StudiedProduct;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Gives the results of any products under one version of the input. Any thread may use it. */
final class SolvedInput {
    private static final int PARTS_OF_MEMORY = 5;

    /** About that of a full life cycle with 30 rows. */
    private static final int BYTES_A_PRODUCT = 30_000;

    final LinkedInput linked;
    private final Map<InventoryModel, Solutions> solutions = new IdentityHashMap<>();

    /** Those that were linked before, up to so many. */
    private final Map<String, LinkedInput.Product> held = new ConcurrentHashMap<>();

    private volatile long mostHeld;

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

    /** From now on it keeps the products that it links, as far as a part of the memory allows, so that further scenarios need not link them again. */
    void hold() {
        mostHeld = Runtime.getRuntime().maxMemory() / PARTS_OF_MEMORY / BYTES_A_PRODUCT;
    }

    void letGo() {
        mostHeld = 0;
        held.clear();
    }

    /** In the order of the keys. */
    List<Calculated> results(List<String> keys) {
        var products = new HashMap<String, LinkedInput.Product>();
        keys.forEach(key -> Optional.ofNullable(held.get(key)).ifPresent(product -> products.put(key, product)));
        linked.products(keys.stream().filter(key -> !products.containsKey(key)).toList())
                .forEach(product -> products.put(product.studied().key(), product));
        if (held.size() < mostHeld) {
            held.putAll(products);
        }
        return keys.stream()
                .map(key -> requireNonNull(products.get(key)))
                .map(product -> {
                    StudiedProduct studied = product.studied();
                    return new Calculated(
                            solutionsOf(product.model()).calculate(studied),
                            product.sold() * studied.yield() / studied.product().referenceAmount());
                })
                .toList();
    }
}
