package footprint.interpretation.conformance;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.interpretation.quality.DataNeeds;
import footprint.interpretation.quality.DataQuality;
import java.util.List;

/** Checks the datasets' quality ratings against the data needs matrix, if they can be judged. */
record DataNeedsCheck(AssessedStudy study) {
    List<Finding> findings() {
        if (!study.hasSingleScore()) {
            return List.of(study.cannotJudgeWithoutScore(PefRequirement.DATA_NEEDS));
        }
        DataQuality quality = study.quality();
        if (!study.judgesDatasets() || quality.processes().isEmpty()) {
            return List.of(DataNeeds.UNRATED);
        }
        return quality.needs().findings(study.processes(), quality);
    }
}
