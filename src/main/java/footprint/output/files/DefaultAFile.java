package footprint.output.files;

import footprint.basics.method.Method;
import footprint.impact.solve.Result;
import java.util.Optional;

/** results-default-a.csv: an intermediate's result with the default allocation factor A of the circular footprint formula, in place of A = 1. */
final class DefaultAFile {
    private DefaultAFile() {}

    static ProductFile<Result> of(Method method) {
        Columns<Result> columns = Columns.<Result>none()
                .text("product", row -> row.product().id())
                .scores(method, Result::total)
                .text("note", Result::note);
        return new ProductFile<>(
                "results-default-a.csv",
                columns,
                (profile, rows) -> Optional.ofNullable(profile.atDefaultA()).ifPresent(rows));
    }
}
