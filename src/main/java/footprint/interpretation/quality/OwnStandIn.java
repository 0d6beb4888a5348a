package footprint.interpretation.quality;

import footprint.basics.method.Method;
import footprint.basics.method.Scores;
import footprint.impact.solve.Result;
import footprint.input.rows.Entry;
import footprint.interpretation.contribution.Hotspots;
import footprint.interpretation.contribution.Reach;
import footprint.inventory.checks.StandIns;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
import java.util.ArrayList;
import java.util.List;

/**
 * A process that the company runs, and the dataset that stands in for it.
 *
 * @param process the dataset itself, where its row says that it is our own
 * @param relevant whether the process alone is as large as a most relevant one
 * @param main whether it accounts for most of the dataset's use
 */
public record OwnStandIn(Node process, Node dataset, boolean relevant, boolean main) {
    static List<OwnStandIn> behind(Result result, List<Hotspots.Hotspot> hotspots, Method method) {
        if (result.caveat().remarks().stream().noneMatch(remark -> remark.rule().equals(StandIns.RULE))) {
            return List.of();
        }
        Reach reach = Reach.of(result);
        var found = new ArrayList<OwnStandIn>();
        reach.levels().keySet().stream()
                .filter(node -> node.pedigree().own())
                .forEach(node -> found.add(new OwnStandIn(
                        node,
                        node,
                        hotspots.stream()
                                .map(Hotspots.Hotspot::process)
                                .anyMatch(process -> process != null && process.node() == node),
                        true)));
        reach.uses().stream()
                .filter(use -> use.line().origin() instanceof Entry.Booked)
                .map(Reach.Use::holder)
                .distinct()
                .forEach(holder -> StandIns.ownOf(holder).ifPresent(dataset -> {
                    double[] own = upToGate(holder, reach, result);
                    found.add(new OwnStandIn(
                            holder,
                            dataset,
                            hotspots.stream()
                                    .anyMatch(hotspot -> hotspot.process() != null
                                            && Math.abs(own[hotspot.category().ordinal()])
                                                    >= (1 - 1e-9)
                                                            * Math.abs(hotspot.process()
                                                                    .score(hotspot.category()))),
                            2 * Math.abs(method.singleScore(own))
                                    >= Math.abs(method.singleScore(upToGate(dataset, reach, result)))));
                }));
        return found;
    }

    private static double[] upToGate(Node node, Reach reach, Result result) {
        double[] sum = Scores.zero();
        result.solution().accountsOf(node).stream()
                .filter(account -> account.slot().compareTo(Slot.SUPPLIED) <= 0)
                .forEach(account -> Scores.add(sum, reach.levels().getOrDefault(node, 0.0), account.scores()));
        return sum;
    }

    @Override
    public String toString() {
        return process == dataset ? dataset.name() : "%s, for '%s'".formatted(dataset.name(), process.name());
    }
}
