package footprint.standards.growingmedia;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Requirement;
import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Words;
import footprint.standards.api.Standard;
import java.util.List;

/** Checks the study's data quality rating, and that none of its datasets is an EF dataset (4.2.3, 4.3). */
record DataCheck(Standard.Study study) {
    private static final double WORST_RATING = 3;

    List<Finding> findings() {
        return List.of(secondaryData(), quality());
    }

    private Finding secondaryData() {
        Requirement requirement = GrowingMediaRequirement.SECONDARY_DATA;
        if (study.background().contains(DatasetQuality.Compliance.EF)) {
            return new Finding(
                    requirement, Verdict.FAIL, "It uses EF datasets, which the guideline bars. Replace them.");
        }
        List<String> undeclared = study.result().undeclaredDatasets();
        if (study.background().isEmpty() || !undeclared.isEmpty()) {
            return new Finding(
                    requirement,
                    Verdict.NOT_CHECKED,
                    "EF datasets are barred. Fill in the column compliance of the datasets table for %s."
                            .formatted(undeclared.isEmpty() ? "its datasets" : Words.some(undeclared)));
        }
        return new Finding(
                requirement, Verdict.PASS, "Every dataset says what it complies with, and none is an EF dataset.");
    }

    private Finding quality() {
        Requirement requirement = GrowingMediaRequirement.STUDY_QUALITY;
        double dqr = study.quality().overall();
        return Double.isNaN(dqr)
                ? new Finding(requirement, Verdict.NOT_CHECKED, "Its most relevant processes are not all rated.")
                : Finding.of(
                        requirement,
                        Ratings.atMost(dqr, WORST_RATING),
                        "The study's DQR is 3 or better.",
                        "The study's DQR is %s. Accepted: up to 3.".formatted(Words.figure(dqr)));
    }
}
