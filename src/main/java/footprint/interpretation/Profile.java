package footprint.interpretation;

import footprint.basics.problem.Remark;
import footprint.impact.solve.Result;
import footprint.interpretation.contribution.Hotspots;
import footprint.interpretation.contribution.Part;
import footprint.interpretation.quality.Quality;
import footprint.standards.api.Disclosure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product's result, with all that is said of it. Processes are ranked only for products that get full detail. */
public record Profile(
        Result result,
        boolean detailed,
        List<Hotspots.Hotspot> hotspots,
        Quality quality,
        List<Remark> findings,
        List<Disclosure.Information> additional,
        @Nullable Result atDefaultA,
        List<Part> parts) {
    /** Of a product without full detail, only what fails is listed. */
    public boolean lists(Remark finding) {
        return lists(detailed, finding);
    }

    static boolean lists(boolean detailed, Remark finding) {
        return detailed || finding.verdict() == Remark.Verdict.FAIL;
    }

    public Profile with(List<Remark> others) {
        return new Profile(result, detailed, hotspots, quality, others, additional, atDefaultA, parts);
    }
}
