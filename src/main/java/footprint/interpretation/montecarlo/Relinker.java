package footprint.interpretation.montecarlo;

import footprint.input.rows.Draws;
import footprint.input.rows.InputData;
import footprint.inventory.SharedSystem;
import footprint.inventory.scenario.InputVersion;
import footprint.inventory.scenario.LinkedInput;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Links one version of the input again with drawn figures. That is slow, but right whatever the rules do with a figure. Any thread may use it. */
final class Relinker {
    final InputVersion version;
    final UncertainRows rows;
    private final Simulation simulation;

    Relinker(Simulation simulation, InputVersion version) {
        this.simulation = simulation;
        this.version = version;
        rows = new UncertainRows(version);
    }

    /** With the stated figures, and a term for each uncertain row. */
    LinkedEquations stated(LinkedInput linked, List<String> products) {
        var ofShared = new ConcurrentHashMap<String, List<RowFigure>>();
        return LinkedEquations.of(
                linked,
                products,
                rows::of,
                system -> simulation.chainsOf(system, activity -> ofShared.computeIfAbsent(activity, rows::of)));
    }

    LinkedEquations of(InputData input, Map<String, Double> siteKeys, List<String> products) {
        return LinkedEquations.of(
                version.link(input, siteKeys),
                products,
                activity -> List.of(),
                system -> simulation.chainsOf(system, activity -> List.of()));
    }

    LinkedEquations drawn(Draws draws, List<String> products) {
        return of(UncertainRows.drawn(version.withVariablesFrom(draws), draws), Map.of(), products);
    }

    /**
     * The same, for any number of iterations. It leaves out the other leaf products, which is far quicker in a large portfolio. Their
     * keys for sharing out overheads must not be drawn.
     */
    Function<Draws, LinkedEquations> withoutOtherLeaves(SharedSystem stated, List<String> products) {
        var others = new HashSet<>(stated.leaves());
        products.forEach(others::remove);
        InputData smaller = stated.without(others, version.data());
        return draws -> {
            InputData whole = version.withVariablesFrom(draws);
            return of(
                    UncertainRows.drawn(whole == version.data() ? smaller : stated.without(others, whole), draws),
                    stated.siteKeys(),
                    products);
        };
    }
}
