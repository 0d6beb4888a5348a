package footprint.inventory.checks;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.unit.Dimension;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystemBuilder;
import footprint.inventory.system.SecondaryData;
import footprint.standards.api.RuleRow;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;

/**
 * Finds activities that look like company data but consist of a single dataset, their proxy. An example is a mill
 * whose only row is 1 kg of a flour dataset.
 */
public final class ProxyCheck {

    private ProxyCheck() {}

    /**
     * Notes each activity's sole input, and flags our own activities that rest on a proxy.
     *
     * @param consumers for each activity, the nodes to which its rows were linked
     * @param hasOverheads whether an activity's site reports overheads, which count as its company data
     */
    public static void mark(
            ProductSystemBuilder system,
            List<List<Node>> consumers,
            List<Node> datasets,
            Predicate<Node> hasOverheads) {
        StreamSupport.stream(consumers.spliterator(), consumers.size() > 1)
                .filter(nodes ->
                        nodes.stream().noneMatch(node -> node.kind() == Node.Kind.TOTALS && hasOverheads.test(node)))
                .forEach(nodes -> findSoleInput(system, nodes));
        consumers.stream()
                .flatMap(List::stream)
                .forEach(consumer -> ownOf(consumer)
                        .ifPresent(dataset -> flag(
                                system, consumer, "A process of your own rests on the dataset '%s' alone.", dataset)));
        datasets.stream()
                .filter(node -> node.quality().own())
                .forEach(node -> flag(system, node, "The dataset '%s' stands for a process of your own.", node));
    }

    /** The proxy dataset, if this node is one of our own activities and rests on one alone. */
    public static Optional<Node> ownOf(Node consumer) {
        return consumer.isOwn()
                        && !consumer.isComponent()
                        && consumer.soleInput() != null
                        && !consumer.exchanges().isEmpty()
                ? SecondaryData.wholly(consumer)
                : Optional.empty();
    }

    private static void flag(ProductSystemBuilder system, Node node, String message, Node dataset) {
        system.flag(
                node,
                DataFlags.of(new Finding(
                        PefRequirement.DATA_NEEDS,
                        Finding.Verdict.FAIL,
                        message.formatted(dataset.name()) + " Give its own inputs and emissions.")));
    }

    private static void findSoleInput(ProductSystemBuilder system, List<Node> consumers) {
        Node only = null;
        Node freight = null;
        for (Node consumer : consumers) {
            for (Exchange exchange : consumer.exchanges()) {
                Node target = exchange.target();
                if (!describesMaking(exchange) || consumers.contains(target)) {
                    continue;
                }
                if (!(exchange.origin() instanceof InputRow.WithAttributes row)
                        || row.attributes().fate() == InputRow.Fate.RESOLD
                        || target.kind() == Node.Kind.FLOW) {
                    return;
                }
                // Adding transport to a dataset does not turn it into company data.
                if (target.measure().unit().dimension() == Dimension.FREIGHT) {
                    freight = target;
                } else if (only != null && only != target) {
                    return;
                } else {
                    only = target;
                }
            }
        }
        only = only == null ? freight : only;
        // The energy that a site or a mill buys is activity data, even with nothing beside it.
        if (only == null
                || only.kind() == Node.Kind.ROLE
                || consumers.get(0).kind() == Node.Kind.OVERHEADS
                || isEnergy(only) && consumers.stream().noneMatch(ProxyCheck::isEnergy)) {
            return;
        }
        for (Node consumer : consumers) {
            system.setSoleInput(consumer, only);
        }
    }

    private static boolean describesMaking(Exchange exchange) {
        if (exchange.origin() instanceof InputRow.WithAttributes row) {
            Stage stage = row.attributes().stage();
            return (stage == null || stage.isUpToGate()) && (!(row instanceof RuleRow ruleRow) || ruleRow.isAmount());
        }
        return exchange.target().kind() != Node.Kind.NOTE;
    }

    private static boolean isEnergy(Node node) {
        return node.measure().unit().dimension() == Dimension.ENERGY;
    }
}
