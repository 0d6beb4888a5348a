package footprint.link;

import footprint.background.Background;
import footprint.ledger.Entry;
import footprint.ledger.Stage;
import footprint.network.Caveat;
import footprint.network.Line;
import footprint.network.Node;
import footprint.problem.Remark;
import footprint.rule.Statement;
import footprint.unit.Dimension;
import java.util.List;

/** Finds the activities that only look like company data, because a single dataset stands in for all they do. */
public final class StandIns {
    /** The section of the data needs matrix, which wants company data for what the company runs. */
    public static final String RULE = "PEF 4.6.5.4";

    private StandIns() {}

    /** Takes the nodes that hold one id's rows. */
    static void mark(List<Node> holders) {
        Node only = null;
        for (Node holder : holders) {
            for (Line line : holder.lines()) {
                if (describesMaking(line) && !holders.contains(line.target())) {
                    if (line.target().kind() != Node.Kind.DATASET || only != null && only != line.target()) {
                        return;
                    }
                    only = line.target();
                }
            }
        }
        // The energy that a site or a mill buys is activity data, even with nothing beside it.
        if (only == null
                || holders.get(0).kind() == Node.Kind.OVERHEADS
                || isEnergy(only) && holders.stream().noneMatch(StandIns::isEnergy)) {
            return;
        }
        for (Node holder : holders) {
            holder.restOn(only);
            if (holder.isOwn() && !holder.lines().isEmpty()) {
                holder.flag(Caveat.of(new Remark(
                        RULE,
                        Remark.Verdict.FAIL,
                        "A process of your own rests on the dataset '%s' alone. Give its own inputs and emissions."
                                .formatted(only.name()))));
            }
        }
    }

    static void markDeclared(Background background) {
        background.all().stream()
                .map(Background.Dataset::node)
                .filter(node -> node.pedigree().own())
                .forEach(node -> node.flag(Caveat.of(new Remark(
                        RULE,
                        Remark.Verdict.FAIL,
                        "The dataset '%s' stands for a process of your own. Give its own inputs and emissions."
                                .formatted(node.name())))));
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
