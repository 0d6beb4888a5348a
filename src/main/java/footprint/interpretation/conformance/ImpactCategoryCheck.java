package footprint.interpretation.conformance;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import java.util.ArrayList;
import java.util.List;

/** Checks that all 16 impact categories have a result, and points out a negative total. */
record ImpactCategoryCheck(AssessedStudy study) {
    List<Finding> findings() {
        Result result = study.result();
        var found = new ArrayList<Finding>();
        List<String> unknown = result.total().unknownCategories();
        found.add(
                unknown.isEmpty()
                        ? new Finding(PefRequirement.ALL_CATEGORIES, Verdict.PASS, "All 16 categories have a result.")
                        : new Finding(
                                PefRequirement.ALL_CATEGORIES,
                                Verdict.FAIL,
                                "It has no result for %s, and so no single score or hotspots. Use datasets that have them."
                                        .formatted(Words.some(unknown))));
        if (Indicator.CATEGORIES.stream().anyMatch(category -> result.total().get(category) < 0)) {
            found.add(new Finding(
                    PefRequirement.RELEVANT_STAGES,
                    Verdict.NOT_CHECKED,
                    "A category's total is negative, so its stages were ranked by absolute value. Check the credits."));
        }
        return found;
    }
}
