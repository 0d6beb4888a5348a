package footprint.interpretation.montecarlo;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Counts the draws that make no sense, by their cells. Any thread may use it. */
public final class SenselessDraws {
    private final Map<Figure.Source, BitSet> signs = new HashMap<>();
    private final Map<Cell, BitSet> failures = new HashMap<>();

    /** That of the first iteration that failed at each cell. */
    private final Map<Cell, String> reasons = new HashMap<>();

    synchronized void noteSign(Figure.Source source, int iteration) {
        signs.computeIfAbsent(source, key -> new BitSet()).set(iteration);
    }

    synchronized void noteFailure(Fault fault, int iteration) {
        BitSet failed = failures.computeIfAbsent(fault.cell(), key -> new BitSet());
        failed.set(iteration);
        if (failed.nextSetBit(0) == iteration) {
            reasons.put(fault.cell(), fault.reason());
        }
    }

    /** The scenario is "" for the baseline. */
    public synchronized List<Problem> warnings(int iterations, String scenario) {
        Function<BitSet, String> count = some -> String.format(
                Locale.ROOT,
                "In %,d of %,d iterations%s",
                some.cardinality(),
                iterations,
                scenario.isEmpty() ? "" : " of the scenario '%s'".formatted(scenario));
        var warnings = new ArrayList<Problem>();
        signs.forEach(
                (source, some) -> warnings.add(
                        Problem.warning(
                                "negative-draws",
                                source.cell(),
                                source.name(),
                                count.apply(some)
                                        + ", an amount here was drawn with the opposite sign, such as a negative mass. Those draws count as they fell wherever a result can be calculated. A lognormal distribution, or a min of 0 or more, never changes the sign.")));
        failures.forEach((cell, some) -> warnings.add(Problem.warning(
                "failed-draws",
                cell,
                "",
                count.apply(some)
                        + ", the draws made no sense here, so the intervals of the products that depend on it leave those iterations out. Narrow the spreads behind it. The first time: "
                        + reasons.get(cell))));
        return warnings;
    }
}
