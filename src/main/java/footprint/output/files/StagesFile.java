package footprint.output.files;

import footprint.basics.method.Impacts;
import footprint.basics.method.Method;
import footprint.impact.solve.Result;
import footprint.input.rows.Stage;

/** stages.csv: each product's result by life-cycle stage. */
final class StagesFile {
    private record Row(Result result, Stage stage, Impacts scores) {}

    private StagesFile() {}

    static ProductFile<?> of(Method method) {
        Columns<Row> columns = Columns.<Row>none()
                .text("product", row -> row.result.product().id())
                .label("stage", Row::stage)
                .scores(method, Row::scores)
                .text("note", row -> row.result.flags().illustrative() ? "Illustrative" : "")
                .text("per", row -> row.result.studied().per());
        return new ProductFile<>(
                "stages.csv",
                columns,
                (profile, rows) -> profile.result()
                        .stages()
                        .forEach((stage, scores) -> rows.accept(new Row(profile.result(), stage, scores))));
    }
}
