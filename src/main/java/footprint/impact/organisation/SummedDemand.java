package footprint.impact.organisation;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Ratings;
import footprint.impact.solve.ProcessContributions;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.impact.solve.StageImpact;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.UnitBasis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * What the leaf products of one shard take from the shared system, added up by group. A group's mean is then worked out
 * without linking its members again.
 *
 * @param nodes the key of the shared node in each kind of demand
 * @param routes for each kind, the supplier's bucket, the product's bucket and the index of the fit, in one number
 * @param fits the ratings of how well a dataset fits, as rows state them
 */
public record SummedDemand(long[] nodes, int[] routes, List<Ratings> fits, List<Sum> sums) {
    /** Stands in place of a group's key for one unit of every product that is not withheld. */
    public static final String EVERY_PRODUCT = "";

    /** Stands in its place for a year's sales of those products; see {@link PortfolioTotal#unitsOf}. */
    public static final String SALES = "\nsales";

    static final int BUCKETS = StageBucket.ALL.size();

    /** The amount of each kind of demand, for the members of one group that are calculated in one solution. */
    public record Sum(
            String group, Solutions.Variant variant, DataFlags flags, UnitBasis basis, int[] kinds, double[] amounts) {}

    record Subject(String group, Solutions.Variant variant) {}

    /** Adds up one product after another. */
    public static final class Builder {
        /** By the place of each shared node, the routes by which it is taken, each followed by the number of that kind. */
        private final int[][] numbers;

        private final LongStream.Builder nodes = LongStream.builder();
        private final IntStream.Builder routes = IntStream.builder();
        private final List<Ratings> fits = new ArrayList<>(List.of(Ratings.UNKNOWN));
        private final Map<Subject, SparseSum> sums = new LinkedHashMap<>();
        private final Map<Subject, DataFlags> flags = new HashMap<>();
        private final Map<Subject, UnitBasis> bases = new HashMap<>();
        private int kinds;

        public Builder(int sharedNodes) {
            numbers = new int[sharedNodes][];
        }

        /** Adds so many units of a product. The flags are all that its group is to get from it. */
        public void add(String group, Result result, double units, DataFlags itsFlags) {
            var subject = new Subject(group, Solutions.Variant.of(result.product()));
            SparseSum sum = sums.computeIfAbsent(subject, key -> new SparseSum());
            flags.merge(subject, itsFlags, DataFlags::and);
            bases.merge(subject, result.studied().basis(), BinaryOperator.maxBy(Comparator.naturalOrder()));
            result.stageImpacts().forEach(impact -> add(impact, units, impact.bucket(), sum));
        }

        private void add(StageImpact impact, double level, StageBucket bucket, SparseSum sum) {
            if (impact.node().kind() == Node.Kind.DELIVERED) {
                impact.takes().forEach((item, amount) -> add(item, level * amount, bucket, sum));
                return;
            }
            StageImpact.Link last = null;
            int kind = 0;
            for (StageImpact.Link link : impact.links()) {
                if (!link.supplier().isShared()) {
                    add(link.supplier(), level * link.exchange().amount(), bucket, sum);
                    continue;
                }
                if (last == null
                        || last.supplier() != link.supplier()
                        || link.supplier().node().kind() == Node.Kind.DATASET) {
                    kind = kindOf(link, bucket);
                }
                last = link;
                sum.add(kind, level * link.exchange().amount());
            }
        }

        private int kindOf(StageImpact.Link link, StageBucket to) {
            StageImpact supplier = link.supplier();
            Ratings fit = supplier.node().kind() == Node.Kind.DATASET
                    ? ProcessContributions.fitStatedIn(link.exchange().origin())
                    : Ratings.UNKNOWN;
            if (!fit.isUnknown() && !fits.contains(fit)) {
                fits.add(fit);
            }
            int route = ((fit.isUnknown() ? 0 : fits.indexOf(fit)) * BUCKETS
                                    + supplier.bucket().ordinal())
                            * BUCKETS
                    + to.ordinal();
            int[] known = Objects.requireNonNullElse(numbers[supplier.node().place()], ArrayUtils.EMPTY_INT_ARRAY);
            for (int i = 0; i < known.length; i += 2) {
                if (known[i] == route) {
                    return known[i + 1];
                }
            }
            numbers[supplier.node().place()] = ArrayUtils.addAll(known, route, kinds);
            nodes.add(supplier.node().key());
            routes.add(route);
            return kinds++;
        }

        public SummedDemand build() {
            return new SummedDemand(
                    nodes.build().toArray(),
                    routes.build().toArray(),
                    List.copyOf(fits),
                    sums.entrySet().stream()
                            .map(sum -> new Sum(
                                    sum.getKey().group,
                                    sum.getKey().variant,
                                    requireNonNull(flags.get(sum.getKey())),
                                    requireNonNull(bases.get(sum.getKey())),
                                    sum.getValue().numbers(),
                                    sum.getValue().amounts()))
                            .toList());
        }
    }
}
