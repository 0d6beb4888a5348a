package footprint.interpretation.contribution;

import footprint.basics.method.Indicator;
import footprint.basics.method.Scores;
import footprint.basics.problem.Words;
import footprint.impact.solve.ProcessContributions;
import footprint.input.rows.Stage;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;

/** A process in one stage: a dataset, or an activity's direct emissions (PEF method, 6.3.3). */
public record Contributor(Stage stage, Node node, List<ProcessContributions.Part> parts, double[] scores) {
    public static List<Contributor> of(List<ProcessContributions.Part> parts) {
        var found = new LinkedHashMap<List<Object>, Contributor>();
        for (ProcessContributions.Part part : parts) {
            double[] perUnit = part.leaf().scores();
            if (perUnit != null) {
                Node node = Objects.requireNonNullElse(
                        part.leaf().emitter(), part.leaf().node());
                Contributor process = found.computeIfAbsent(
                        List.of(part.stage(), node.kind() == Node.Kind.DATASET ? node : Words.key(node.name())),
                        key -> new Contributor(part.stage(), node, new ArrayList<>(1), Scores.zero()));
                process.parts.add(part);
                Scores.add(process.scores, part.amount(), perUnit);
            }
        }
        return List.copyOf(found.values());
    }

    public boolean isDataset() {
        return node.kind() == Node.Kind.DATASET;
    }

    public String name() {
        return isDataset() ? node.name() : "direct emissions of " + node.name();
    }

    public double score(Indicator category) {
        return scores[category.ordinal()];
    }
}
