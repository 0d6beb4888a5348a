package footprint.interpretation.montecarlo;

import static java.util.Objects.requireNonNull;

import footprint.basics.value.Lazy;
import footprint.input.rows.Draws;
import footprint.inventory.SharedSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the iterations for some products under one version of the input. */
final class Sampler {
    private final Simulation simulation;
    private final Relinker relinker;
    private final Linearisation.Found found;
    private final SenselessDraws senseless;
    private final SharedEquations shared;
    private final SharedEquations.Solved stated;
    private final List<Product> products = new ArrayList<>();

    /** Null if no iteration needs linking again. */
    private final @Nullable Function<Draws, LinkedEquations> linking;

    private record Product(NumberedEquation equation, Sample sample) {}

    Sampler(
            Simulation simulation,
            Relinker relinker,
            SharedSystem system,
            Linearisation.Found found,
            SenselessDraws senseless) {
        this.simulation = simulation;
        this.relinker = relinker;
        this.found = found;
        this.senseless = senseless;
        shared = new SharedEquations(found.shared(), null);
        stated = shared.solve(NumberedEquation::stated);
        SharedEquations.Solved all = shared.solve(equation -> equation.sizes(false, shared.keys));
        SharedEquations.Solved certain = shared.solve(equation -> equation.sizes(true, shared.keys));
        for (Equation product : found.products().values()) {
            var equation = new NumberedEquation(product, shared.keys);
            if (shared.faultOf(equation, equation.stated(), stated, -1) == null) {
                products.add(new Product(
                        equation,
                        new Sample(
                                shared.sum(equation, equation.stated(), stated, -1),
                                covered(equation, all, certain),
                                simulation.iterations)));
            }
        }
        if (found.isLinear()) {
            linking = null;
        } else {
            linking = found.hasFixedKeys()
                    ? relinker.withoutOtherLeaves(system, found.relinked())
                    : draws -> relinker.drawn(draws, found.relinked());
        }
    }

    private double[] covered(NumberedEquation equation, SharedEquations.Solved all, SharedEquations.Solved certain) {
        boolean isKnown = shared.faultOf(equation, equation.stated(), all, -1) == null;
        double[] whole = shared.sum(equation, equation.sizes(false, shared.keys), all, -1);
        double[] rest = shared.sum(equation, equation.sizes(true, shared.keys), certain, -1);
        return IntStream.range(0, whole.length)
                .mapToDouble(k -> isKnown ? Math.rint(1e9 * (1 - rest[k] / whole[k])) / 1e9 : Double.NaN)
                .toArray();
    }

    Samples run() {
        IntStream.range(0, simulation.iterations).parallel().forEach(this::iterate);
        var samples = new LinkedHashMap<String, Sample>();
        var equations = new HashMap<String, NumberedEquation>();
        for (Product product : products) {
            samples.put(product.equation.equation.activity(), product.sample);
            equations.put(product.equation.equation.activity(), product.equation);
        }
        return new Samples(
                samples,
                equations,
                new Lazy<>(() -> new VarianceShares(simulation, relinker, shared, stated)),
                found.isLinear());
    }

    private void iterate(int number) {
        var iteration =
                new Iteration(number, Draws.of(simulation.seed, number), relinker.version.variables(), senseless);
        if (linking == null) {
            SharedEquations.Solved solved = shared.solve(iteration, stated);
            products.forEach(product -> calculate(product.sample, product.equation, shared, solved, iteration, number));
        } else {
            iterateLinking(linking.apply(iteration.draws()), iteration, number);
        }
        simulation.afterEach.run();
    }

    private void iterateLinking(LinkedEquations linked, Iteration iteration, int number) {
        countSigns(linked, iteration);
        var now = new SharedEquations(
                Equation.closure(
                        LongStream.concat(
                                Arrays.stream(shared.keys),
                                linked.products().values().stream().flatMapToLong(Equation::suppliers)),
                        key -> equationOf(linked, key)),
                shared);
        SharedEquations.Solved solved = now.solve(iteration, null);
        boolean isNumberedAlike = Arrays.equals(now.keys, shared.keys);
        for (Product product : products) {
            Equation own =
                    linked.products().getOrDefault(product.equation.equation.activity(), product.equation.equation);
            calculate(
                    product.sample,
                    isNumberedAlike && own == product.equation.equation
                            ? product.equation
                            : new NumberedEquation(own, now.keys),
                    now,
                    solved,
                    iteration,
                    number);
        }
    }

    /** A position that this linking lacks is one that no linked product takes with these draws. */
    private Equation equationOf(LinkedEquations linked, long key) {
        Equation equation = linked.chains().of(key);
        return equation != null ? equation : requireNonNull(found.shared().get(key));
    }

    /** The rows that were linked with their drawn amounts have no terms, so they are drawn once more to be counted. */
    private void countSigns(LinkedEquations linked, Iteration iteration) {
        Stream.concat(
                        found.shared().values().stream(),
                        linked.products().keySet().stream().map(found.products()::get))
                .flatMap(equation -> equation.terms().stream())
                .map(Equation.Term::figure)
                .filter(RowFigure.class::isInstance)
                .forEach(figure -> figure.deviation(iteration));
        relinker.rows.outputs().values().forEach(figures -> figures.forEach(figure -> figure.deviation(iteration)));
    }

    private void calculate(
            Sample sample,
            NumberedEquation equation,
            SharedEquations with,
            SharedEquations.Solved solved,
            Iteration iteration,
            int number) {
        NumberedEquation.Coefficients drawn = equation.drawn(iteration);
        Fault fault = with.faultOf(equation, drawn, solved, -1);
        if (fault == null) {
            sample.set(number, with.sum(equation, drawn, solved, -1));
        } else {
            sample.leaveOut(number);
            senseless.noteFailure(fault, number);
        }
    }
}
