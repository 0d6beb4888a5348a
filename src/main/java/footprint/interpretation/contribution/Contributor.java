package footprint.interpretation.contribution;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.impact.solve.ProcessContributions;
import footprint.input.rows.Stage;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;

/** A process in one stage: a dataset, or an activity's direct emissions (PEF method, 6.3.3). */
public record Contributor(Stage stage, Node node, List<ProcessContributions.Part> parts, Impacts scores) {
    public static List<Contributor> of(List<ProcessContributions.Part> parts) {
        var found = new LinkedHashMap<List<Object>, List<ProcessContributions.Part>>();
        for (ProcessContributions.Part part : parts) {
            if (part.leaf().scores() != null) {
                Node node = nodeOf(part);
                found.computeIfAbsent(
                                List.of(part.stage(), node.kind() == Node.Kind.DATASET ? node : Words.key(node.name())),
                                key -> new ArrayList<>(1))
                        .add(part);
            }
        }
        return found.values().stream().map(Contributor::sumOf).toList();
    }

    private static Contributor sumOf(List<ProcessContributions.Part> parts) {
        var sum = new Impacts.Sum();
        parts.forEach(part -> sum.add(part.amount(), requireNonNull(part.leaf().scores())));
        return new Contributor(parts.get(0).stage(), nodeOf(parts.get(0)), List.copyOf(parts), sum.total());
    }

    private static Node nodeOf(ProcessContributions.Part part) {
        return Objects.requireNonNullElse(part.leaf().emitter(), part.leaf().node());
    }

    public boolean isDataset() {
        return node.kind() == Node.Kind.DATASET;
    }

    public String name() {
        return isDataset() ? node.name() : "direct emissions of " + node.name();
    }

    public double score(Indicator category) {
        return scores.get(category);
    }
}
