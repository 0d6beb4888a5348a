package footprint.app.whatif;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.interpretation.montecarlo.ProductUncertainty;
import footprint.interpretation.montecarlo.Samples;
import footprint.interpretation.montecarlo.SenselessDraws;
import footprint.interpretation.montecarlo.Simulation;
import footprint.interpretation.uncertainty.Influence;
import footprint.interpretation.uncertainty.ProductInfluences;
import footprint.inventory.scenario.Changes;
import footprint.inventory.scenario.LinkedInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Simulates the baseline and the scenarios some products at a time, and finds what moves the products that get full detail. */
public final class UncertaintyRun {
    private final Study study;
    private final int iterations;
    private final List<Tried> scenarios;
    private final Listener listener;
    private final SenselessDraws senseless = new SenselessDraws();
    private final Map<String, SenselessDraws> ofScenarios = new LinkedHashMap<>();
    private boolean wasRelinked;

    /** A scenario that is not withheld, with the keys of the products that it may reach, and of those whose stated results it leaves. */
    public record Tried(String name, Changes changes, Set<String> products, Set<String> unmoved) {
        public static Tried of(ScenarioRun.Done done) {
            return new Tried(
                    done.result().name(),
                    done.changes(),
                    Stream.concat(
                                    done.result().products().stream().map(moved -> Words.key(moved.product())),
                                    done.unmoved().stream())
                            .collect(Collectors.toSet()),
                    Set.copyOf(done.unmoved()));
        }
    }

    /** Is told of the products in order, each with its scenarios after its baseline. */
    public interface Listener {
        void simulated(List<ProductUncertainty> products) throws IOException;

        default void analysed(ProductInfluences product) throws IOException {}
    }

    public UncertaintyRun(Study study, int iterations, List<Tried> scenarios, Listener listener) {
        this.study = study;
        this.iterations = iterations;
        this.scenarios = scenarios;
        this.listener = listener;
    }

    /** The predicate picks the products whose influences are wanted. Returns the warnings of draws that made no sense. */
    public List<Problem> run(List<String> products, Predicate<String> isAnalysed) throws IOException {
        var results = new LinkedHashMap<String, Result>();
        LinkedInput.inParts(products.stream().filter(isAnalysed).toList(), study.solved::results).stream()
                .map(SolvedInput.Calculated::result)
                .filter(result -> !result.isWithheld())
                .forEach(result -> results.put(result.studied().key(), result));
        Map<String, List<Influence>> ofVariables = results.isEmpty() ? Map.of() : Elasticities.of(study, results);
        Simulation simulation = iterations == 0 ? null : study.simulation(iterations);
        int atOnce = simulation == null ? products.size() : simulation.productsAtOnce(scenarios.isEmpty() ? 1 : 2);
        List<List<String>> batches = IntStream.iterate(0, from -> from < products.size(), from -> from + atOnce)
                .mapToObj(from -> products.subList(from, Math.min(products.size(), from + atOnce)))
                .toList();
        study.progress.finish();
        study.progress.start(
                "uncertainty",
                iterations
                        * batches.stream()
                                .mapToLong(keys -> 1
                                        + scenarios.stream()
                                                .filter(tried -> !Collections.disjoint(tried.products, keys))
                                                .count())
                                .sum());
        for (List<String> keys : batches) {
            Samples baseline = simulation == null ? null : simulate(simulation, keys);
            List<ProductInfluences> analysed = keys.parallelStream()
                    .filter(results::containsKey)
                    .map(key -> {
                        Result result = requireNonNull(results.get(key));
                        List<Influence> moving = Stream.concat(
                                        ofVariables.getOrDefault(key, List.of()).stream(),
                                        Influence.ofRows(result, study.method).stream())
                                .toList();
                        return ProductInfluences.of(
                                result.product().id(),
                                Influence.joined(moving, baseline == null ? List.of() : baseline.influencesOn(key)));
                    })
                    .toList();
            for (ProductInfluences product : analysed) {
                listener.analysed(product);
            }
        }
        return warnings();
    }

    /** Whether the input had to be linked again in every iteration, which is what makes a simulation slow. */
    public boolean wasRelinked() {
        return wasRelinked;
    }

    private Samples simulate(Simulation simulation, List<String> keys) throws IOException {
        Samples baseline = simulation.run(study.baseline.with(Changes.NONE), keys, senseless);
        var all = new ArrayList<>(intervalsOf(keys, "", baseline, baseline));
        for (Tried scenario : scenarios) {
            List<String> reached =
                    keys.stream().filter(scenario.products::contains).toList();
            if (!reached.isEmpty()) {
                Samples samples = simulation.run(
                        study.baseline.with(scenario.changes),
                        reached,
                        ofScenarios.computeIfAbsent(scenario.name, name -> new SenselessDraws()));
                all.addAll(intervalsOf(
                        reached.stream()
                                .filter(key -> !scenario.unmoved.contains(key) || samples.differFrom(baseline, key))
                                .toList(),
                        scenario.name,
                        samples,
                        baseline));
            }
        }
        all.sort(Comparator.comparing(product -> Words.key(product.product())));
        listener.simulated(all);
        return baseline;
    }

    private List<ProductUncertainty> intervalsOf(
            List<String> keys, String scenario, Samples samples, Samples baseline) {
        wasRelinked |= samples.wasRelinked();
        return keys.parallelStream()
                .flatMap(key -> samples.of(key).stream()
                        .map(sample -> ProductUncertainty.of(
                                requireNonNull(study.input().products().get(key))
                                        .id(),
                                scenario,
                                sample,
                                samples == baseline ? null : baseline.of(key).orElse(null))))
                .toList();
    }

    /** A scenario's draws with the wrong sign are left out where the baseline has them too. */
    private List<Problem> warnings() {
        var warnings = new ArrayList<>(senseless.warnings(iterations, ""));
        Set<List<Object>> known = warnings.stream()
                .map(warning -> List.<Object>of(warning.code(), warning.cell()))
                .collect(Collectors.toSet());
        ofScenarios.forEach((name, its) -> its.warnings(iterations, name).stream()
                .filter(warning -> warning.code().equals("failed-draws")
                        || !known.contains(List.of(warning.code(), warning.cell())))
                .forEach(warnings::add));
        return warnings;
    }
}
