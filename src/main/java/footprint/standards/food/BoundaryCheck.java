package footprint.standards.food;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Topic;
import footprint.input.rows.Stage;
import footprint.standards.api.Standard;
import footprint.standards.pef.Delivery;
import footprint.standards.pef.LifeCycleFindings;
import footprint.standards.pef.OutboundTransport;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that all of a final product runs from cradle to grave, or that an intermediate may end at the gate (4.3). */
record BoundaryCheck(Standard.Study study) {
    Finding finding() {
        Finding found = study.product().isIntermediate() ? toGate() : toGrave();
        return new Finding(FoodRequirement.BOUNDARY, Topic.of("stages"), found.verdict(), found.message());
    }

    private Finding toGate() {
        return study.has(Declaration.TABLE)
                ? say(Verdict.PASS, "It runs from cradle to gate.")
                : say(
                        Verdict.NOT_CHECKED,
                        "It may end at the gate only on conditions. Answer merged, unidentifiable and for_consumers in the declarations table.");
    }

    private Finding toGrave() {
        List<Finding> gaps = Stream.of(distribution(), endOfLife())
                .filter(part -> part.verdict() != Verdict.PASS)
                .toList();
        return gaps.isEmpty()
                ? say(Verdict.PASS, "All of it is delivered, and all its packaging has an end of life.")
                : say(
                        gaps.stream().anyMatch(gap -> gap.verdict() == Verdict.FAIL)
                                ? Verdict.FAIL
                                : Verdict.NOT_CHECKED,
                        gaps.stream()
                                .map(Finding::message)
                                .collect(Collectors.joining(" ", "It must run from cradle to grave. ", "")));
    }

    private Finding distribution() {
        return study.has(Delivery.TABLE)
                ? say(Verdict.PASS, "")
                : new OutboundTransport(study.product(), study.result().ownBookings()).judge(FoodRequirement.BOUNDARY);
    }

    /** The food itself is eaten or lost, so what must have an end of life is its packaging. */
    private Finding endOfLife() {
        return study.coverages().packaging().isEmpty() && !study.stages().contains(Stage.END_OF_LIFE)
                ? say(
                        Verdict.FAIL,
                        "It has no end of life. List its packaging in the materials table, with the fate packaging in inputs, and its food waste in the losses table.")
                : new LifeCycleFindings(study).endOfPackaging(FoodRequirement.BOUNDARY);
    }

    private static Finding say(Verdict verdict, String message) {
        return new Finding(FoodRequirement.BOUNDARY, verdict, message);
    }
}
