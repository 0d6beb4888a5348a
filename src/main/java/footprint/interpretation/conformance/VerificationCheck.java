package footprint.interpretation.conformance;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.input.rows.StudyRow;

/** Checks that the study table names a verifier and has a validation statement. */
record VerificationCheck(AssessedStudy study) {
    Finding finding() {
        return StudyRow.isVerified(study.facts())
                ? new Finding(
                        PefRequirement.VERIFICATION,
                        Verdict.PASS,
                        "The study table names a verifier and has a validation statement.")
                : new Finding(
                        PefRequirement.VERIFICATION,
                        Verdict.NOT_CHECKED,
                        "It needs a verifier and a validation-statement in the study table. A study must be verified before it is used outside the company.");
    }
}
