package footprint.standards.api;

import footprint.basics.finding.Finding;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shares that a standard prescribes for an activity's co-products.
 *
 * @param objection the error for naming another key; it is raised unless a product under another standard needs that
 *     key
 */
public record AllocationFactors(
        String method,
        double[] shares,
        List<Finding> findings,
        List<Problem> warnings,
        @Nullable Refusal objection) {}
