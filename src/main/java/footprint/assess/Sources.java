package footprint.assess;

import footprint.ledger.Entry;
import footprint.network.Line;
import footprint.network.Node;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells an item that is made by company data throughout from one that is taken from a dataset, wholly or in part. */
final class Sources {
    private Sources() {}

    /** The first dataset or material that the supply table, or a lone row, puts in the place of a maker. */
    static Optional<Node> secondary(Node node) {
        return Optional.ofNullable(secondary(node, new HashSet<>()));
    }

    private static @Nullable Node secondary(Node node, Set<Node> seen) {
        if (node.kind() == Node.Kind.DATASET || node.kind() == Node.Kind.MATERIAL) {
            return node;
        }
        if (node.standIn() != null || node.kind() != Node.Kind.ITEM) {
            return node.standIn();
        }
        for (Line line : node.lines()) {
            boolean isSource = line.origin() instanceof Entry.Source
                    || line.target().kind() == Node.Kind.OUTPUT
                    || line.target().kind() == Node.Kind.RECIPE;
            Node found =
                    isSource && line.amount() != 0 && seen.add(line.target()) ? secondary(line.target(), seen) : null;
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
