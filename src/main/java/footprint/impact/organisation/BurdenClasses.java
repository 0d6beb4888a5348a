package footprint.impact.organisation;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Scores;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solution;
import footprint.impact.solve.Solutions;
import footprint.impact.solve.StageImpact;
import footprint.impact.solve.Trace;
import footprint.input.rows.InputRow;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageBucket;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;

/** Splits a result into direct, upstream and downstream (OEF method, 4.2). A burden takes the class of the last own row on its way. */
final class BurdenClasses {
    private final Map<InputRow.BurdenClass, double[]> sums = new EnumMap<>(InputRow.BurdenClass.class);
    private final Map<StageImpact, double[]> outside = new IdentityHashMap<>();

    private BurdenClasses() {}

    static Map<InputRow.BurdenClass, double[]> of(Result result, ProductSystem system, Solutions solutions) {
        var classes = new BurdenClasses();
        Stream.of(InputRow.BurdenClass.values()).forEach(kind -> classes.sums.put(kind, Scores.zero()));
        solutions
                .variants()
                .forEach(variant -> classes.remember(
                        system,
                        solutions.of(variant),
                        solutions.cut(variant, (consumer, exchange, supplier) -> isOwnRow(consumer, exchange))));
        var trace = new Trace(node -> node.kind() != Node.Kind.DATASET, classes::add);
        for (StageImpact impact : result.stageImpacts()) {
            Scores.add(
                    classes.sum(
                            impact.bucket().stage().isUpToGate() || impact.bucket() == StageBucket.CORPORATE
                                    ? InputRow.BurdenClass.UPSTREAM
                                    : InputRow.BurdenClass.DOWNSTREAM),
                    1,
                    classes.outside(impact));
            trace.demand(impact, 1);
        }
        trace.run();
        return classes.sums;
    }

    /** With the own rows cut, each node is left what lies outside them. */
    private void remember(ProductSystem system, Solution whole, Solution cut) {
        for (Node node : system.shared()) {
            Iterator<StageImpact> parts = cut.stageImpactsOf(node).iterator();
            whole.stageImpactsOf(node)
                    .forEach(impact -> outside.put(impact, parts.next().scores()));
        }
    }

    private double[] outside(StageImpact impact) {
        double[] known = outside.get(impact);
        if (known != null) {
            return known;
        }
        double[] sum = Scores.zero();
        impact.links().stream()
                .filter(link -> !isOwnRow(impact.node(), link.exchange()))
                .forEach(link -> Scores.add(sum, link.exchange().amount(), outside(link.supplier())));
        return sum;
    }

    private static boolean isOwnRow(Node consumer, Exchange exchange) {
        return consumer.isOwn()
                && (exchange.origin() instanceof InputRow.WithAttributes
                        || exchange.origin() instanceof InputRow.Output
                                && exchange.basis() == null
                                && exchange.target().kind() != Node.Kind.TOTALS);
    }

    private void add(Trace.Step step) {
        if (isOwnRow(step.consumer().node(), step.exchange())) {
            InputRow.BurdenClass stated = step.exchange().origin() instanceof InputRow.WithAttributes row
                    ? row.attributes().burdenClass()
                    : null;
            boolean afterGate = !step.consumer().bucket().stage().isUpToGate()
                    || step.consumer().node().isPastGate();
            // What a row says of its purchase does not reach the end of life of what is sold.
            InputRow.BurdenClass kind = stated != null
                            && step.consumer().bucket().compareTo(StageBucket.END_OF_LIFE) <= 0
                            && step.supplier().bucket().compareTo(StageBucket.USE) < 0
                    ? stated
                    : afterGate
                            ? InputRow.BurdenClass.DOWNSTREAM
                            : step.supplier().node().kind() == Node.Kind.FLOW
                                    ? InputRow.BurdenClass.DIRECT
                                    : InputRow.BurdenClass.UPSTREAM;
            Scores.add(sum(kind), step.amount(), outside(step.supplier()));
        }
    }

    private double[] sum(InputRow.BurdenClass kind) {
        return requireNonNull(sums.get(kind));
    }
}
