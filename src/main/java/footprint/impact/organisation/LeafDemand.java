package footprint.impact.organisation;

import footprint.basics.method.Ratings;
import footprint.impact.solve.FinalDemand;
import footprint.impact.solve.Solutions;
import footprint.input.rows.InputRow;
import footprint.input.table.Header;
import footprint.input.table.Table;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import footprint.inventory.system.StudiedProduct;
import footprint.inventory.system.UnitBasis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** The summed demands of all shards, added up. It is filled in first, and then only read. */
public final class LeafDemand {
    private static final Header NO_ROW = new Header(Table.SUPPLY, "", "", 0, Map.of());
    private final Map<Kind, Integer> numbers = new HashMap<>();
    private final List<Kind> kinds = new ArrayList<>();
    private final Map<String, Map<Solutions.Variant, SparseSum>> sums = new HashMap<>();
    private final Map<String, DataFlags> flags = new HashMap<>();
    private final Map<String, UnitBasis> bases = new HashMap<>();
    private final Set<String> products = new HashSet<>();

    private record Kind(long node, int route, Ratings fit) {
        @Override
        public int hashCode() {
            return Long.hashCode(node) + route;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Kind that && node == that.node && route == that.route && fit.equals(that.fit);
        }
    }

    /** The keys are those of the products that its sums stand for. */
    public void add(SummedDemand shard, List<String> keys) {
        int routes = SummedDemand.BUCKETS * SummedDemand.BUCKETS;
        int[] known = new int[shard.nodes().length];
        Arrays.setAll(
                known,
                i -> numbers.computeIfAbsent(
                        new Kind(
                                shard.nodes()[i],
                                shard.routes()[i] % routes,
                                shard.fits().get(shard.routes()[i] / routes)),
                        kind -> {
                            kinds.add(kind);
                            return kinds.size() - 1;
                        }));
        for (SummedDemand.Sum sum : shard.sums()) {
            SparseSum all = sums.computeIfAbsent(sum.group(), key -> new LinkedHashMap<>())
                    .computeIfAbsent(sum.variant(), key -> new SparseSum());
            for (int i = 0; i < sum.kinds().length; i++) {
                all.add(known[sum.kinds()[i]], sum.amounts()[i]);
            }
            flags.merge(sum.group(), sum.flags(), DataFlags::and);
            bases.merge(sum.group(), sum.basis(), BinaryOperator.maxBy(Comparator.naturalOrder()));
        }
        products.addAll(keys);
    }

    /** Whether the sums hold this product. */
    public boolean standsFor(StudiedProduct product) {
        return products.contains(product.key());
    }

    UnitBasis basisOf(String group) {
        return bases.getOrDefault(group, UnitBasis.SOLD);
    }

    DataFlags flagsOf(String group) {
        return flags.getOrDefault(group, DataFlags.NONE);
    }

    /** A group's sums as terms of a final demand, each multiplied by a factor. The function finds a shared node by its key. */
    public List<FinalDemand.Term> termsOf(String group, double times, LongFunction<Node> shared) {
        var terms = new ArrayList<FinalDemand.Term>();
        var routings = new HashMap<Integer, StageRouting>();
        sums.getOrDefault(group, Map.of()).forEach((variant, sum) -> {
            int[] which = sum.numbers();
            double[] amounts = sum.amounts();
            for (int i = 0; i < which.length; i++) {
                Kind kind = kinds.get(which[i]);
                StageRouting routing = routings.computeIfAbsent(
                        kind.route,
                        route -> StageRouting.keeping()
                                .and(
                                        StageBucket.ALL.get(route / SummedDemand.BUCKETS),
                                        StageBucket.ALL.get(route % SummedDemand.BUCKETS)));
                terms.add(new FinalDemand.Term(
                        shared.apply(kind.node),
                        times * amounts[i],
                        routing,
                        variant,
                        kind.fit.isUnknown() ? null : new InputRow.Supply(NO_ROW, 0, "", "", 1, 0, kind.fit)));
            }
        });
        return terms;
    }
}
