package footprint.interpretation.montecarlo;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An equation whose suppliers are numbered, and whose terms stand in flat arrays, so that it can be calculated millions of times. */
final class NumberedEquation {
    final Equation equation;
    final int[] suppliers;
    private final double[] amounts;
    private final Equation.Term[] terms;

    /** For each term, where its entries start; and for each entry, its index among the suppliers and its amount. */
    private final int[] starts;

    private final int[] entries;
    private final double[] perUnit;

    /** What an equation comes to in one calculation: its own scores, and the amount of each of its suppliers. */
    record Coefficients(
            double[] own, double[] amounts, @Nullable Fault fault) {}

    /** The keys are those of all positions, in order. */
    NumberedEquation(Equation equation, long[] allKeys) {
        this.equation = equation;
        long[] keys = equation.suppliers().sorted().distinct().toArray();
        suppliers = Arrays.stream(keys)
                .mapToInt(key -> Arrays.binarySearch(allKeys, key))
                .toArray();
        amounts = Arrays.stream(keys).mapToDouble(equation.amounts()::get).toArray();
        terms = equation.terms().stream()
                .filter(term -> term.flow() != null || !term.amounts().isEmpty())
                .toArray(Equation.Term[]::new);
        starts = new int[terms.length + 1];
        for (int i = 0; i < terms.length; i++) {
            starts[i + 1] = starts[i] + terms[i].amounts().keys().length;
        }
        entries = Stream.of(terms)
                .flatMapToLong(term -> Arrays.stream(term.amounts().keys()))
                .mapToInt(key -> Arrays.binarySearch(keys, key))
                .toArray();
        perUnit = Stream.of(terms)
                .flatMapToDouble(term -> Arrays.stream(term.amounts().amounts()))
                .toArray();
    }

    boolean isDrawn() {
        return terms.length > 0 || equation.factor() != null;
    }

    private double[] own() {
        double[] own = equation.own();
        return own == null ? new double[Equation.WIDTH] : own.clone();
    }

    Coefficients stated() {
        return new Coefficients(own(), amounts, equation.fault());
    }

    Coefficients drawn(Iteration iteration) {
        double[] own = own();
        double[] drawn = amounts.clone();
        Fault fault = equation.fault();
        for (int i = 0; i < terms.length; i++) {
            double deviation = terms[i].figure().deviation(iteration);
            if (Double.isNaN(deviation)) {
                Fault its = iteration.faultOf(terms[i].figure());
                fault = fault == null ? its : fault;
                continue;
            }
            for (int at = starts[i]; at < starts[i + 1]; at++) {
                drawn[entries[at]] += deviation * perUnit[at];
            }
            double[] flow = terms[i].flow();
            if (flow != null) {
                add(own, deviation * terms[i].units(), flow);
            }
        }
        Figure factor = equation.factor();
        if (factor != null) {
            double times = 1 + factor.deviation(iteration);
            Arrays.setAll(own, k -> times * own[k]);
            Arrays.setAll(drawn, k -> times * drawn[k]);
        }
        return new Coefficients(own, drawn, fault);
    }

    /** With every burden and credit counted positive, so that none hides another: all of them, or only those that have no spread. */
    Coefficients sizes(boolean onlyCertain, long[] allKeys) {
        double[] certain = own();
        double[] uncertain = new double[Equation.WIDTH];
        double[] sizes = Arrays.stream(amounts).map(Math::abs).toArray();
        for (int i = 0; i < terms.length; i++) {
            double stated = terms[i].figure().stated();
            double[] flow = terms[i].flow();
            for (int k = 0; flow != null && k < flow.length; k++) {
                certain[k] -= stated * terms[i].units() * flow[k];
                uncertain[k] += Math.abs(stated * terms[i].units() * flow[k]);
            }
            for (int at = starts[i]; onlyCertain && at < starts[i + 1]; at++) {
                sizes[entries[at]] = Math.max(0, sizes[entries[at]] - Math.abs(stated * perUnit[at]));
            }
        }
        boolean isCovered = onlyCertain
                && (equation.factor() != null || equation.movesOtherwise().get(Equation.OWN_SCORES) != 0);
        Arrays.setAll(certain, k -> isCovered ? 0 : Math.abs(certain[k]) + (onlyCertain ? 0 : uncertain[k]));
        Arrays.setAll(
                sizes,
                at -> isCovered || onlyCertain && equation.movesOtherwise().get(allKeys[suppliers[at]]) != 0
                        ? 0
                        : sizes[at]);
        return new Coefficients(certain, sizes, equation.fault());
    }

    /** Passes on each figure with what one unit of its deviation adds to the scores, given those of all positions. */
    void forEachEffect(double[][] scores, double[] whole, BiConsumer<Figure, double[]> action) {
        for (int i = 0; i < terms.length; i++) {
            double[] effect = new double[Equation.WIDTH];
            for (int at = starts[i]; at < starts[i + 1]; at++) {
                add(effect, perUnit[at], scores[suppliers[entries[at]]]);
            }
            double[] flow = terms[i].flow();
            if (flow != null) {
                add(effect, terms[i].units(), flow);
            }
            action.accept(terms[i].figure(), effect);
        }
        Optional.ofNullable(equation.factor()).ifPresent(factor -> action.accept(factor, whole));
    }

    static void add(double[] sum, double amount, double[] scores) {
        for (int k = 0; k < Equation.WIDTH; k++) {
            sum[k] += amount * scores[k];
        }
    }
}
