package footprint.basics.method;

import footprint.basics.problem.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One release of the EF method. */
public final class Method {
    public static final String DOWNLOAD =
            "Download the 'EF reference package 3.1' from the European Platform on LCA (https://eplca.jrc.ec.europa.eu/LCDN/developerEF.html) and put its zip in input/method/.";

    private final Edition edition;
    private final List<PublishedMapping> published;
    private final Map<String, LocatedFlow> located = new ConcurrentHashMap<>();
    private final Map<String, Flow> flows = new HashMap<>();
    private final Map<String, List<Flow>> byName = new HashMap<>();

    /**
     * What a release defines apart from its flows.
     *
     * @param indicators those that the release has factors for, by the UUID of their method
     * @param points the weight over the normalisation factor, for each indicator
     * @param perPerson the normalisation factors
     */
    public record Edition(
            String name, boolean builtIn, Map<String, Indicator> indicators, double[] points, double[] perPerson) {}

    public Method(Edition edition, Collection<Flow> flows) {
        this(edition, flows, List.of());
    }

    private Method(Edition edition, Collection<Flow> flows, List<PublishedMapping> published) {
        this.edition = edition;
        this.published = published;
        for (Flow flow : flows) {
            this.flows.put(flow.uuid(), flow);
            byName.computeIfAbsent(Words.key(flow.name()), name -> new ArrayList<>(1))
                    .add(flow);
        }
    }

    /** The same with the rows of the mapping files that lie beside it. */
    public Method with(List<PublishedMapping> mappings) {
        return mappings.isEmpty() ? this : new Method(edition, flows.values(), List.copyOf(mappings));
    }

    public List<PublishedMapping> published() {
        return published;
    }

    public Edition edition() {
        return edition;
    }

    public Collection<Flow> flows() {
        return Collections.unmodifiableCollection(flows.values());
    }

    public Optional<Flow> flow(String uuid) {
        return Optional.ofNullable(flows.get(uuid));
    }

    /** The flows that a UUID, or a name in a compartment, may mean. Duplicates with equal factors count as one. */
    public List<Flow> match(String text, String compartment) {
        List<Flow> fitting = called(text).stream()
                .filter(flow -> compartment.isEmpty() || flow.isIn(compartment))
                .sorted(Comparator.comparing(Flow::uuid))
                .toList();
        return fitting.size() > 1 && fitting.stream().allMatch(fitting.get(0)::hasFactorsOf)
                ? fitting.subList(0, 1)
                : fitting;
    }

    public List<String> compartmentsOf(String text) {
        return called(text).stream().map(Flow::compartment).distinct().sorted().toList();
    }

    /** The flow with this UUID, or those with this name. */
    public List<Flow> called(String text) {
        return flow(Words.key(text)).map(List::of).orElseGet(() -> byName.getOrDefault(Words.key(text), List.of()));
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    /** A flow with its factors for a location. A category that the package lacks is unknown. */
    public LocatedFlow locate(Flow flow, String place) {
        String location = flow.regionOf(place);
        return located.computeIfAbsent(location.isEmpty() ? flow.uuid() : flow.uuid() + location, key -> {
            return new LocatedFlow(
                    flow,
                    location,
                    Impacts.of(indicator -> edition.indicators.containsValue(indicator)
                            ? flow.factor(indicator, location)
                            : Double.NaN));
        });
    }

    public double normalised(Impacts scores, Indicator category) {
        return scores.get(category) / edition.perPerson[category.ordinal()];
    }

    public double weighted(Impacts scores, Indicator category) {
        return scores.get(category) * edition.points[category.ordinal()];
    }

    /** Normalised and weighted, in points (PEF method, 5.2). */
    public double singleScore(Impacts scores) {
        double sum = 0;
        for (Indicator category : Indicator.CATEGORIES) {
            sum += weighted(scores, category);
        }
        return sum;
    }

    /** The indicators, and then the single score. */
    public double[] withSingleScore(Impacts scores) {
        double[] all = Arrays.copyOf(scores.toArray(), Indicator.COUNT + 1);
        all[Indicator.COUNT] = singleScore(scores);
        return all;
    }
}
