package footprint.output.files;

import footprint.basics.method.Impacts;
import footprint.output.history.Cause;
import footprint.output.history.Movement;

/** changes.csv: each cause that moved a product's result since the last run, and by how much. */
final class ChangesFile {
    static final String NAME = "changes.csv";
    static final Columns<Row> COLUMNS = Columns.<Row>none()
            .text("product", Row::product)
            .label("cause", row -> row.effect.cause().kind())
            .place(row -> row.effect.cause().cell())
            .number("single_score", row -> row.effect.points())
            .indicators(row -> Impacts.of(indicator -> row.effect.scores()[indicator.ordinal()]))
            .text("detail", row -> row.effect.cause().detail());

    record Row(String product, Cause.Effect effect) {}

    private ChangesFile() {}

    static String header() {
        return COLUMNS.header();
    }

    static CharSequence lines(Movement movement) {
        var lines = new StringBuilder();
        movement.effects().forEach(effect -> COLUMNS.append(new Row(movement.product(), effect), lines));
        return lines;
    }
}
