package footprint.interpretation.conformance;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Requirement;
import footprint.basics.finding.Statement;
import footprint.basics.method.Method;
import footprint.impact.solve.Result;
import footprint.input.rows.StudyRow;
import footprint.interpretation.contribution.Contributor;
import footprint.interpretation.quality.DataQuality;
import footprint.inventory.system.Node;
import footprint.standards.api.Coverages;
import java.util.List;
import java.util.function.Function;

/**
 * One result and what is known about it: all that the conformance checks read.
 *
 * @param facts the value of each field of the study table, or "" if it is not stated
 * @param processes the datasets and direct emissions behind the result; empty if they were not traced
 * @param judgesDatasets false if no data are rated and no category rules apply, so that there is nothing to judge datasets by
 * @param detailed whether it is worth tracing its materials, to say how much a finding is about
 */
public record AssessedStudy(
        Result result,
        Method method,
        Function<StudyRow.Field, String> facts,
        List<Contributor> processes,
        DataQuality quality,
        boolean judgesDatasets,
        boolean detailed,
        Coverages coverages) {
    boolean states(StudyRow.Field field) {
        return field == StudyRow.Field.LIMITATIONS || field == StudyRow.Field.BIODIVERSITY
                ? Statement.answers(facts.apply(field))
                : Statement.says(facts.apply(field));
    }

    /** False for a group or the organisation, which have no rows of their own. */
    boolean isSingleProduct() {
        return result.studied().node().kind() != Node.Kind.BLEND;
    }

    boolean hasSingleScore() {
        return result.total().unknownCategories().isEmpty();
    }

    Finding cannotJudgeWithoutScore(Requirement requirement) {
        return new Finding(
                requirement, Finding.Verdict.NOT_CHECKED, "This cannot be judged while its single score is unknown.");
    }
}
