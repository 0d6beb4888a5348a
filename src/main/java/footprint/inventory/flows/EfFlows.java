package footprint.inventory.flows;

import footprint.basics.method.Flow;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Looks up the method's flows by name or CAS number, within a compartment of any list. */
final class EfFlows {
    /** EF lists a few substances twice, with factors that differ only by rounding. */
    private static final double ROUNDING = 0.01;

    private final Method method;
    private final Map<String, List<Flow>> byName = new HashMap<>();
    private final Map<String, List<Flow>> byCas = new HashMap<>();

    EfFlows(Method method) {
        this.method = method;
        method.names()
                .forEach(name -> byName.computeIfAbsent(FlowName.key(name), key -> new ArrayList<>())
                        .addAll(method.called(name)));
        method.flows().stream()
                .filter(flow -> !flow.cas().isEmpty())
                .forEach(flow -> byCas.computeIfAbsent(flow.cas(), key -> new ArrayList<>())
                        .add(flow));
    }

    Optional<Flow> named(String name, Compartment compartment) {
        List<Flow> alike = byName.getOrDefault(FlowName.key(name), List.of());
        return within(method.called(name), compartment)
                .or(() -> within(alike, compartment))
                .or(() -> unspecified(alike, compartment));
    }

    Optional<Flow> withCas(String cas, Compartment compartment) {
        return within(byCas.getOrDefault(Flow.plainCas(cas), List.of()), compartment);
    }

    /** Whether the flow stands in for one of another compartment that the full package has, and whose factors may differ. */
    boolean standsIn(Flow flow, Compartment compartment) {
        return method.edition().builtIn()
                && compartment.medium().isEmission()
                && flow.compartment().equals(compartment.unspecified())
                && !flow.compartment().equals(compartment.ef())
                && !isTheSameEverywhere(flow);
    }

    private static boolean isTheSameEverywhere(Flow flow) {
        return !flow.hasFactors() || Words.key(flow.name()).startsWith("carbon dioxide");
    }

    private static Optional<Flow> unspecified(List<Flow> flows, Compartment compartment) {
        if (!compartment.medium().isEmission()
                || flows.stream().anyMatch(flow -> flow.compartment().equals(compartment.ef()))) {
            return Optional.empty();
        }
        return only(flows, flow -> flow.compartment().equals(compartment.unspecified()))
                .filter(flow -> !compartment.standsApart() || isTheSameEverywhere(flow));
    }

    private static Optional<Flow> within(List<Flow> flows, Compartment compartment) {
        return switch (compartment.medium()) {
            case AIR, WATER, SOIL ->
                only(
                                flows,
                                flow -> compartment.last().startsWith("emissions to")
                                        && !compartment.standsApart()
                                        && flow.compartment().equalsIgnoreCase(compartment.last()))
                        .or(() -> only(flows, flow -> flow.compartment().equals(compartment.ef())));
            case RESOURCE ->
                only(
                                flows,
                                flow -> flow.group().equals("Resources")
                                        && flow.compartment()
                                                .endsWith(compartment.ef().replace("sea", "water")))
                        .or(() -> only(flows, flow -> flow.group().equals("Resources")));
            case LAND -> only(flows, flow -> flow.group().equals("Land use"));
            default -> Optional.empty();
        };
    }

    private static Optional<Flow> only(List<Flow> flows, Predicate<Flow> fits) {
        List<Flow> found = flows.stream()
                .filter(fits)
                .sorted(Comparator.comparing(Flow::uuid))
                .toList();
        return found.stream().findFirst().filter(first -> found.stream().allMatch(other -> agree(first, other)));
    }

    private static boolean agree(Flow one, Flow other) {
        return one.unit().equals(other.unit())
                && Indicator.ALL.stream()
                        .allMatch(indicator -> Math.abs(one.factor(indicator, "") - other.factor(indicator, ""))
                                <= ROUNDING * Math.abs(one.factor(indicator, "")));
    }
}
