package footprint.interpretation.montecarlo;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Cell;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The scores of one stage bucket of a shared node, or of one product: its own, plus amount x scores for each supplier. Scores are the
 * indicators and then the single score.
 *
 * @param activity the key of the id whose rows it comes from
 * @param place where to look if it is in a loop that has no solution
 * @param terms how its amounts move with each uncertain figure
 * @param factor multiplies all of it; null for anything but a dataset with a spread
 * @param movesOtherwise the suppliers whose amounts move in some way that the terms do not show
 */
record Equation(
        String activity,
        Cell place,
        double @Nullable [] own,
        SparseVector amounts,
        List<Term> terms,
        @Nullable Figure factor,
        @Nullable Fault fault,
        SparseVector movesOtherwise) {
    static final int WIDTH = Indicator.COUNT + 1;

    /** Stands for its own scores among the suppliers that move otherwise. No position has this key. */
    static final long OWN_SCORES = -1;

    /**
     * What one unit of a figure's deviation adds.
     *
     * @param flow the scores of one unit of an elementary flow, of which it adds so many units; or null
     */
    record Term(Figure figure, SparseVector amounts, double @Nullable [] flow, double units) {
        Term(Figure figure, SparseVector amounts) {
            this(figure, amounts, null, 0);
        }
    }

    static Equation failing(Fault fault) {
        return new Equation("", fault.cell(), null, SparseVector.EMPTY, List.of(), null, fault, SparseVector.EMPTY);
    }

    Equation with(List<Term> others) {
        return new Equation(activity, place, own, amounts, others, factor, fault, movesOtherwise);
    }

    Equation moving(SparseVector otherwise) {
        return new Equation(activity, place, own, amounts, terms, factor, fault, otherwise);
    }

    /** The keys of all that it takes, or may take in some iteration. */
    LongStream suppliers() {
        return LongStream.concat(
                Arrays.stream(amounts.keys()),
                terms.stream().flatMapToLong(term -> Arrays.stream(term.amounts.keys())));
    }

    /** The equations of these keys and of all their suppliers, at any depth. */
    static SortedMap<Long, Equation> closure(LongStream keys, LongFunction<Equation> equations) {
        var found = new TreeMap<Long, Equation>();
        Set<Long> next = keys.boxed().collect(Collectors.toSet());
        while (!next.isEmpty()) {
            next.forEach(key -> found.put(key, equations.apply(key)));
            next = next.stream()
                    .flatMapToLong(key -> requireNonNull(found.get(key)).suppliers())
                    .boxed()
                    .filter(key -> !found.containsKey(key))
                    .collect(Collectors.toSet());
        }
        return found;
    }
}
