package footprint.inventory.flows;

import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.input.rows.Mapping;
import footprint.input.rows.Mappings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the EF flow of a database's flow: by the user's mappings, published mapping files, the EF UUID, the built-in table, and
 * an exact match, in that order. Each distinct flow is resolved once. Any thread may use it.
 */
public final class FlowMapper {
    private final Method method;
    private final Mappings mappings;
    private final NameMatcher names;
    private final PublishedMatcher published;
    private final UserMatcher user;
    private final Map<DatasetFlow, FlowMatch> matches = new ConcurrentHashMap<>();
    private final Map<DatasetFlow, Relevance> relevances = new ConcurrentHashMap<>();

    public FlowMapper(Method method, Mappings mappings) {
        this.method = method;
        this.mappings = mappings;
        var flows = new EfFlows(method);
        names = new NameMatcher(flows);
        published = new PublishedMatcher(method, flows);
        user = new UserMatcher(method, mappings, names);
    }

    public FlowMatch of(DatasetFlow flow) {
        FlowMatch known = matches.get(flow);
        return known != null ? known : matches.computeIfAbsent(flow, this::resolve);
    }

    public Relevance relevanceOf(DatasetFlow flow) {
        return relevances.computeIfAbsent(flow, Relevance::of);
    }

    /** The row that accepts a gap in this flow, named by its id or name. */
    public Optional<Mapping> accepting(DatasetFlow flow) {
        return mappings.acceptsAny()
                ? mappings.accepting(List.of(flow.id(), flow.name()), compartmentsOf(flow))
                : Optional.empty();
    }

    private FlowMatch resolve(DatasetFlow flow) {
        FlowName name = FlowName.of(flow.name());
        FlowMatch usual = withoutMappings(flow);
        FlowMatch match = mappings.isEmpty()
                ? usual
                : user.match(flow, name, compartmentOf(flow, name), usual.isResolved())
                        .orElse(usual);
        return match.location().isEmpty() ? match.at(flow.location()) : match;
    }

    /** As if the mappings table had no row for it. The location is only that in its name. */
    public FlowMatch withoutMappings(DatasetFlow flow) {
        FlowName name = FlowName.of(flow.name());
        if (!mayBeElementary(flow)) {
            return byUuid(flow, name).orElse(FlowMatch.UNMAPPED);
        }
        Compartment compartment = compartmentOf(flow, name);
        Optional<FlowName.Located> located = name.withoutPlace();
        String location = located.map(FlowName.Located::location).orElse("");
        return published
                .byId(flow, name, compartment)
                .or(() -> published.byName(flow.name(), flow, name, compartment))
                .or(() -> located.flatMap(part -> published.byName(part.name().text(), flow, name, compartment)))
                .map(match -> match.at(location))
                .or(() -> byUuid(flow, name))
                .or(() -> names.byName(flow, name, compartment))
                .or(() -> located.flatMap(part -> names.byName(flow, part.name(), compartment))
                        .map(match -> match.at(location)))
                .or(() -> names.byOlderUuid(flow, name))
                .or(() -> names.byCas(flow, name, compartment).map(match -> match.at(location)))
                .orElseGet(() -> compartment.medium() == Compartment.Medium.OUTSIDE
                        ? FlowMatch.without(FlowMatch.Basis.NO_FACTOR, "It is no exchange with nature.")
                        : FlowMatch.UNMAPPED);
    }

    /** A dataset that gives an EF UUID and no unit means EF's unit. */
    private Optional<FlowMatch> byUuid(DatasetFlow flow, FlowName name) {
        return method.flow(flow.id())
                .map(found -> FlowMatch.of(
                        FlowMatch.Basis.UUID,
                        found,
                        flow.unit().isEmpty() ? OptionalDouble.of(1) : FlowConversion.usual(flow.unit(), name, found),
                        ""));
    }

    public static boolean mayBeElementary(DatasetFlow flow) {
        return flow.type() == FlowType.ELEMENTARY || flow.type() == FlowType.UNKNOWN;
    }

    static Compartment compartmentOf(DatasetFlow flow, FlowName name) {
        return Compartment.of(flow.compartment().isEmpty() ? name.compartment() : flow.compartment());
    }

    /** The ways in which a row of the mappings table may write a flow's compartment, the narrowest first. */
    static List<String> compartmentsOf(DatasetFlow flow) {
        Compartment compartment = compartmentOf(flow, FlowName.of(flow.name()));
        return List.of(
                flow.compartment(),
                compartment.last(),
                compartment.medium().isEmission() ? compartment.ef() : "",
                Words.label(compartment.medium()));
    }

    /** The row that accepts a flow which is left out. A main flow cannot be accepted. */
    public Optional<Mapping> acceptingUnmapped(DatasetFlow flow, FlowMatch match) {
        return match.isResolved() || !relevanceOf(flow).emptied().isEmpty() ? Optional.empty() : accepting(flow);
    }
}
