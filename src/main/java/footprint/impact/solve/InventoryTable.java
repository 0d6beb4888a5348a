package footprint.impact.solve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Caches the cumulative inventories of datasets, each summed once from its suppliers'. Tracing every dataset through a
 * loop of thousands would take minutes.
 */
final class InventoryTable {
    private final Function<StageImpact, Optional<double[]>> own;
    private final Map<StageImpact, Optional<double[]>> known = new ConcurrentHashMap<>();

    /**
     * The function gives a new array of a bucket's own flows, or nothing for a dataset that has only impact results.
     */
    InventoryTable(Function<StageImpact, Optional<double[]>> own) {
        this.own = own;
    }

    Optional<double[]> of(StageImpact impact) {
        if (!known.containsKey(impact)) {
            fill(impact);
        }
        return requireNonNull(known.get(impact));
    }

    private synchronized void fill(StageImpact start) {
        var lacking = new TreeSet<>(StageImpact.BY_RANK);
        for (var open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
            StageImpact impact = open.remove();
            if (!known.containsKey(impact) && lacking.add(impact)) {
                impact.links.forEach(link -> open.add(link.supplier()));
            }
        }
        for (StageImpact impact : lacking) {
            Loop loop = impact.loop;
            if (loop == null) {
                known.put(impact, fromOutside(impact));
            } else if (!known.containsKey(impact)) {
                solve(loop);
            }
        }
    }

    private void solve(Loop loop) {
        List<StageImpact> members = loop.members();
        double[][] flows =
                members.stream().flatMap(member -> fromOutside(member).stream()).toArray(double[][]::new);
        boolean solved = flows.length == members.size() && loop.close(flows);
        for (int i = 0; i < members.size(); i++) {
            known.put(members.get(i), solved ? Optional.of(flows[i]) : Optional.empty());
        }
    }

    /** Its own flows, and those of the suppliers that are not in its loop. */
    private Optional<double[]> fromOutside(StageImpact impact) {
        Optional<double[]> sum = own.apply(impact);
        for (StageImpact.Link link : impact.links) {
            if (impact.loop == null || link.supplier().loop != impact.loop) {
                Optional<double[]> theirs = requireNonNull(known.get(link.supplier()));
                if (sum.isEmpty() || theirs.isEmpty()) {
                    return Optional.empty();
                }
                add(sum.get(), link.exchange().amount(), theirs.get());
            }
        }
        return sum;
    }

    private static void add(double[] sum, double amount, double[] perUnit) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += amount * perUnit[i];
        }
    }
}
