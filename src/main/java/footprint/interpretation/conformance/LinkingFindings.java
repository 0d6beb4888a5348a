package footprint.interpretation.conformance;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.input.rows.StudyRow;
import java.util.List;
import java.util.function.Function;

/** The findings that were made during linking and reached the result, updated by what is known only now. */
record LinkingFindings(AssessedStudy study) {
    List<Finding> findings() {
        // The data needs matrix replaces linking's verdict, since it also knows what category rules allow.
        boolean matrixApplies =
                study.judgesDatasets() && !study.quality().processes().isEmpty();
        return study.result().flags().findings().stream()
                .filter(finding -> !(matrixApplies && finding.requirement() == PefRequirement.DATA_NEEDS))
                .map(this::passExplainedCapitalGoods)
                .map(study.detailed() ? new MaterialShares(study.result())::addTo : Function.identity())
                .toList();
    }

    private Finding passExplainedCapitalGoods(Finding finding) {
        return finding.requirement() == PefRequirement.CAPITAL_GOODS && study.states(StudyRow.Field.CAPITAL_GOODS)
                ? new Finding(finding.requirement(), Verdict.PASS, "The capital goods are explained.")
                : finding;
    }
}
