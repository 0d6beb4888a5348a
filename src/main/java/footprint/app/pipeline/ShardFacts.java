package footprint.app.pipeline;

import footprint.basics.problem.Words;
import footprint.impact.organisation.PortfolioTotal;
import footprint.impact.organisation.SummedDemand;
import footprint.impact.solve.Result;
import footprint.interpretation.Assessor;
import footprint.interpretation.Profile;
import footprint.inventory.LinkedLeaves;
import footprint.inventory.system.CutOff;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.standards.api.Disclosure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the run as a whole must know of a shard's leaf products.
 *
 * @param sideEffects each once, in the order of the leaves that first have them
 * @param firsts those leaves
 * @param ends for each of those, where its side effects end
 * @param summed the leaves that the demand stands for
 * @param unsummed the others. Their group's dataset depends on more than their demand, so they have to be linked with the shared system
 */
record ShardFacts(
        long[] sideEffects,
        List<String> firsts,
        int[] ends,
        SummedDemand demand,
        List<String> summed,
        List<String> unsummed,
        Disclosure disclosure) {
    static final String FILE = ".facts";

    /** The profiles are those of the leaves, in order. */
    static ShardFacts of(LinkedLeaves linked, List<Profile> profiles, Portfolio portfolio) {
        var demand =
                new SummedDemand.Builder(portfolio.model().system().shared().size());
        var summed = new ArrayList<String>();
        var unsummed = new ArrayList<String>();
        Set<Node> withCutOffs = linked.cutOffs().stream().map(CutOff::consumer).collect(Collectors.toSet());
        boolean mayHaveGaps = portfolio.model().background().hasProcesses();
        boolean isReported = portfolio.settings().report();
        for (int i = 0; i < profiles.size(); i++) {
            Result result = profiles.get(i).result();
            String group = Words.key(result.product().details().group());
            if (!group.isEmpty()
                    && portfolio.settings().datasets()
                    && (withCutOffs.contains(result.studied().item()) || hasOwnProcess(result, portfolio.assessor()))) {
                unsummed.add(result.studied().key());
                continue;
            }
            if (!group.isEmpty()) {
                DataFlags flags = profiles.get(i).ownData().stream()
                        .map(rating -> DataFlags.of(rating.finding()))
                        .reduce(result.flags(), DataFlags::and);
                demand.add(group, result, linked.leaves().get(i).sold(), flags);
            }
            if (mayHaveGaps) {
                demand.add(SummedDemand.EVERY_PRODUCT, result, 1, DataFlags.NONE);
            }
            double units = PortfolioTotal.unitsOf(
                    result.studied(),
                    linked.leaves().get(i).sold(),
                    !portfolio.model().operations().sales().isEmpty());
            if (isReported && units > 0) {
                demand.add(SummedDemand.SALES, result, units, DataFlags.NONE);
            }
            if (isReported || mayHaveGaps || !group.isEmpty()) {
                summed.add(result.studied().key());
            }
        }
        List<LinkedLeaves.Leaf> firsts = linked.leaves().stream()
                .filter(leaf -> !leaf.sideEffects().isEmpty())
                .toList();
        int[] ends = firsts.stream().mapToInt(leaf -> leaf.sideEffects().size()).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        return new ShardFacts(
                firsts.stream()
                        .flatMap(leaf -> leaf.sideEffects().stream())
                        .mapToLong(Long::longValue)
                        .toArray(),
                firsts.stream().map(leaf -> leaf.studied().key()).toList(),
                ends,
                demand.build(),
                summed,
                unsummed,
                linked.disclosure());
    }

    /** Whether its own rows are rated as a process, or take another amount in its dataset than in its result. */
    private static boolean hasOwnProcess(Result result, Assessor assessor) {
        Node item = result.studied().item();
        boolean isRated = assessor.judgesDatasets()
                && (item.soleInput() != null
                        || item.exchanges().stream()
                                .anyMatch(exchange -> exchange.target().kind() == Node.Kind.FLOW));
        return isRated
                || result.product().isIntermediate()
                        && item.exchanges().stream().anyMatch(Exchange::differsAtGate);
    }

    /** Those of its leaves that have a side effect that is not known yet. It adds those to the set. */
    List<String> withNewSideEffects(Set<Long> known) {
        var found = new ArrayList<String>();
        for (int leaf = 0; leaf < ends.length; leaf++) {
            int before = known.size();
            for (int i = leaf == 0 ? 0 : ends[leaf - 1]; i < ends[leaf]; i++) {
                known.add(sideEffects[i]);
            }
            if (known.size() > before) {
                found.add(firsts.get(leaf));
            }
        }
        return found;
    }
}
