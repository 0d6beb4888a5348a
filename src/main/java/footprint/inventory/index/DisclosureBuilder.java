package footprint.inventory.index;

import footprint.inventory.system.IfUsed;
import footprint.inventory.system.Node;
import footprint.inventory.system.UseMarks;
import footprint.standards.api.Disclosure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Collects what the rules report beside the results, such as the defaults used. What holds under some standards only
 * is kept only if a product of those standards uses the activity.
 */
public final class DisclosureBuilder {
    private final Set<Disclosure.Assumption> defaults = new HashSet<>();
    private final IfUsed<Disclosure.Assumption> defaultsIfUsed = new IfUsed<>();
    private final List<Disclosure.Information> additional = new ArrayList<>();
    private final IfUsed<Disclosure.Information> additionalIfUsed = new IfUsed<>();
    private final List<Disclosure.Information> handOver = new ArrayList<>();
    private final Map<String, List<String>> markets = new HashMap<>();
    private final Map<String, List<Disclosure.OtherUnit>> otherUnits = new HashMap<>();
    private final Map<String, Double> carbon = new HashMap<>();

    public void assume(Disclosure.Assumption used) {
        defaults.add(used);
    }

    public void assumeIfUsed(Disclosure.Assumption used, List<Node> nodes, int standards) {
        defaultsIfUsed.add(used, nodes, standards);
    }

    public void report(Disclosure.Information figure) {
        additional.add(figure);
    }

    public void reportIfUsed(Disclosure.Information figure, List<Node> nodes, int standards) {
        additionalIfUsed.add(figure, nodes, standards);
    }

    public void handOver(Disclosure.Information figure) {
        handOver.add(figure);
    }

    public void sellIn(String product, String country) {
        markets.computeIfAbsent(product, key -> new ArrayList<>(2)).add(country);
    }

    public void alsoPer(String product, Disclosure.OtherUnit unit) {
        otherUnits.computeIfAbsent(product, key -> new ArrayList<>()).add(unit);
    }

    public void containCarbon(String product, double kilograms) {
        carbon.put(product, kilograms);
    }

    public Disclosure build(UseMarks use) {
        defaults.addAll(defaultsIfUsed.thatMatter(use));
        markets.replaceAll((product, countries) -> List.copyOf(countries));
        otherUnits.replaceAll((product, units) -> List.copyOf(units));
        return new Disclosure(
                Collections.unmodifiableSet(defaults),
                Stream.concat(additional.stream(), additionalIfUsed.thatMatter(use).stream())
                        .toList(),
                List.copyOf(handOver),
                Collections.unmodifiableMap(markets),
                Collections.unmodifiableMap(otherUnits),
                Collections.unmodifiableMap(carbon));
    }
}
