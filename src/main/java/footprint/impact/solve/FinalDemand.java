package footprint.impact.solve;

import footprint.input.rows.InputRow;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A sum of amounts of other nodes, such as a year's sales, under a name of its own. */
public record FinalDemand(InputRow.Product name, List<Term> terms, DataFlags flags, int year) implements Calculable {
    /**
     * So much of a node's slots, booked in the blend's.
     *
     * @param variant null for the one of what belongs to no product
     */
    public record Term(
            Node node,
            double amount,
            StageRouting routing,
            Solutions.@Nullable Variant variant,
            @Nullable InputRow origin) {
        public Solution within(Solutions solutions) {
            return variant == null ? solutions.standard() : solutions.of(variant);
        }

        /** Hands over each account that it brings, with the slot that this goes to. */
        public void each(Solution solution, BiConsumer<StageImpact, StageBucket> action) {
            for (StageImpact impact : solution.stageImpactsOf(node)) {
                routing.moves().stream()
                        .filter(move -> move.from() == impact.bucket())
                        .forEach(move -> action.accept(impact, move.to()));
            }
        }
    }

    /** All that counts in a product's own result. */
    public static Term whole(ProductSystem.StudiedProduct product, double amount, @Nullable InputRow origin) {
        return new Term(
                product.node(),
                amount,
                product.product().isIntermediate() ? StageRouting.UP_TO_CUSTOMER : StageRouting.WHOLE_LIFE,
                Solutions.Variant.of(product.product()),
                origin);
    }

    @Override
    public Result in(Solutions solutions) {
        var node = new Node(Node.Kind.BLEND, name.id(), name.idCell(), name.measure());
        node.flag(flags);
        if (name.isIntermediate()) {
            node.endAtCustomer();
        }
        var stageImpacts = new EnumMap<StageBucket, StageImpact>(StageBucket.class);
        List<List<Map.Entry<StageBucket, StageImpact.Link>>> brought = terms.parallelStream()
                .map(term -> {
                    var links = new ArrayList<Map.Entry<StageBucket, StageImpact.Link>>();
                    var exchange = new Exchange(term.node, term.amount, term.routing, term.origin);
                    term.each(
                            term.within(solutions),
                            (impact, bucket) -> links.add(Map.entry(bucket, new StageImpact.Link(exchange, impact))));
                    return List.copyOf(links);
                })
                .toList();
        brought.forEach(links -> links.forEach(link -> {
            StageImpact impact = stageImpacts.computeIfAbsent(link.getKey(), bucket -> new StageImpact(node, bucket));
            impact.links.add(link.getValue());
            impact.add(link.getValue());
        }));
        return Result.of(
                new ProductSystem.StudiedProduct(name, node, node, 1, Set.of(), "", year),
                List.copyOf(stageImpacts.values()),
                solutions.standard());
    }
}
