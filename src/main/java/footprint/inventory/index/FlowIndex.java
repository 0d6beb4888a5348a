package footprint.inventory.index;

import footprint.basics.method.Flow;
import footprint.basics.method.Impacts;
import footprint.basics.method.Inventory;
import footprint.basics.method.LocatedFlow;
import footprint.basics.method.Method;
import footprint.basics.method.Substances;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.Mapping;
import footprint.inventory.background.Background;
import footprint.inventory.background.FlowNotes;
import footprint.inventory.background.GapLog;
import footprint.inventory.flows.Compartment;
import footprint.inventory.flows.FlowMapper;
import footprint.inventory.flows.FlowMatch;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Finds the elementary flow of an emissions row. Each flow and location is characterised once. */
public final class FlowIndex {
    private final Method method;
    private final FlowMapper mapper;
    /** Is told how each foreign spelling was taken. */
    private final BiConsumer<Node, FlowNotes.MappedFlow> notes;

    private final LinkContext context;
    private final Map<DatasetFlow, FlowMatch> foreign;
    private final Map<List<String>, List<Flow>> matches;
    private final Map<String, String> hints;
    private final Map<List<String>, Node> nodes = new HashMap<>();

    public FlowIndex(Background background, LinkContext context, GapLog gaps) {
        method = background.method();
        mapper = background.mapper();
        notes = gaps::addOwn;
        this.context = context;
        foreign = new ConcurrentHashMap<>();
        matches = new ConcurrentHashMap<>();
        hints = new ConcurrentHashMap<>();
    }

    /** An index for leaf products. What depends on the method alone is shared between the threads that link those. */
    public FlowIndex(FlowIndex shared, LinkContext context, BiConsumer<Node, FlowNotes.MappedFlow> notes) {
        method = shared.method;
        mapper = shared.mapper;
        foreign = shared.foreign;
        matches = shared.matches;
        hints = shared.hints;
        nodes.putAll(shared.nodes);
        this.notes = notes;
        this.context = context;
    }

    public Flow find(String subject, String compartment, Cell cell, Cell compartmentCell) throws Refusal {
        List<Flow> found = matches.computeIfAbsent(List.of(subject, compartment), key -> match(subject, compartment));
        if (found.size() == 1) {
            return found.get(0);
        }
        if (!found.isEmpty()) {
            throw new Refusal(
                    "ambiguous-flow",
                    cell,
                    subject,
                    "This fits several flows with different factors: %s. Write the compartment, or the UUID as the flow."
                            .formatted(Words.some(found.stream()
                                    .map(flow -> flow.compartment() + " " + flow.uuid())
                                    .toList())));
        }
        String download = method.edition().builtIn() ? " Only common flows are built in. " + Method.DOWNLOAD : "";
        List<String> compartments = method.compartmentsOf(subject);
        if (!compartments.isEmpty()) {
            throw new Refusal(
                            "unknown-compartment",
                            compartmentCell,
                            compartment,
                            "'%s' has no such compartment. Accepted: %s.%s"
                                    .formatted(subject, String.join("; ", compartments), download))
                    .tellingSender("This flow has no such compartment. Accepted: %s."
                            .formatted(String.join("; ", compartments)));
        }
        throw new Refusal(
                        "unknown-flow",
                        cell,
                        subject,
                        "No EF flow has this name or UUID.%s%s".formatted(hintFor(subject), download))
                .tellingSender("We have no flow with this name or UUID. Check its spelling." + hintFor(subject));
    }

    private String hintFor(String subject) {
        return hints.size() < Catalogue.MOST_HINTS
                ? hints.computeIfAbsent(
                        subject, name -> Spelling.hint(name, Substances.thatMayBe(name, method.names())))
                : hints.getOrDefault(subject, "");
    }

