package footprint.inventory.checks;

import footprint.basics.problem.Remark;
import footprint.basics.unit.Dimension;
import footprint.input.rows.Entry;
import footprint.input.rows.Stage;
import footprint.inventory.background.Background;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import footprint.inventory.system.Sources;
import footprint.standards.api.Statement;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the activities that only look like company data, because a single dataset stands in for all they do. */
public final class StandIns {
    /** The section of the data needs matrix, which wants company data for what the company runs. */
    public static final String RULE = "PEF 4.6.5.4";

    private StandIns() {}

    /** Takes, for each id, the nodes that hold its rows. An activity whose site reports overheads has more company data than its own rows. */
    public static void mark(List<List<Node>> holders, Background background, Predicate<Node> hasOverheads) {
        holders.parallelStream()
                .filter(nodes ->
                        nodes.stream().noneMatch(node -> node.kind() == Node.Kind.TOTALS && hasOverheads.test(node)))
                .forEach(StandIns::findSoleInput);
        holders.stream()
                .flatMap(List::stream)
                .forEach(holder -> ownOf(holder)
                        .ifPresent(dataset ->
                                flag(holder, "A process of your own rests on the dataset '%s' alone.", dataset)));
        background.all().stream()
                .map(Background.Dataset::node)
                .filter(node -> node.pedigree().own())
                .forEach(node -> flag(node, "The dataset '%s' stands for a process of your own.", node));
    }

    /** The dataset that stands in for the rows of one of our own activities. */
    public static Optional<Node> ownOf(Node holder) {
        return holder.isOwn() && holder.soleInput() != null && !holder.lines().isEmpty()
                ? Sources.wholly(holder)
                : Optional.empty();
    }

    private static void flag(Node node, String message, Node dataset) {
        node.flag(Caveat.of(new Remark(
                RULE, Remark.Verdict.FAIL, message.formatted(dataset.name()) + " Give its own inputs and emissions.")));
    }

    private static void findSoleInput(List<Node> holders) {
        Node only = null;
        Node freight = null;
        for (Node holder : holders) {
            for (Line line : holder.lines()) {
                Node target = line.target();
                if (!describesMaking(line) || holders.contains(target)) {
                    continue;
                }
                if (!(line.origin() instanceof Entry.Booked row)
                        || row.terms().fate() == Entry.Fate.RESOLD
                        || target.kind() == Node.Kind.FLOW) {
                    return;
                }
                // Transport does not make a dataset company data.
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
                || holders.get(0).kind() == Node.Kind.OVERHEADS
                || isEnergy(only) && holders.stream().noneMatch(StandIns::isEnergy)) {
            return;
        }
        for (Node holder : holders) {
            holder.restOn(only);
        }
    }

    private static boolean describesMaking(Line line) {
        if (line.origin() instanceof Entry.Booked row) {
            Stage stage = row.terms().stage();
            return (stage == null || stage.isUpToGate())
                    && (!(row instanceof Statement statement) || statement.isAmount());
        }
        return line.target().kind() != Node.Kind.NOTE;
    }

    private static boolean isEnergy(Node node) {
        return node.measure().unit().dimension() == Dimension.ENERGY;
    }
}
