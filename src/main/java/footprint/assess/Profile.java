package footprint.assess;

import footprint.problem.Remark;
import footprint.rule.Disclosure;
import footprint.solve.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product's result, with all that is said of it. */
public record Profile(
        Result result,
        List<Remark> findings,
        List<Disclosure.Information> additional,
        @Nullable Result atDefaultA) {}