    public Node node(Flow flow, String location, Cell cell) {
        return nodes.computeIfAbsent(List.of(flow.uuid(), location), key -> {
            LocatedFlow located = method.locate(flow, location);
            Node node = context.system()
                    .node(
                            Node.Kind.FLOW,
                            flow.uuid() + " " + location,
                            located.name(),
                            cell,
                            new Measure(
                                    Units.parse(flow.unit())
                                            .orElseThrow(() -> new Failure(
                                                    "The method package gives no known unit for the flow %s. Add its flow properties and unit groups."
                                                            .formatted(flow.name()))),
                                    null));
            context.system().score(node, located.scores(), new Inventory(List.of(located), 1));
            if (flow.needsPackageAt(location)) {
                context.problems()
                        .warn(
                                "regional-factor",
                                cell,
                                flow.name(),
                                "The factor for %s is not built in, so the general one was used here and in like rows, and their products are incomplete. %s"
                                        .formatted(location, Method.DOWNLOAD));
                context.system().flag(node, DataFlags.gapAt(cell));
            }
            return node;
        });
    }

    /** A compartment in another list's words serves where EF's own words fit nothing. */
    private List<Flow> match(String subject, String compartment) {
        List<Flow> found = method.match(subject, compartment);
        Compartment read = Compartment.of(compartment);
        return found.isEmpty() && read.medium().isEmission() ? method.match(subject, read.ef()) : found;
    }

    /** Takes a row that names no EF flow as it stands as a flow of another list. What needs a guess is left for the user to say. */
    Optional<NameResolver.Target> foreign(ExchangeRow row, String location) {
        var stated = new DatasetFlow(
                Words.key(row.subject()),
                row.subject(),
                FlowType.ELEMENTARY,
                row.attributes().unit().symbol(),
                row.attributes().compartment(),
                "",
                "");
        FlowMatch match = foreign.computeIfAbsent(stated, this::matchForeign);
        Flow flow = match.flow();
        Mapping acceptance = mapper.acceptingUnmapped(stated, match).orElse(null);
        if (!match.isResolved() && acceptance == null || match.caveat() != FlowMatch.Caveat.NONE) {
            return Optional.empty();
        }
        Cell cell = row.subjectCell();
        Node node = flow != null
                ? node(flow, match.location().isEmpty() ? location : match.location(), cell)
                : uncounted(stated, cell);
        notes.accept(node, new FlowNotes.MappedFlow(cell.file(), stated, match, acceptance));
        return Optional.of(
                flow != null
                        ? new NameResolver.Target(node, flow, match.factor(), null)
                        : new NameResolver.Target(node, withoutFactors(stated), 1, null));
    }

    /** Stands for a flow that is not counted, so that its row is still an emission. */
    private static Flow withoutFactors(DatasetFlow flow) {
        return new Flow(
                flow.id() + " " + flow.compartment(),
                flow.name(),
                "Emissions",
                flow.compartment(),
                flow.unit(),
                "",
                false,
                Map.of(),
                Set.of());
    }

    /** With no compartment, the name must fit one medium alone. */
    private FlowMatch matchForeign(DatasetFlow flow) {
        if (flow.compartment().isEmpty() && method.match(flow.name(), "").size() > 1) {
            return FlowMatch.UNMAPPED;
        }
        List<FlowMatch> found = (flow.compartment().isEmpty()
                        ? Stream.of("air", "water", "soil", "resource")
                        : Stream.of(flow.compartment()))
                .map(medium -> mapper.withoutMappings(
                        new DatasetFlow(flow.id(), flow.name(), flow.type(), flow.unit(), medium, "", "")))
                .filter(FlowMatch::isResolved)
                .toList();
        return found.size() == 1 ? found.get(0) : FlowMatch.UNMAPPED;
    }

    private Node uncounted(DatasetFlow flow, Cell cell) {
        return nodes.computeIfAbsent(List.of(flow.id(), flow.compartment(), flow.unit()), key -> {
            Node node = context.system()
                    .node(Node.Kind.FLOW, String.join(" ", key), flow.name(), cell, new Measure(Unit.UNKNOWN, null));
            context.system().score(node, Impacts.ZERO, new Inventory(List.of()));
            return node;
        });
    }

    boolean isUuid(String text) {
        return method.flow(Words.key(text)).isPresent();
    }
}
