package footprint.inventory.system;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects messages and figures that matter only if a result uses certain nodes, which is not known until linking
 * ends.
 */
public final class IfUsed<T> {
    private final List<Conditional<T>> all = new ArrayList<>();

    private record Conditional<T>(T value, @Nullable List<Node> nodes, int standards) {}

    /** Adds one that matters whatever is used. */
    public void always(T value) {
        all.add(new Conditional<>(value, null, Exchange.EVERY));
    }

    public void add(T value, Node node) {
        add(value, List.of(node), Exchange.EVERY);
    }

    /** Adds one that matters if any of the nodes counts under any of the standards with these bits. */
    public void add(T value, List<Node> nodes, int standards) {
        all.add(new Conditional<>(value, nodes, standards));
    }

    /** Those whose nodes are used, in the order in which they were added. */
    public List<T> thatMatter(UseMarks use) {
        return all.stream()
                .filter(each -> each.nodes == null
                        || each.nodes.stream().anyMatch(node -> use.isUsedUnder(node, each.standards)))
                .map(Conditional::value)
                .toList();
    }
}
