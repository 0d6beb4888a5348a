package footprint.inventory.system;

import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** Finds out whether an item rests on company data, or is only a secondary dataset under another name. */
public final class SecondaryData {
    private SecondaryData() {}

    /**
     * The first dataset that supplies some of the item in place of a maker, through the supply table or as an
     * activity's sole input.
     */
    public static Optional<Node> partly(Node node) {
        return secondary(node, false);
    }

    /** The first such dataset, but only if none of the item's sources has company data. */
    public static Optional<Node> wholly(Node node) {
        return secondary(node, true);
    }

    private static Optional<Node> secondary(Node start, boolean wholly) {
        Node first = null;
        var seen = new HashSet<Node>();
        for (var open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
            Node node = open.remove();
            List<Node> sources = sourcesOf(node);
            if (node.kind() == Node.Kind.DATASET) {
                first = first == null ? node : first;
            } else if (wholly
                    && (sources.isEmpty()
                            || node.soleInput() == null
                                    && node.kindsOfExchange().stream()
                                            .anyMatch(exchange -> exchange.origin() instanceof ExchangeRow))) {
                return Optional.empty();
            }
            sources.stream().filter(seen::add).forEach(open::add);
        }
        return Optional.ofNullable(first);
    }

    private static List<Node> sourcesOf(Node node) {
        Node sole = node.soleInput();
        if (sole != null) {
            return List.of(sole);
        }
        var sources = new ArrayList<Exchange>(0);
        for (Exchange exchange : node.kind() == Node.Kind.ITEM || node.kind() == Node.Kind.MATERIAL
                ? node.kindsOfExchange()
                : List.<Exchange>of()) {
            Node.Kind kind = exchange.target().kind();
            boolean isSource = node.kind() == Node.Kind.MATERIAL
                    ? kind != Node.Kind.MATERIAL && kind != Node.Kind.NOTE
                    : exchange.origin() instanceof InputRow.Supply
                            || kind == Node.Kind.OUTPUT
                            || kind == Node.Kind.RECIPE;
            if (isSource && exchange.amount() != 0) {
                sources.add(exchange);
            }
        }
        // The largest comes first, whether or not the node's exchanges have been sorted yet.
        return sources.isEmpty()
                ? List.of()
                : sources.stream()
                        .sorted(Comparator.comparingDouble((Exchange source) -> -source.amount())
                                .thenComparing(Exchange::target, Node.ORDER))
                        .map(Exchange::target)
                        .toList();
    }
}
