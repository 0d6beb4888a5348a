package footprint.interpretation.montecarlo;

import footprint.interpretation.uncertainty.Intervals;
import footprint.inventory.SharedSystem;
import footprint.inventory.scenario.Baseline;
import footprint.inventory.scenario.InputVersion;
import footprint.inventory.system.Node;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A Monte Carlo simulation. The baseline and every scenario get the same draws in each iteration. Any thread may use it. */
public final class Simulation {
    /** So many results of one product in one iteration are held at once, which takes 400 MB. */
    private static final int MOST_HELD = 5_000_000;

    final long seed;
    final int iterations;
    final Runnable afterEach;
    private final Baseline baseline;
    private final SupplyChains ofBaseline;
    private final Map<Long, Double> widening;

    /**
     * @param intervals those of the baseline's sampled items
     * @param afterEach is told of each iteration that is done, on any thread. It may throw to stop the simulation
     */
    public Simulation(
            Baseline baseline, List<Intervals.Interval> intervals, long seed, int iterations, Runnable afterEach) {
        this.baseline = baseline;
        this.seed = seed;
        this.iterations = iterations;
        this.afterEach = afterEach;
        widening = intervals.stream()
                .collect(Collectors.groupingBy(
                        interval -> interval.item().key(),
                        Collectors.collectingAndThen(Collectors.toList(), SamplingErrors::widening)));
        ofBaseline = new SupplyChains(baseline.system(), activity -> List.of(), this::wideningOf, null);
    }

    /** How many products to simulate together, if so many versions of each are held at once. */
    public int productsAtOnce(int versions) {
        return Math.max(1, Math.min(MOST_HELD / 1000, MOST_HELD / iterations) / versions);
    }

    /** Simulates some products under one version of the input. Those that are withheld have no sample. */
    public Samples run(InputVersion version, List<String> products, SenselessDraws senseless) {
        var relinker = new Relinker(this, version);
        LinkedEquations stated = relinker.stated(version.link(), products);
        return new Sampler(this, relinker, stated.system(), Linearisation.of(relinker, stated), senseless).run();
    }

    SupplyChains chainsOf(SharedSystem system, Function<String, List<RowFigure>> rows) {
        return new SupplyChains(
                system,
                rows,
                this::wideningOf,
                baseline.sharesProcessesWith(system.model()) || system == baseline.system() ? ofBaseline : null);
    }

    private double wideningOf(Node item) {
        return widening.getOrDefault(item.key(), 1.0);
    }
}
