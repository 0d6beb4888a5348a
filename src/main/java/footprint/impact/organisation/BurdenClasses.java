package footprint.impact.organisation;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solution;
import footprint.impact.solve.StageImpact;
import footprint.impact.solve.Trace;
import footprint.input.rows.InputRow;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageBucket;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Splits a result into direct, upstream and downstream burdens (OEF method, 4.2). A burden takes the class of the own
 * row nearest to its source: our boiler's CO2 is direct, and the gas that we buy for it is upstream.
 */
final class BurdenClasses {
    private final Set<String> withDirect = new HashSet<>();
    private final Map<InputRow.BurdenClass, Impacts> sums = new EnumMap<>(InputRow.BurdenClass.class);

    /** For each shared node's bucket, the impacts that reach it through none of the organisation's own rows. */
    private final Map<StageImpact, Impacts> outside = new IdentityHashMap<>();

    private BurdenClasses() {}

    /** The solutions must include each one that the result uses. */
    static BurdenClasses of(Result result, ProductSystem system, List<Solution> solutions) {
        var classes = new BurdenClasses();
        Stream.of(InputRow.BurdenClass.values()).forEach(kind -> classes.sums.put(kind, Impacts.ZERO));
        solutions.forEach(solution -> classes.remember(
                system, solution, solution.without((consumer, exchange, from) -> isOwnRow(consumer, exchange))));
        var trace = new Trace(node -> node.kind() != Node.Kind.DATASET, classes::add);
        for (StageImpact impact : result.stageImpacts()) {
            boolean upstream = impact.bucket().stage().isUpToGate() || impact.bucket() == StageBucket.CORPORATE;
            classes.add(upstream ? InputRow.BurdenClass.UPSTREAM : InputRow.BurdenClass.DOWNSTREAM, 1, impact);
            trace.demand(impact, 1);
        }
        trace.run();
        return classes;
    }

    Map<InputRow.BurdenClass, Impacts> impacts() {
        return Collections.unmodifiableMap(sums);
    }

    /** The keys of the products, activities and sites that have a direct row. */
    Set<String> withDirect() {
        return withDirect.stream().map(Words::key).collect(Collectors.toSet());
    }

    private void remember(ProductSystem system, Solution whole, Solution withoutOwnRows) {
        for (Node node : system.shared()) {
            Iterator<StageImpact> parts = withoutOwnRows.stageImpactsOf(node).iterator();
            whole.stageImpactsOf(node)
                    .forEach(impact -> outside.put(impact, parts.next().scores()));
        }
    }

    private Impacts outside(StageImpact impact) {
        Impacts known = outside.get(impact);
        if (known != null) {
            return known;
        }
        var sum = new Impacts.Sum();
        impact.links().stream()
                .filter(link -> !isOwnRow(impact.node(), link.exchange()))
                .forEach(link -> sum.add(link.exchange().amount(), outside(link.supplier())));
        return sum.total();
    }

    private static boolean isOwnRow(Node consumer, Exchange exchange) {
        return consumer.isOwn()
                && (exchange.origin() instanceof InputRow.WithAttributes
                        || exchange.origin() instanceof InputRow.Output
                                && exchange.basis() == null
                                && exchange.target().kind() != Node.Kind.TOTALS);
    }

    private void add(Trace.Step step) {
        if (!isOwnRow(step.consumer().node(), step.exchange())) {
            return;
        }
        InputRow.BurdenClass kind;
        if (isUseAtGrower(step)) {
            // The medium's own rows will class this as downstream, which it is for all but our own growing.
            kind = InputRow.BurdenClass.DIRECT;
            add(InputRow.BurdenClass.DOWNSTREAM, step.amount(), step.supplier());
            book(
                    InputRow.BurdenClass.DOWNSTREAM,
                    -step.amount(),
                    step.supplier().scores());
            book(kind, step.amount(), step.supplier().scores());
        } else {
            kind = classOf(step);
            add(kind, step.amount(), step.supplier());
        }
        if (kind == InputRow.BurdenClass.DIRECT) {
            withDirect.add(step.consumer().node().name());
        }
    }

    /** Whether the step brings what a growing medium gives off in use into a stage up to the gate. */
    private static boolean isUseAtGrower(Trace.Step step) {
        return step.consumer().bucket().stage().isUpToGate()
                && !step.consumer().node().isPastGate()
                && (step.supplier().bucket() == StageBucket.BESIDE
                        || step.supplier().bucket() == StageBucket.USE);
    }

    private void add(InputRow.BurdenClass kind, double amount, StageImpact impact) {
        book(kind, amount, outside(impact));
    }

    private void book(InputRow.BurdenClass kind, double amount, Impacts scores) {
        sums.put(kind, requireNonNull(sums.get(kind)).plus(amount, scores));
    }

    private static InputRow.BurdenClass classOf(Trace.Step step) {
        InputRow.BurdenClass stated = step.exchange().origin() instanceof InputRow.WithAttributes row
                ? row.attributes().burdenClass()
                : null;
        // A class stated on a purchase does not apply to the use and end of life that come with it.
        if (stated != null
                && step.consumer().bucket().compareTo(StageBucket.END_OF_LIFE) <= 0
                && step.supplier().bucket().compareTo(StageBucket.USE) < 0) {
            return stated;
        }
        if (!step.consumer().bucket().stage().isUpToGate()
                || step.consumer().node().isPastGate()) {
            return InputRow.BurdenClass.DOWNSTREAM;
        }
        return step.supplier().node().kind() == Node.Kind.FLOW
                ? InputRow.BurdenClass.DIRECT
                : InputRow.BurdenClass.UPSTREAM;
    }
}
