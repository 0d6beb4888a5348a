package footprint.output.report;

import footprint.input.rows.InputRow;
import footprint.interpretation.contribution.Contributor;
import footprint.interpretation.contribution.ForegroundDemand;
import footprint.inventory.system.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The names in a study report. Suppliers are numbered, and only the confidential annex says who is who.
 *
 * @param isPublic whether the tables of processes stand in the report too, and not in its annex alone
 */
record Aliases(Map<String, String> suppliers, List<Node> consumers, boolean isPublic) {
    /** The kinds of node whose names may be shown. The name of any other may give away a supplier. */
    private static final Set<Node.Kind> PUBLIC = Set.of(Node.Kind.DATASET, Node.Kind.MATERIAL, Node.Kind.FLOW);

    static Aliases of(ForegroundDemand demand, boolean isPublic) {
        List<Node> consumers = demand.uses().stream()
                .filter(use -> use.exchange().origin() instanceof InputRow.WithAttributes)
                .map(ForegroundDemand.Use::consumer)
                .filter(node -> node.kind() != Node.Kind.DELIVERED && node.kind() != Node.Kind.BLEND)
                .distinct()
                .sorted(Node.ORDER)
                .toList();
        var suppliers = new LinkedHashMap<String, String>();
        consumers.stream()
                .filter(node -> !node.isOwn())
                .forEach(node -> suppliers.putIfAbsent(node.name(), "supplier " + (suppliers.size() + 1)));
        return new Aliases(suppliers, consumers, isPublic);
    }

    String of(Node node) {
        return isPublic ? inPublic(node) : node.name();
    }

    String inPublic(Node node) {
        if (node.isOwn() || PUBLIC.contains(node.kind())) {
            return node.name();
        }
        return node.kind() == Node.Kind.ITEM
                ? "an item with company data"
                : suppliers.getOrDefault(node.name(), "a supplier");
    }

    String of(Contributor process) {
        return process.isDataset() ? process.name() : "direct emissions of " + of(process.node());
    }
}
