package footprint.standards.api;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Remark;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A standard's own allocation.
 *
 * @param objection to the key that the activity names, which stands unless a product under other rules needs that key
 */
public record Shares(
        String method,
        double[] shares,
        List<Remark> remarks,
        List<Problem> warnings,
        @Nullable Refusal objection) {}
