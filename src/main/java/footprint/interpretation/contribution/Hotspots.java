package footprint.interpretation.contribution;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.solve.FlowTotals;
import footprint.impact.solve.Result;
import footprint.input.rows.Stage;
import footprint.standards.api.Disclosure;
import footprint.standards.api.Standard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The most relevant categories, stages, processes and flows (PEF method, 6.3). */
public record Hotspots(Method method, FlowTotals flows, Standard.Relevance relevance) {
    private static final Ranking CATEGORIES = new Ranking(3, false);
    private static final double HALF = 0.5;
    private static final double NOISE = 1e-12;

    public enum Level {
        CATEGORY,
        STAGE,
        PROCESS,
        FLOW
    }

    /**
     * A most relevant category, stage, process or flow. The process is the one that is ranked or that has the flow;
     * otherwise null.
     */
    public record Hotspot(
            Level level,
            Indicator category,
            @Nullable Stage stage,
            String name,
            double share,
            @Nullable Contributor process) {
        /** What its share is a share of, such as "of water_use". */
        public String shareOf() {
            return switch (level) {
                case CATEGORY -> "of single_score";
                case STAGE, PROCESS -> "of " + category.column();
                case FLOW -> "of that process's " + category.column();
            };
        }
    }

    /** The ranking of all 16 categories as additional information, if the standard's own ranking leaves some out. */
    public Optional<Disclosure.Information> withAllCategories(Result result) {
        return relevance.categories().equals(Indicator.CATEGORIES)
                ? Optional.empty()
                : Optional.of(new Disclosure.Information(
                        result.product().id(),
                        "most relevant of all 16 categories",
                        Double.NaN,
                        "",
                        "PEF 6.3.1",
                        CATEGORIES
                                .absolute(Indicator.CATEGORIES, indicator -> method.weighted(result.total(), indicator))
                                .stream()
                                .map(category -> category.thing().column() + " " + Words.percent(category.share()))
                                .collect(Collectors.joining("; "))));
    }

    /** Ranks categories, stages and processes. There are no hotspots if the single score is unknown. */
    public List<Hotspot> of(Result result, List<Contributor> processes) {
        var found = new ArrayList<Hotspot>();
        var within = new Ranking(1, relevance.beyondThreshold());
        for (var category :
                CATEGORIES.absolute(relevance.categories(), indicator -> method.weighted(result.total(), indicator))) {
            Indicator indicator = category.thing();
            found.add(new Hotspot(Level.CATEGORY, indicator, null, indicator.column(), category.share(), null));
            ToDoubleFunction<Stage> ofStage =
                    stage -> result.stages().getOrDefault(stage, Impacts.ZERO).get(indicator);
            double total = result.total().get(indicator);
            double use = total > 0
                    ? ofStage.applyAsDouble(Stage.USE) / total
                    : Math.abs(ofStage.applyAsDouble(Stage.USE))
                            / result.stages().keySet().stream()
                                    .mapToDouble(ofStage)
                                    .map(Math::abs)
                                    .sum();
            boolean useApart = use > HALF + NOISE;
            if (useApart) {
                found.add(new Hotspot(Level.STAGE, indicator, Stage.USE, Words.label(Stage.USE), use, null));
            }
            within.signed(
                            result.stages().keySet().stream()
                                    .filter(stage -> !useApart || stage != Stage.USE)
                                    .toList(),
                            ofStage)
                    .forEach(stage -> found.add(new Hotspot(
                            Level.STAGE, indicator, stage.thing(), Words.label(stage.thing()), stage.share(), null)));
            // Use-stage processes are ranked separately from 50% on, whereas the stage itself needs more than 50%.
            processes.stream()
                    .collect(Collectors.partitioningBy(process -> use >= HALF - NOISE && process.stage() == Stage.USE))
                    .values()
                    .forEach(together -> within.absolute(together, process -> process.score(indicator))
                            .forEach(process -> found.add(new Hotspot(
                                    Level.PROCESS,
                                    indicator,
                                    process.thing().stage(),
                                    process.thing().name(),
                                    process.share(),
                                    process.thing()))));
        }
        return found;
    }

    /** Adds the flows of each most relevant process that has an inventory. */
    public List<Hotspot> withFlows(List<Hotspot> hotspots) {
        var found = new ArrayList<Hotspot>();
        for (Hotspot hotspot : hotspots) {
            found.add(hotspot);
            Contributor process = hotspot.process;
            if (process != null && process.parts().stream().allMatch(part -> flows.isKnown(part.leaf()))) {
                double[] amounts = flows.of(process.parts());
                Indicator category = hotspot.category;
                List<Integer> present = IntStream.range(0, amounts.length)
                        .filter(i ->
                                amounts[i] != 0 && flows.flows().get(i).scores().get(category) != 0)
                        .boxed()
                        .toList();
                Ranking.PLAIN
                        .absolute(
                                present,
                                i -> amounts[i] * flows.flows().get(i).scores().get(category))
                        .forEach(flow -> found.add(new Hotspot(
                                Level.FLOW,
                                hotspot.category,
                                hotspot.stage,
                                flows.flows().get(flow.thing()).name(),
                                flow.share(),
                                process)));
            }
        }
        return found;
    }
}
