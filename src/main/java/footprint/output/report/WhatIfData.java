package footprint.output.report;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.interpretation.montecarlo.Interval;
import footprint.interpretation.montecarlo.ProductUncertainty;
import footprint.interpretation.uncertainty.Influence;
import footprint.interpretation.uncertainty.ProductInfluences;
import footprint.output.history.Cause;
import footprint.output.history.Movement;
import footprint.output.history.ScenarioResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Collects what the report and the workbook show of each product's scenarios, intervals and influences. It keeps only that, since a portfolio may be large. */
public final class WhatIfData {
    static final int CLIMATE = Indicator.CLIMATE_CHANGE.ordinal();

    /** So many causes are drawn in a waterfall, and so many bars in a tornado. */
    private static final int MOST_BARS = 8;

    private final Map<String, Product> products = new TreeMap<>();
    private final List<String> scenarios = new ArrayList<>();

    /** All that is known of one product. Each pair of figures is climate change and then the single score. */
    static final class Product {
        final String id;
        final Map<String, UnderScenario> scenarios = new LinkedHashMap<>(2);
        final Map<String, double[]> chancesLower = new HashMap<>(0);
        double[] baseline = {};
        List<Interval> intervals = List.of();
        List<Influence> ofClimate = List.of();
        List<Influence> ofSingleScore = List.of();

        Product(String id) {
            this.id = id;
        }
    }

    record UnderScenario(double[] scores, List<Step> causes) {}

    record Step(String text, double[] scores) {}

    private Product of(String id) {
        return products.computeIfAbsent(Words.key(id), key -> new Product(id));
    }

    private static double[] pair(double[] scores) {
        return new double[] {scores[CLIMATE], scores[Indicator.COUNT]};
    }

    public void add(ScenarioResult scenario) {
        if (!scenario.reached().isEmpty()) {
            scenarios.add(scenario.name());
        }
        for (ScenarioResult.Reached reached : scenario.reached()) {
            Movement moved = reached.movement();
            Product product = of(moved.product());
            product.baseline = pair(moved.before());
            product.scenarios.put(
                    scenario.name(),
                    new UnderScenario(
                            pair(moved.after()),
                            moved.largest(MOST_BARS).stream()
                                    .map(effect -> new Step(textOf(effect.cause()), pair(effect.scores())))
                                    .toList()));
        }
    }

    private static String textOf(Cause cause) {
        return cause.detail().isEmpty() ? Words.label(cause.kind()) : cause.detail();
    }

    public void add(ProductUncertainty found) {
        if (found.scenario().isEmpty()) {
            of(found.product()).intervals = found.intervals();
        } else {
            of(found.product()).chancesLower.put(found.scenario(), pair(found.chancesLower()));
        }
    }

    public void add(ProductInfluences found) {
        of(found.product()).ofClimate = found.byScore().get(CLIMATE);
        of(found.product()).ofSingleScore = found.byScore().get(Indicator.COUNT);
    }

    /** By their keys, in order. */
    Map<String, Product> products() {
        return products;
    }

    /** The names of those that reach anything. */
    List<String> scenarios() {
        return scenarios;
    }
}
