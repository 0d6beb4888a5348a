package footprint.interpretation;

import footprint.basics.finding.Finding;
import footprint.impact.solve.Result;
import footprint.interpretation.contribution.BreakdownRow;
import footprint.interpretation.contribution.Hotspots;
import footprint.interpretation.quality.DataQuality;
import footprint.standards.api.Disclosure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product's result, with all that is said of it. Processes are ranked only for products that get full detail. */
public record Profile(
        Result result,
        boolean detailed,
        List<Hotspots.Hotspot> hotspots,
        DataQuality quality,
        List<Finding> findings,
        List<Disclosure.Information> additional,
        @Nullable Result atDefaultA,
        List<BreakdownRow> parts) {
    /** Of a product without full detail, only what fails is listed. */
    public boolean lists(Finding finding) {
        return lists(detailed, finding);
    }

    static boolean lists(boolean detailed, Finding finding) {
        return detailed || finding.verdict() == Finding.Verdict.FAIL;
    }

    public Profile with(List<Finding> others) {
        return new Profile(result, detailed, hotspots, quality, others, additional, atDefaultA, parts);
    }
}
