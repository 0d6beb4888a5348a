package footprint.interpretation.quality;

import footprint.basics.finding.PefRequirement;
import footprint.basics.method.Impacts;
import footprint.basics.method.Method;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.interpretation.contribution.ForegroundDemand;
import footprint.interpretation.contribution.Hotspots;
import footprint.inventory.checks.ProxyCheck;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import java.util.ArrayList;
import java.util.List;

/**
 * A process that the company runs, and the dataset that is used as its proxy.
 *
 * @param process the dataset itself, where its row says that it is our own
 * @param relevant whether the process alone is as large as a most relevant one
 * @param main whether it accounts for most of the dataset's use
 */
public record OwnProcessProxy(Node process, Node dataset, boolean relevant, boolean main) {
    static List<OwnProcessProxy> behind(Result result, List<Hotspots.Hotspot> hotspots, Method method) {
        if (result.flags().findings().stream()
                .noneMatch(finding -> finding.requirement() == PefRequirement.DATA_NEEDS)) {
            return List.of();
        }
        ForegroundDemand demand = ForegroundDemand.of(result);
        var found = new ArrayList<OwnProcessProxy>();
        demand.levels().keySet().stream()
                .filter(node -> node.quality().own())
                .forEach(node -> found.add(new OwnProcessProxy(
                        node,
                        node,
                        hotspots.stream()
                                .map(Hotspots.Hotspot::process)
                                .anyMatch(process -> process != null && process.node() == node),
                        true)));
        demand.uses().stream()
                .filter(use -> use.exchange().origin() instanceof InputRow.WithAttributes)
                .map(ForegroundDemand.Use::consumer)
                .distinct()
                .forEach(consumer -> ProxyCheck.ownOf(consumer).ifPresent(dataset -> {
                    Impacts own = upToGate(consumer, demand, result);
                    found.add(new OwnProcessProxy(
                            consumer,
                            dataset,
                            hotspots.stream()
                                    .anyMatch(hotspot -> hotspot.process() != null
                                            && Math.abs(own.get(hotspot.category()))
                                                    >= (1 - 1e-9)
                                                            * Math.abs(hotspot.process()
                                                                    .score(hotspot.category()))),
                            2 * Math.abs(method.singleScore(own))
                                    >= Math.abs(method.singleScore(upToGate(dataset, demand, result)))));
                }));
        return found;
    }

    private static Impacts upToGate(Node node, ForegroundDemand demand, Result result) {
        var sum = new Impacts.Sum();
        result.solution().stageImpactsOf(node).stream()
                .filter(impact -> impact.bucket().compareTo(StageBucket.SUPPLIED) <= 0)
                .forEach(impact -> sum.add(demand.levels().getOrDefault(node, 0.0), impact.scores()));
        return sum.total();
    }

    @Override
    public String toString() {
        return process == dataset ? dataset.name() : "%s, for '%s'".formatted(dataset.name(), process.name());
    }
}
