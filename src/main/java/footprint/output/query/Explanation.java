package footprint.output.query;

import footprint.basics.finding.Finding;
import footprint.impact.solve.Result;
import footprint.input.rows.CalculatedFigure;
import footprint.interpretation.contribution.ContributionTree;
import footprint.interpretation.contribution.Hotspots;
import footprint.output.files.ProblemsFile;
import footprint.standards.api.Standard;
import java.util.List;

/** Where a product's result in a kept run comes from, or why it has none. */
public sealed interface Explanation {
    Result result();

    /** The problems are those of the input row whose error withholds the result. */
    record Withheld(Result result, List<ProblemsFile.Listed> problems) implements Explanation {}

    /** The total and the branches are in the score that was asked for. */
    record Calculated(
            Result result,
            Standard standard,
            double total,
            List<ContributionTree.Branch> branches,
            List<Hotspots.Hotspot> hotspots,
            List<Finding> findings,
            List<CalculatedFigure> formulas)
            implements Explanation {}
}
