package footprint.interpretation.contribution;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.impact.solve.StageImpact;
import footprint.input.rows.Stage;
import footprint.inventory.system.Node;
import java.util.ArrayList;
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
        double points = 0;
        for (var level : levels.entrySet()) {
            points += level.getValue() * method.singleScore(level.getKey().scores());
        }
        return points / total;
    }

    private void add(int parent, Stage stage, String name, Map<StageImpact, Double> levels, int depth) {
        double share = share(levels);
        if (!(share > 0)) {
            return;
        }
        branches.add(new Branch(parent, stage, name, share));
        if (depth == 0) {
            return;
        }
        int self = branches.size() - 1;
        var inputs = new LinkedHashMap<String, Map<StageImpact, Double>>();
        levels.forEach((impact, level) -> {
            if (impact.node().kind() != Node.Kind.DATASET) {
                collect(impact, level, inputs);
            }
        });
        double small = 0;
        var large = new ArrayList<Map.Entry<String, Double>>();
        for (var input : inputs.entrySet()) {
            double part = share(input.getValue());
            if (part >= LEAST_SHARE) {
                large.add(Map.entry(input.getKey(), part));
            } else {
                small += Math.max(0, part);
            }
        }
        large.sort(Map.Entry.<String, Double>comparingByValue().reversed());
        large.forEach(input -> add(self, stage, input.getKey(), requireNonNull(inputs.get(input.getKey())), depth - 1));
        if (small > 0 && branches.size() - 1 > self) {
            branches.add(new Branch(self, stage, "other", small));
        }
    }

    private void collect(StageImpact impact, double level, Map<String, Map<StageImpact, Double>> inputs) {
        impact.takes().forEach((supplier, amount) -> {
            Node node = supplier.node();
            if (HIDDEN.contains(node.kind()) || impact.node().kind() == Node.Kind.DELIVERED) {
                collect(supplier, level * amount, inputs);
            } else {
                inputs.computeIfAbsent(
                                node.kind() == Node.Kind.OVERHEADS ? "overheads of " + node.name() : node.name(),
                                name -> new LinkedHashMap<>(2))
                        .merge(supplier, level * amount, Double::sum);
            }
        });
    }
}
