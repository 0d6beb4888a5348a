package footprint.inventory.flows;

import footprint.basics.method.Flow;
import footprint.basics.method.Method;
import footprint.basics.method.PublishedMapping;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetFlow;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Matches a flow by the mapping files in input/method/. Rows that lead to no flow of the method, or that disagree, are passed over. */
final class PublishedMatcher {
    private final Method method;
    private final EfFlows flows;
    private final Map<String, List<PublishedMapping>> byId;
    private final Map<String, List<PublishedMapping>> byName;

    PublishedMatcher(Method method, EfFlows flows) {
        this.method = method;
        this.flows = flows;
        byId = method.published().stream()
                .filter(row -> !row.id().isEmpty())
                .collect(Collectors.groupingBy(row -> Words.key(row.id())));
        byName = method.published().stream()
                .filter(row -> !row.name().isEmpty())
                .collect(Collectors.groupingBy(row -> FlowName.key(row.name())));
    }

    Optional<FlowMatch> byId(DatasetFlow flow, FlowName name, Compartment compartment) {
        return agreed(byId.getOrDefault(Words.key(flow.id()), List.of()).stream(), flow, name, compartment);
    }

    Optional<FlowMatch> byName(String text, DatasetFlow flow, FlowName name, Compartment compartment) {
        return agreed(
                byName.getOrDefault(FlowName.key(text), List.of()).stream().filter(row -> fits(row, compartment)),
                flow,
                name,
                compartment);
    }

    /** A row with no compartment holds for any, if it names its target so that the compartment can be kept. */
    private boolean fits(PublishedMapping row, Compartment compartment) {
        if (row.compartment().isEmpty()) {
            return row.id().isEmpty() && flows.named(row.to(), compartment).isPresent();
        }
        Compartment stated = Compartment.of(row.compartment());
        if (stated.medium() == Compartment.Medium.RESOURCE && stated.ef().equals("ground")) {
            // Such a row often gives no origin at all, and must not turn the sea or rain into fresh water.
            return compartment.medium() == Compartment.Medium.LAND
                    || compartment.medium() == stated.medium()
                            && (!row.name().equalsIgnoreCase("water")
                                    || !List.of("sea", "air").contains(compartment.ef()));
        }
        return stated.medium() != Compartment.Medium.UNKNOWN
                && stated.medium() == compartment.medium()
                && stated.ef().equals(compartment.ef());
    }

    private Optional<FlowMatch> agreed(
            Stream<PublishedMapping> rows, DatasetFlow flow, FlowName name, Compartment compartment) {
        List<FlowMatch> found = rows.flatMap(row -> method
                        .flow(Words.key(row.to()))
                        .or(() -> flows.named(
                                row.to(),
                                row.toCompartment().isEmpty() ? compartment : Compartment.of(row.toCompartment())))
                        .map(target -> FlowMatch.of(
                                FlowMatch.Basis.MAPPING_FILE,
                                target,
                                factor(row, flow.unit(), name, target),
                                row.file()))
                        .stream())
                .filter(FlowMatch::isResolved)
                .toList();
        return found.stream()
                .findFirst()
                .filter(first -> found.stream()
                        .allMatch(other -> Objects.equals(other.flow(), first.flow())
                                && !(Math.abs(other.factor() / first.factor() - 1) > 1e-9)));
    }

    /** Published files often give 1 where the units differ, so a factor of 1 leaves the conversion to us. */
    private static OptionalDouble factor(PublishedMapping row, String unit, FlowName name, Flow target) {
        if (row.factor() == 1) {
            return FlowConversion.usual(unit, name, target);
        }
        OptionalDouble toTheirs =
                row.unit().isEmpty() ? OptionalDouble.of(1) : FlowConversion.between(unit, row.unit());
        OptionalDouble toEf =
                row.toUnit().isEmpty() ? OptionalDouble.of(1) : FlowConversion.stated(row.toUnit(), name, target);
        return toEf.isEmpty() || unit.isEmpty()
                ? OptionalDouble.empty()
                : FlowConversion.times(toTheirs, row.factor() * toEf.getAsDouble());
    }
}
