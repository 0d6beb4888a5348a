package footprint.app.whatif;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Unit;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.interpretation.montecarlo.Sample;
import footprint.interpretation.montecarlo.Samples;
import footprint.interpretation.montecarlo.SenselessDraws;
import footprint.interpretation.montecarlo.Simulation;
import footprint.inventory.scenario.Changes;
import footprint.inventory.scenario.InputVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Two results on the same draws: of two products, or of a product with and without a scenario.
 *
 * @param samples empty if either is withheld; else that of the first and that of the second
 * @param cautions sentences on what makes the two hard to compare
 * @param problems the warnings of draws that made no sense
 */
public record ProductComparison(
        Result first, Result second, List<Sample> samples, List<String> cautions, List<Problem> problems) {
    public static final String IN_PUBLIC =
            "The PEF method allows a public comparison only under product category rules (section 1.5). Without those, keep this one for internal use.";

    /** The changes hold for the second product alone. Both keys must be those of products. */
    public static ProductComparison of(Study study, String one, String other, Changes changes, int iterations) {
        InputVersion version = study.baseline.with(changes);
        Result first = study.resultOf(one);
        Result second = changes == Changes.NONE
                ? study.resultOf(other)
                : new SolvedInput(version.link()).results(List.of(other)).get(0).result();
        if (first.isWithheld() || second.isWithheld()) {
            return new ProductComparison(first, second, List.of(), cautionsOn(first, second), List.of());
        }
        Simulation simulation = study.simulation(iterations);
        var senseless = new SenselessDraws();
        Samples baseline = simulation.run(
                study.baseline.with(Changes.NONE),
                changes == Changes.NONE ? List.of(one, other) : List.of(one),
                senseless);
        Samples changed = changes == Changes.NONE ? baseline : simulation.run(version, List.of(other), senseless);
        return new ProductComparison(
                first,
                second,
                List.of(baseline.of(one).orElseThrow(), changed.of(other).orElseThrow()),
                cautionsOn(first, second),
                senseless.warnings(iterations, ""));
    }

    private static List<String> cautionsOn(Result first, Result second) {
        InputRow.Product one = first.product();
        InputRow.Product other = second.product();
        var cautions = new ArrayList<String>();
        if (!isPerTheSame(first, second)) {
            cautions.add(
                    "The units differ: '%s' is per %s and '%s' per %s. The comparison holds only if these amounts do the same job; reference_amount sets them."
                            .formatted(one.id(), perOf(first), other.id(), perOf(second)));
        }
        if (!stagesOf(first).equals(stagesOf(second)) || one.isIntermediate() != other.isIntermediate()) {
            cautions.add("The boundaries differ: '%s' %s, and '%s' %s."
                    .formatted(one.id(), boundaryOf(first), other.id(), boundaryOf(second)));
        }
        if (first.studied().basis() != second.studied().basis()) {
            cautions.add("The losses differ: '%s' is per %s and '%s' per %s."
                    .formatted(
                            one.id(),
                            first.studied().per(),
                            other.id(),
                            second.studied().per()));
        }
        if (!one.standard().equals(other.standard())) {
            cautions.add("The rules differ: '%s' follows %s and '%s' %s."
                    .formatted(
                            one.id(),
                            one.standard().label(),
                            other.id(),
                            other.standard().label()));
        }
        Stream.of(first, second)
                .filter(result -> result.status() == Result.Status.INCOMPLETE)
                .map(result ->
                        "'%s' is incomplete. %s".formatted(result.product().id(), result.note()))
                .distinct()
                .forEach(cautions::add);
        return cautions;
    }

    /** Two pieces of 500 g are as much as 1 kg, and a piece of 500 g is not as much as one of 250 g. */
    private static boolean isPerTheSame(Result first, Result second) {
        Unit one = first.product().shownUnit();
        Unit other = second.product().shownUnit();
        boolean sameSize = one.dimension() == other.dimension()
                && isClose(
                        one.size() * first.product().shownAmount(),
                        other.size() * second.product().shownAmount());
        double masses = kilogramsOf(first) / kilogramsOf(second);
        return Double.isNaN(masses) || sameSize && one.dimension() != Dimension.COUNT ? sameSize : isClose(masses, 1);
    }

    private static boolean isClose(double one, double other) {
        return Math.abs(one / other - 1) < 1e-6;
    }

    private static double kilogramsOf(Result result) {
        return result.studied().item().measure().kilograms().orElse(Double.NaN)
                * result.product().referenceAmount();
    }

    private static String perOf(Result result) {
        boolean showsMass =
                result.product().shownUnit().dimension() == Dimension.MASS || Double.isNaN(kilogramsOf(result));
        return result.studied().per() + (showsMass ? "" : " (%s kg)".formatted(Words.figure(kilogramsOf(result))));
    }

    /** Those past the gate that have any burden. Up to the gate, both always cover all. */
    private static List<String> stagesOf(Result result) {
        return result.stages().entrySet().stream()
                .filter(stage -> !stage.getKey().isUpToGate()
                        && stage.getValue().stream().anyMatch(score -> Math.abs(score) > 0))
                .map(stage -> Words.label(stage.getKey()))
                .toList();
    }

    private static String boundaryOf(Result result) {
        return (result.product().isIntermediate() ? "is an intermediate that " : "is a final product that ")
                + (stagesOf(result).isEmpty()
                        ? "has no burden past the factory gate"
                        : "includes " + String.join(", ", stagesOf(result)));
    }
}
