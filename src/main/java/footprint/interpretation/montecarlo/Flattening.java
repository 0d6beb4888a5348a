package footprint.interpretation.montecarlo;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.input.rows.ExchangeRow;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import footprint.inventory.system.StudiedProduct;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns a node's exchanges into amounts of shared suppliers. It also takes each exchange to be in proportion to the row that it
 * comes from, or whose purchase it carries. That is only a guess, which {@link Linearisation} checks.
 */
final class Flattening {
    private final long variant;
    private final List<RowFigure> figures;
    private final SparseVector.Builder amounts = new SparseVector.Builder();
    private final Map<ExchangeRow, SparseVector.Builder> byRow = new HashMap<>();
    private @Nullable Cell error;

    Flattening(long variant, List<RowFigure> figures) {
        this.variant = variant;
        this.figures = figures;
        figures.forEach(figure -> byRow.put(figure.row(), new SparseVector.Builder()));
    }

    /** Adds one unit of a product, through any nodes of its own. */
    void addProduct(StudiedProduct product) {
        Node node = product.node();
        double[] weights = StageBucket.ALL.stream()
                .mapToDouble(bucket -> node.has(bucket.stage()) && node.holds(bucket)
                        ? product.product().referenceAmount()
                        : 0)
                .toArray();
        if (node.isShared()) {
            StageBucket.ALL.stream()
                    .filter(bucket -> weights[bucket.ordinal()] != 0)
                    .forEach(bucket -> amounts.add(Position.of(node, bucket, variant), weights[bucket.ordinal()]));
        } else {
            add(node, weights);
        }
    }

    /** Adds so much of each of the node's buckets. */
    void add(Node node, double[] weights) {
        error = error == null ? node.flags().error() : error;
        Map<String, List<Exchange>> purchases = purchasesOf(node);
        var ofOwnNodes = new LinkedHashMap<Node, double[]>(2);
        for (Exchange exchange : node.exchanges()) {
            double amount = Position.amountOf(exchange, variant);
            Node target = exchange.target();
            for (StageRouting.Move move : amount == 0
                    ? List.<StageRouting.Move>of()
                    : exchange.routing().movesFrom(target)) {
                double units = amount * weights[move.to().ordinal()];
                if (units == 0 || !target.holds(move.from()) || !node.holds(move.to())) {
                    continue;
                }
                if (target.isShared()) {
                    long key = Position.of(target, move.from(), variant);
                    amounts.add(key, units);
                    guess(exchange, key, units, purchases);
                } else {
                    ofOwnNodes
                            .computeIfAbsent(target, own -> new double[weights.length])[
                            move.from().ordinal()] += units;
                }
            }
        }
        ofOwnNodes.forEach(this::add);
    }

    /** The exchanges of the rows that may need transport, by the ids of their items. */
    private Map<String, List<Exchange>> purchasesOf(Node node) {
        return figures.isEmpty()
                ? Map.of()
                : node.exchanges().stream()
                        .filter(exchange -> exchange.origin() instanceof ExchangeRow row
                                && row.stage().isUpToGate())
                        .collect(Collectors.groupingBy(
                                exchange -> exchange.target().id()));
    }

    private void guess(Exchange exchange, long key, double units, Map<String, List<Exchange>> purchases) {
        Basis basis = exchange.basis();
        if (figures.isEmpty() || exchange.origin() instanceof ExchangeRow || basis == null) {
            attribute(exchange, key, units);
            return;
        }
        List<Exchange> carried = purchases.getOrDefault(basis.item(), List.of());
        double all = 0;
        for (Exchange purchase : carried) {
            all += purchase.amount();
        }
        for (Exchange purchase : all == 0 ? List.<Exchange>of() : carried) {
            attribute(purchase, key, units * purchase.amount() / all);
        }
    }

    private void attribute(Exchange exchange, long key, double units) {
        if (!figures.isEmpty() && exchange.origin() instanceof ExchangeRow row && byRow.containsKey(row)) {
            byRow.get(row).add(key, units / row.amount());
        }
    }

    SparseVector amounts() {
        return amounts.build();
    }

    /** One for each figure, in their order. */
    List<Equation.Term> terms() {
        return figures.stream()
                .map(figure -> new Equation.Term(
                        figure, requireNonNull(byRow.get(figure.row())).build()))
                .toList();
    }

    @Nullable
    Cell error() {
        return error;
    }
}
