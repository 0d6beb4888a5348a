package footprint.impact.solve;

import footprint.input.rows.InputRow;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import footprint.inventory.system.StudiedProduct;
import footprint.inventory.system.UnitBasis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A final demand: amounts of several nodes, such as a year's sales, that get one result under a name of their own. */
public record FinalDemand(InputRow.Product name, List<Term> terms, DataFlags flags, int year, UnitBasis basis)
        implements Calculable {
    public FinalDemand(InputRow.Product name, List<Term> terms, DataFlags flags, int year) {
        this(name, terms, flags, year, UnitBasis.SOLD);
    }

    /**
     * An amount of one node, routed into the final demand's buckets.
     *
     * @param variant the solution to take it from; null for the leading one
     */
    public record Term(
            Node node,
            double amount,
            StageRouting routing,
            Solutions.@Nullable Variant variant,
            @Nullable InputRow origin) {
        public Solution within(Solutions solutions) {
            return variant == null ? solutions.leading() : solutions.of(variant);
        }

        /**
         * Calls the action for each of the node's buckets that the routing passes on, with the bucket that it goes to.
         */
        public void each(Solution solution, BiConsumer<StageImpact, StageBucket> action) {
            for (StageImpact impact : solution.stageImpactsOf(node)) {
                routing.moves().stream()
                        .filter(move -> move.from() == impact.bucket())
                        .forEach(move -> action.accept(impact, move.to()));
            }
        }
    }

    /** A term for an amount of a product, with all the stages of its own result. */
    public static Term whole(StudiedProduct product, double amount, @Nullable InputRow origin) {
        return new Term(
                product.node(),
                amount,
                product.product().isIntermediate() ? StageRouting.UP_TO_CUSTOMER : StageRouting.WHOLE_LIFE,
                Solutions.Variant.of(product.product()),
                origin);
    }

    @Override
    public Result in(Solutions solutions) {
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
        var byBucket = new EnumMap<StageBucket, List<StageImpact.Link>>(StageBucket.class);
        brought.forEach(
                links -> links.forEach(link -> byBucket.computeIfAbsent(link.getKey(), bucket -> new ArrayList<>())
                        .add(link.getValue())));
        Node node = Node.ofFinalDemand(name, flags);
        var stageImpacts = new ArrayList<StageImpact>();
        byBucket.forEach((bucket, links) -> {
            var impact = new StageImpact(node, bucket);
            impact.links = Collections.unmodifiableList(links);
            impact.sumUp();
            stageImpacts.add(impact);
        });
        return Result.of(
                new StudiedProduct(name, node, node, 1, basis, List.of(), "", year),
                List.copyOf(stageImpacts),
                solutions.leading());
    }
}
