package footprint.output.bundle;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Figures;
import footprint.impact.solve.Result;
import footprint.impact.solve.StageImpact;
import footprint.impact.solve.Trace;
import footprint.input.rows.Stage;
import footprint.interpretation.contribution.Draw;
import footprint.inventory.system.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A result as the lines of a spreadsheet, in an order in which each activity comes after all that take it. */
record Calculation(Result result, List<Line> lines) {
    /**
     * One exchange in one stage.
     *
     * @param consumer a number for it in this stage, and 0 for the result itself
     * @param supplier likewise
     * @param level how many units of the consumer the stage needs
     * @param above how many of them the lines above ask for. That is fewer where the consumer is part of a loop
     */
    record Line(
            Stage stage,
            int consumer,
            int supplier,
            StageImpact from,
            StageImpact.Link link,
            double level,
            double above) {
        boolean isSolved() {
            return !Figures.agree(level, above);
        }

        double amount() {
            return level * link.exchange().amount();
        }

        /** Whether its supplier has a factor, and no lines of its own. */
        boolean isLeaf() {
            return Calculation.isLeaf(link.supplier().node());
        }
    }

    private static boolean isLeaf(Node node) {
        return node.kind() == Node.Kind.DATASET || node.kind() == Node.Kind.FLOW;
    }

    static Calculation of(Result result) {
        return new Calculation(
                result,
                result.stages().keySet().stream()
                        .flatMap(stage -> linesOf(result, stage).stream())
                        .toList());
    }

    private static List<Line> linesOf(Result result, Stage stage) {
        List<StageImpact> roots = Draw.bucketsOf(result, stage);
        double reference = result.product().referenceAmount();
        Map<StageImpact, Double> solved = levelsOf(roots, reference);
        List<StageImpact> order = consumersFirst(roots);
        var numbers = new HashMap<StageImpact, Integer>();
        order.forEach(impact -> numbers.put(impact, numbers.size() + 1));
        var above = new HashMap<StageImpact, Double>();
        var lines = new ArrayList<Line>();
        for (StageImpact impact : order) {
            boolean isRoot = roots.contains(impact);
            double level = solved.getOrDefault(impact, 0.0);
            double asked = isRoot ? reference : above.getOrDefault(impact, 0.0);
            for (StageImpact.Link link : impact.links()) {
                if (link.exchange().amount() != 0
                        && level != 0
                        && !link.supplier().scores().isZero()) {
                    lines.add(new Line(
                            stage,
                            isRoot ? 0 : requireNonNull(numbers.get(impact)),
                            numbers.getOrDefault(link.supplier(), 0),
                            impact,
                            link,
                            level,
                            asked));
                    above.merge(link.supplier(), level * link.exchange().amount(), Double::sum);
                }
            }
        }
        return lines;
    }

    private static Map<StageImpact, Double> levelsOf(List<StageImpact> roots, double reference) {
        var levels = new HashMap<StageImpact, Double>();
        var trace = new Trace(node -> !isLeaf(node), step -> levels.merge(step.supplier(), step.amount(), Double::sum));
        roots.forEach(root -> {
            levels.merge(root, reference, Double::sum);
            trace.demand(root, reference);
        });
        trace.run();
        return levels;
    }

    /** Where a loop allows no such order, one of its members is put first. */
    private static List<StageImpact> consumersFirst(List<StageImpact> roots) {
        var takers = new LinkedHashMap<StageImpact, Integer>();
        roots.forEach(root -> takers.put(root, 0));
        for (var open = new ArrayDeque<>(roots); !open.isEmpty(); ) {
            suppliersOf(open.remove()).forEach(supplier -> {
                if (!takers.containsKey(supplier)) {
                    open.add(supplier);
                }
                takers.merge(supplier, 1, Integer::sum);
            });
        }
        var order = new ArrayList<StageImpact>();
        var ready = new ArrayDeque<>(roots);
        while (!takers.isEmpty()) {
            StageImpact next = ready.isEmpty() ? takers.keySet().iterator().next() : ready.remove();
            if (takers.remove(next) != null) {
                order.add(next);
                suppliersOf(next)
                        .filter(supplier ->
                                Objects.equals(takers.computeIfPresent(supplier, (key, count) -> count - 1), 0))
                        .forEach(ready::add);
            }
        }
        return order;
    }

    private static Stream<StageImpact> suppliersOf(StageImpact impact) {
        return impact.takes().keySet().stream().filter(supplier -> !isLeaf(supplier.node()));
    }
}
