package footprint.inventory;

import footprint.inventory.system.CutOff;
import footprint.inventory.system.Node;
import footprint.inventory.system.StudiedProduct;
import footprint.inventory.system.Untransported;
import footprint.standards.api.Disclosure;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The leaf products of one shard, linked to the shared system.
 *
 * @param disclosure it lists only the defaults that their own rows have called for
 * @param counted what each of their items buys without transport
 * @param names the keys of the ids and names that their rows looked up, unless those found a node of the next list
 * @param taken the shared nodes that they take or name
 * @param unserved the keys of those that need something that the shared system lacks. If there are any, none can be calculated
 */
public record LinkedLeaves(
        List<Leaf> leaves,
        Disclosure disclosure,
        List<CutOff> cutOffs,
        Map<Node, Untransported> counted,
        Set<String> names,
        List<Node> taken,
        Set<String> unserved) {
    public static final LinkedLeaves NONE = new LinkedLeaves(
            List.of(),
            new Disclosure(Set.of(), List.of(), List.of(), Map.of(), Map.of(), Map.of()),
            List.of(),
            Map.of(),
            Set.of(),
            List.of(),
            Set.of());

    /**
     * One of them.
     *
     * @param sold in the product's own unit
     * @param sideEffects those that no leaf before it in the shard has; see {@link SideEffects}
     */
    public record Leaf(StudiedProduct studied, double sold, List<Long> sideEffects) {}
}
