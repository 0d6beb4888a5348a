package footprint.interpretation.contribution;

import footprint.basics.method.Impacts;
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
import java.util.function.Function;

/** A result as it flows through stages, items and datasets. The makers of an item are merged, so that the picture stays small. */
public final class SupplyChain {
    private static final double LEAST_SHARE = 0.02;
    private static final Set<Node.Kind> HIDDEN =
            Set.of(Node.Kind.DELIVERED, Node.Kind.RECIPE, Node.Kind.OUTPUT, Node.Kind.TOTALS, Node.Kind.ROLE);

    private final Function<Impacts, double[]> scores;
    private final double[] totals;
    private final List<Branch> branches = new ArrayList<>();

    /**
     * @param parent a place in the list, or -1 for a stage
     * @param shares of the result, in each of the scores that were asked for
     */
    public record Branch(int parent, Stage stage, String name, double[] shares) {}

    /** All that a product takes of one item, dataset or flow in one stage. */
    public record Input(Stage stage, String name, Impacts scores) {}

    private SupplyChain(Result result, Function<Impacts, double[]> scores) {
        this.scores = scores;
        totals = scores.apply(result.total());
    }

    /** The depth counts the levels below the stages. A branch is listed if it has 2% of any of the scores. */
    public static List<Branch> of(Result result, Function<Impacts, double[]> scores, int depth) {
        var chain = new SupplyChain(result, scores);
        result.stages()
                .keySet()
                .forEach(stage -> chain.add(-1, stage, Words.label(stage), levelsOf(result, stage), depth));
        return chain.branches;
    }

    /** The first level below the stages, whole. They add up to the result. */
    public static List<Input> inputsOf(Result result) {
        return result.stages().keySet().stream()
                .flatMap(stage -> inputsOf(levelsOf(result, stage)).entrySet().stream()
                        .map(input -> new Input(stage, input.getKey(), sum(input.getValue()))))
                .filter(input -> !input.scores.isZero())
                .toList();
    }

    private static Map<StageImpact, Double> levelsOf(Result result, Stage stage) {
        var levels = new LinkedHashMap<StageImpact, Double>();
        Draw.bucketsOf(result, stage)
                .forEach(impact -> levels.put(impact, result.product().referenceAmount()));
        return levels;
    }

    private static Impacts sum(Map<StageImpact, Double> levels) {
        var sum = new Impacts.Sum();
        levels.forEach((impact, level) -> sum.add(level, impact.scores()));
        return sum.total();
    }

    private void add(int parent, Stage stage, String name, Map<StageImpact, Double> levels, int depth) {
        double[] shares = scores.apply(sum(levels));
        boolean counts = false;
        for (int i = 0; i < shares.length; i++) {
            shares[i] /= Math.abs(totals[i]);
            counts |= shares[i] >= (parent < 0 ? Double.MIN_VALUE : LEAST_SHARE);
        }
        if (counts) {
            branches.add(new Branch(parent, stage, name, shares));
            int self = branches.size() - 1;
            if (depth > 0) {
                inputsOf(levels).forEach((input, below) -> add(self, stage, input, below, depth - 1));
            }
        }
    }

    private static Map<String, Map<StageImpact, Double>> inputsOf(Map<StageImpact, Double> levels) {
        var inputs = new LinkedHashMap<String, Map<StageImpact, Double>>();
        levels.forEach((impact, level) -> {
            if (impact.node().kind() != Node.Kind.DATASET) {
                collect(impact, level, inputs);
            }
        });
        return inputs;
    }

    private static void collect(StageImpact impact, double level, Map<String, Map<StageImpact, Double>> inputs) {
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
