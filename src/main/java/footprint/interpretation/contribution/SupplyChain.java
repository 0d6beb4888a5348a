package footprint.interpretation.contribution;

import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.impact.solve.StageImpact;
import footprint.input.rows.Stage;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A result's single score as it flows through stages, items and datasets. The makers of an item are merged, so that the picture stays small. */
public final class SupplyChain {
    private static final double LEAST_SHARE = 0.02;
    private static final Set<Node.Kind> HIDDEN =
            Set.of(Node.Kind.DELIVERED, Node.Kind.RECIPE, Node.Kind.OUTPUT, Node.Kind.TOTALS, Node.Kind.ROLE);

    private final Method method;
    private final Result result;
    private final double total;
    private final List<Branch> branches = new ArrayList<>();

    /** The parent is a place in the list, or -1 for the product itself. */
    public record Branch(int parent, Stage stage, String name, double share) {}

    private SupplyChain(Result result, Method method) {
        this.result = result;
        this.method = method;
        total = Math.abs(method.singleScore(result.total()));
    }

    /** The depth counts the levels below the stages. Credits are left out. */
    public static List<Branch> of(Result result, Method method, int depth) {
        var chain = new SupplyChain(result, method);
        chain.branches.add(new Branch(-1, Stage.RAW_MATERIALS, result.product().title(), 1));
        for (Stage stage : chain.total > 0 ? result.stages().keySet() : Set.<Stage>of()) {
            var levels = new LinkedHashMap<StageImpact, Double>();
            result.stageImpacts().stream()
                    .filter(impact -> impact.bucket().stage() == stage)
                    .forEach(impact -> levels.put(impact, result.product().referenceAmount()));
            chain.add(0, stage, Words.label(stage), levels, depth);
        }
        return chain.branches;
    }

    private double share(Map<StageImpact, Double> levels) {
        return levels.entrySet().stream()
                        .mapToDouble(level -> level.getValue()
                                * method.singleScore(level.getKey().scores()))
                        .sum()
                / total;
    }

    private void add(int parent, Stage stage, String name, Map<StageImpact, Double> levels, int depth) {
        if (!(share(levels) > 0)) {
            return;
        }
        branches.add(new Branch(parent, stage, name, share(levels)));
        int self = branches.size() - 1;
        var inputs = new LinkedHashMap<String, Map<StageImpact, Double>>();
        levels.forEach((impact, level) -> {
            if (depth > 0 && impact.node().kind() != Node.Kind.DATASET) {
                collect(impact, level, inputs);
            }
        });
        double small = 0;
        for (var input : inputs.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -share(entry.getValue())))
                .toList()) {
            if (share(input.getValue()) >= LEAST_SHARE) {
                add(self, stage, input.getKey(), input.getValue(), depth - 1);
            } else {
                small += Math.max(0, share(input.getValue()));
            }
        }
        if (small > 0 && branches.size() - 1 > self) {
            branches.add(new Branch(self, stage, "other", small));
        }
    }

    private void collect(StageImpact impact, double level, Map<String, Map<StageImpact, Double>> inputs) {
        for (StageImpact.Link link : impact.links()) {
            Node node = link.supplier().node();
            if (HIDDEN.contains(node.kind()) || impact.node().kind() == Node.Kind.DELIVERED) {
                collect(link.supplier(), level * link.exchange().amount(), inputs);
            } else {
                inputs.computeIfAbsent(
                                node.kind() == Node.Kind.OVERHEADS ? "overheads of " + node.name() : node.name(),
                                name -> new LinkedHashMap<>())
                        .merge(link.supplier(), level * link.exchange().amount(), Double::sum);
            }
        }
    }
}
