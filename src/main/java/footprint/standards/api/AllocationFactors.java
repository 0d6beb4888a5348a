package footprint.standards.api;

import footprint.basics.finding.Finding;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A standard's own allocation.
 *
 * @param objection to the key that the activity names, which stands unless a product under other rules needs that key
 */
public record AllocationFactors(
        String method,
        double[] shares,
        List<Finding> findings,
        List<Problem> warnings,
        @Nullable Refusal objection) {}
