package footprint.output.files;

import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.input.rows.InputRow;
import footprint.interpretation.contribution.BreakdownRow;
import java.util.List;
import java.util.function.Function;

/** The parts into which a sector standard splits a result, as a row for each part and as a row for each figure. */
final class BreakdownFiles {
    private record PartRow(InputRow.Product product, BreakdownRow part) {}

    private record FigureRow(InputRow.Product product, Indicator indicator, BreakdownRow part) {}

    private BreakdownFiles() {}

    static ProductFile<?> byPart(Method method) {
        Columns<PartRow> columns = Columns.<PartRow>none()
                .text("product", row -> row.product.id())
                .text("rules", row -> row.product.standard().label())
                .label("kind", row -> row.part.kind())
                .text("name", row -> row.part.name())
                .scores(method, row -> row.part.scores())
                .text("note", row -> row.part.note());
        return new ProductFile<>(
                "breakdown.csv",
                columns,
                (profile, rows) -> profile.parts()
                        .forEach(
                                part -> rows.accept(new PartRow(profile.result().product(), part))));
    }

    static ProductFile<?> byFigure(List<Indicator> indicators, Function<InputRow.Product, String> labels) {
        Columns<FigureRow> columns = Columns.<FigureRow>none()
                .text("product", row -> row.product.id())
                .text("indicator", row -> row.indicator.column())
                .text("unit", row -> row.indicator.unit())
                .text("column", row -> row.part.title())
                .number("value", row -> row.part.scores().get(row.indicator))
                .text("label", row -> labels.apply(row.product));
        return new ProductFile<>("result-tables.csv", columns, (profile, rows) -> {
            if (profile.parts().isEmpty()) {
                return;
            }
            for (Indicator indicator : indicators) {
                profile.parts()
                        .forEach(part ->
                                rows.accept(new FigureRow(profile.result().product(), indicator, part)));
            }
        });
    }
}
