package footprint.output.report;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.impact.solve.StageImpact;
import footprint.interpretation.contribution.Draw;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The supply chains of a shard's products for the page's tree, which opens down to the cells. A supplier is listed once, however
 * many products take it, and the page multiplies the amounts out in whichever category is chosen.
 */
final class TreeData {
    /** Below one node, the rest are summed up. */
    private static final int MOST_LINES = 300;

    private final Map<List<StageImpact>, Integer> numbers = new HashMap<>();
    private final List<List<Object>> nodes = new ArrayList<>();
    private final Deque<List<StageImpact>> open = new ArrayDeque<>();
    private final Map<String, Integer> texts = new LinkedHashMap<>();

    /** The number of each stage's node. */
    List<List<Object>> add(Result result) {
        List<List<Object>> stages = result.stages().keySet().stream()
                .filter(stage -> !Draw.bucketsOf(result, stage).isEmpty())
                .map(stage -> List.<Object>of(Words.label(stage), numberOf(Draw.bucketsOf(result, stage))))
                .toList();
        while (!open.isEmpty()) {
            nodes.add(describe(open.remove()));
        }
        return stages;
    }

    Map<String, Object> toJson() {
        return Map.of("nodes", nodes, "texts", texts.keySet());
    }

    private int numberOf(List<StageImpact> buckets) {
        return numbers.computeIfAbsent(buckets, added -> {
            open.add(added);
            return numbers.size();
        });
    }

    private int text(Object text) {
        return texts.computeIfAbsent(text.toString(), added -> texts.size());
    }

    /** Its name, its scores for one unit, where a dataset's come from, and its lines. */
    private List<Object> describe(List<StageImpact> buckets) {
        Node node = buckets.get(0).node();
        boolean isDataset = node.kind() == Node.Kind.DATASET;
        List<Draw> draws = isDataset
                ? List.of()
                : Draw.of(buckets).stream()
                        .filter(draw -> draw.amount() != 0 && !draw.factor().isZero())
                        .toList();
        if (draws.size() > MOST_LINES) {
            draws = draws.stream()
                    .sorted(Comparator.comparingDouble(
                            draw -> -Math.abs(draw.amount() * draw.factor().get(Indicator.CLIMATE_CHANGE))))
                    .limit(MOST_LINES)
                    .toList();
        }
        return List.of(
                text(Draw.nameOf(node)),
                buckets.stream().map(StageImpact::scores).reduce(Impacts::plus).orElseThrow(),
                text(isDataset ? node.source() : ""),
                draws.stream().map(this::describe).toList());
    }

    /** The supplier's number, the amount, how many of the user's units one of the supplier's is, that unit, the cell and the rule. */
    private List<Object> describe(Draw draw) {
        Exchange exchange = draw.exchange();
        return List.of(
                numberOf(draw.suppliers()),
                draw.amount(),
                exchange.shown(1),
                text(exchange.shownUnit()),
                text(draw.cell()),
                text(draw.rule()),
                draw.isPassThrough());
    }
}
