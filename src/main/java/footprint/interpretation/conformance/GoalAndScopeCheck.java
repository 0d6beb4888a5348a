package footprint.interpretation.conformance;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Requirement;
import footprint.basics.problem.Words;
import footprint.input.rows.StudyRow.Field;
import java.util.List;
import java.util.stream.Stream;

/** Checks that the study table states the goal and the scope. An intermediate needs no functional unit. */
record GoalAndScopeCheck(AssessedStudy study) {
    private static final List<Field> GOAL =
            List.of(Field.APPLICATION, Field.REASONS, Field.AUDIENCE, Field.COMMISSIONER, Field.VERIFIER);
    private static final List<Field> SCOPE = List.of(Field.LIMITATIONS, Field.BIODIVERSITY);
    private static final List<Field> FUNCTION = List.of(Field.WHAT, Field.HOW_MUCH, Field.HOW_WELL, Field.HOW_LONG);

    List<Finding> findings() {
        List<Field> scope = study.result().product().isIntermediate()
                ? SCOPE
                : Stream.concat(FUNCTION.stream(), SCOPE.stream()).toList();
        return List.of(stated(PefRequirement.GOAL, "goal", GOAL), stated(PefRequirement.SCOPE, "scope", scope));
    }

    private Finding stated(Requirement requirement, String what, List<Field> fields) {
        List<String> missing = fields.stream()
                .filter(field -> !study.states(field))
                .map(Words::label)
                .toList();
        return missing.isEmpty()
                ? new Finding(requirement, Verdict.PASS, "The " + what + " is stated.")
                : new Finding(
                        requirement,
                        Verdict.FAIL,
                        "The " + what + " lacks " + String.join(", ", missing) + ". State them in the study table.");
    }
}
