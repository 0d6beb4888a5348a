package footprint.inventory.scenario;

import static java.util.Objects.requireNonNull;

import footprint.inventory.GrowingSystem;
import footprint.inventory.InventoryModel;
import footprint.inventory.LinkedLeaves;
import footprint.inventory.SharedSystem;
import footprint.inventory.sites.Sales;
import footprint.inventory.system.StudiedProduct;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One version of the input, linked but for its leaf products, which are linked when they are asked for. Any thread may use it. */
public final class LinkedInput {
    /** So many leaf products are linked together. */
    private static final int AT_ONCE = 100;

    private final GrowingSystem<Shared> growing;
    private final Function<Predicate<String>, SharedSystem> linking;

    private record Shared(SharedSystem system, Map<String, StudiedProduct> products) {
        static Shared of(SharedSystem system) {
            return new Shared(
                    system,
                    system.model().system().products().stream()
                            .collect(Collectors.toMap(StudiedProduct::key, Function.identity())));
        }
    }

    /**
     * A product, and the model whose shared nodes it takes.
     *
     * @param sold in its own unit; NaN if the sales table has none
     */
    public record Product(StudiedProduct studied, InventoryModel model, double sold) {}

    /** The function links the input again, with those leaves in the shared system whose keys pass a test. */
    LinkedInput(SharedSystem first, Function<Predicate<String>, SharedSystem> linking) {
        this.linking = linking;
        growing = new GrowingSystem<>(Shared.of(first), isKept -> Shared.of(linking.apply(isKept)));
    }

    /** It has all that the products take that were asked for so far. */
    public SharedSystem system() {
        return growing.current().system;
    }

    /** The model with these products in it, and so with their problems. */
    public InventoryModel modelWith(Predicate<String> keys) {
        return system().leaves().stream().noneMatch(keys)
                ? system().model()
                : linking.apply(keys).model();
    }

    /** Hands the keys to the function a few at a time, on all cores, and returns what it makes of them in order. */
    public static <T> List<T> inParts(List<String> keys, Function<List<String>, List<T>> work) {
        return IntStream.range(0, (keys.size() + AT_ONCE - 1) / AT_ONCE)
                .parallel()
                .mapToObj(part -> work.apply(keys.subList(part * AT_ONCE, Math.min(keys.size(), (part + 1) * AT_ONCE))))
                .toList()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** In the order of the keys, which must be those of products. */
    public List<Product> products(List<String> keys) {
        GrowingSystem.Linked<Shared> linked = growing.link(shared -> shared.system.link(keys.stream()
                .filter(shared.system.leaves()::contains)
                .map(shared.system::rowsOf)
                .toList()));
        InventoryModel model = linked.system().system.model();
        Map<String, LinkedLeaves.Leaf> leaves = linked.leaves().leaves().stream()
                .collect(Collectors.toMap(leaf -> leaf.studied().key(), Function.identity()));
        Sales sales = model.operations().sales();
        return keys.stream()
                .map(key -> new Product(
                        leaves.containsKey(key)
                                ? leaves.get(key).studied()
                                : requireNonNull(linked.system().products.get(key)),
                        model,
                        sales.of(key).isEmpty() ? Double.NaN : sales.sum(key, Sales.Quantities::sold)))
                .toList();
    }
}
