package footprint.interpretation;

import footprint.basics.finding.Finding;
import footprint.impact.solve.Result;
import footprint.interpretation.contribution.BreakdownRow;
import footprint.interpretation.contribution.Hotspots;
import footprint.interpretation.quality.CompanyRating;
import footprint.interpretation.quality.DataQuality;
import footprint.standards.api.Disclosure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product's result with its interpretation. Processes and flows are listed as hotspots only if it is detailed. */
public record Profile(
        Result result,
        boolean detailed,
        List<Hotspots.Hotspot> hotspots,
        DataQuality quality,
        List<CompanyRating> ownData,
        List<Finding> findings,
        List<Disclosure.Information> additional,
        @Nullable Result atDefaultA,
        List<BreakdownRow> parts) {
    /** Whether findings.csv lists a finding. For a product without full detail it lists only failures. */
    public boolean lists(Finding finding) {
        return lists(detailed, finding);
    }

    static boolean lists(boolean detailed, Finding finding) {
        return detailed || finding.verdict() == Finding.Verdict.FAIL;
    }

    public Profile with(List<Finding> others) {
        return new Profile(result, detailed, hotspots, quality, ownData, others, additional, atDefaultA, parts);
    }
}
