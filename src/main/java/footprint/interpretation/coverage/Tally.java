package footprint.interpretation.coverage;

import footprint.basics.finding.Coverage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The mass that a requirement is about in one unit of a node, and what of it is lacking. It is filled in once. */
final class Tally {
    private static final int KEPT = 8;
    private static final double NOISE = 1e-9;

    private final Map<String, Double> names = new HashMap<>(0);
    private final Map<String, Double> unweighedNames = new HashMap<>(0);
    private final boolean named;
    private double kilograms;
    private double lacking;

    /** Amounts of unknown mass, less those that a taker makes good, and their sum without signs. */
    private double unweighed;

    private double allUnweighed;

    /** The kg that rows which name no item may be for. */
    private double mayCover;

    /** Names cost time, and only a product that is listed in full shows them. */
    Tally(boolean named) {
        this.named = named;
    }

    double kilograms() {
        return kilograms;
    }

    double lacking() {
        return lacking;
    }

    void count(double mass) {
        kilograms += mass;
    }

    void lack(String item, double mass) {
        lacking += mass;
        if (named) {
            names.merge(item, mass, Double::sum);
        }
    }

    void lackUnweighed(String item, double amount) {
        unweighed += amount;
        allUnweighed += Math.abs(amount);
        if (named) {
            unweighedNames.merge(item, amount, Double::sum);
        }
    }

    void mayCover(double mass) {
        mayCover += mass;
    }

    void add(double times, Tally other) {
        kilograms += times * other.kilograms;
        lacking += times * other.lacking;
        unweighed += times * other.unweighed;
        allUnweighed += times * other.allUnweighed;
        mayCover += times * other.mayCover;
        if (named) {
            other.names.forEach((item, mass) -> names.merge(item, times * mass, Double::sum));
            other.unweighedNames.forEach((item, amount) -> unweighedNames.merge(item, times * amount, Double::sum));
        }
    }

    /** Keeps only the largest items' names, so that a deep supply chain stays cheap. */
    Tally trimmed() {
        for (Map<String, Double> all : List.of(names, unweighedNames)) {
            if (!all.isEmpty()) {
                all.keySet()
                        .retainAll(all.entrySet().stream()
                                .filter(item -> item.getValue() > 0)
                                .sorted(Map.Entry.<String, Double>comparingByValue()
                                        .reversed()
                                        .thenComparing(Map.Entry.comparingByKey()))
                                .limit(KEPT)
                                .map(Map.Entry::getKey)
                                .collect(Collectors.toSet()));
            }
        }
        return this;
    }

    boolean isCloseTo(Tally other) {
        return Math.abs(kilograms - other.kilograms) <= NOISE * kilograms
                && Math.abs(lacking - other.lacking) <= NOISE * Math.abs(lacking)
                && Math.abs(allUnweighed - other.allUnweighed) <= NOISE * allUnweighed;
    }

    Coverage times(double amount) {
        var largest = new HashMap<String, Double>();
        names.forEach((item, mass) -> largest.put(item, amount * mass));
        List<String> unknown = unweighedNames.entrySet().stream()
                .filter(item -> item.getValue() > NOISE * allUnweighed)
                .map(Map.Entry::getKey)
                .toList();
        boolean hasUnweighed = unweighed > NOISE * allUnweighed;
        List<String> shown = unknown.isEmpty() ? List.of("some items") : unknown;
        return new Coverage(
                amount * kilograms,
                amount * lacking,
                largest,
                hasUnweighed ? shown : List.of(),
                mayCover > 0 && mayCover >= lacking * (1 - NOISE));
    }

    boolean hasUnweighed() {
        return allUnweighed > 0;
    }
}
