package footprint.inventory.index;

import footprint.basics.method.Flow;
import footprint.basics.method.Inventory;
import footprint.basics.method.LocatedFlow;
import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Units;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the elementary flow of an emissions row. Each flow and location is characterised once. */
public final class FlowIndex {
    private final Method method;
    private final LinkContext context;
    private final Map<List<String>, List<Flow>> matches = new HashMap<>();
    private final Map<String, String> hints = new HashMap<>();
    private final Map<List<String>, Node> nodes = new HashMap<>();

    public FlowIndex(Method method, LinkContext context) {
        this.method = method;
        this.context = context;
    }

    public Flow find(String subject, String compartment, Cell cell, Cell compartmentCell) throws Refusal {
        List<Flow> found =
                matches.computeIfAbsent(List.of(subject, compartment), key -> method.match(subject, compartment));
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
                            .formatted(subject, String.join("; ", compartments), download));
        }
        throw new Refusal(
                "unknown-flow",
                cell,
                subject,
                "No EF flow has this name or UUID.%s%s"
                        .formatted(
                                hints.computeIfAbsent(subject, name -> Spelling.hint(name, method.names())), download));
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
            if (flow.notBuiltIn().contains(location)) {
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

    boolean isUuid(String text) {
        return method.flow(Words.key(text)).isPresent();
    }
}
