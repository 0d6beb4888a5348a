package footprint.output.files;

import footprint.basics.method.Indicator;
import footprint.interpretation.montecarlo.Interval;
import footprint.interpretation.montecarlo.ProductUncertainty;
import footprint.interpretation.uncertainty.Influence;
import footprint.interpretation.uncertainty.ProductInfluences;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** uncertainty.csv and sensitivity.csv, to which some products at a time are added. */
public final class UncertaintyFiles {
    public static final String INTERVALS = "uncertainty.csv";
    public static final String INFLUENCES = "sensitivity.csv";

    private static final Columns<IntervalRow> OF_INTERVALS = Columns.<IntervalRow>none()
            .text("product", row -> row.of.product())
            .text("scenario", row -> row.of.scenario())
            .text("category", row -> Indicator.columnOf(row.score))
            .number("mean", row -> row.interval().mean())
            .number("sd", row -> row.interval().sd())
            .number("low", row -> row.interval().low())
            .number("median", row -> row.interval().median())
            .number("high", row -> row.interval().high())
            .number("covered", row -> row.interval().covered())
            .number("probability_lower", row -> row.of.chancesLower()[row.score])
            .whole("iterations", row -> row.interval().iterations())
            .whole("left_out", row -> row.interval().leftOut())
            .number("limit_error", row -> row.interval().limitError())
            .text("enough", UncertaintyFiles::enough)
            .text("note", row -> row.interval().note());

    private static final Columns<InfluenceRow> OF_INFLUENCES = Columns.<InfluenceRow>none()
            .text("product", InfluenceRow::product)
            .text("category", row -> Indicator.columnOf(row.score))
            .text("name", row -> row.of.name())
            .place(row -> row.of.cell())
            .number("elasticity", row -> row.of.elasticities()[row.score])
            .number("variance_share", row -> row.of.varianceShares()[row.score])
            .text("kind", row -> row.of.isVariable() ? "variable" : "cell");

    private record IntervalRow(ProductUncertainty of, int score) {
        Interval interval() {
            return of.intervals().get(score);
        }
    }

    private record InfluenceRow(String product, int score, Influence of) {}

    private final Path folder;

    /** It starts the files anew. */
    public UncertaintyFiles(Path folder) throws IOException {
        this.folder = folder;
        OF_INTERVALS.write(folder.resolve(INTERVALS), Stream.empty());
        OF_INFLUENCES.write(folder.resolve(INFLUENCES), Stream.empty());
    }

    private static String enough(IntervalRow row) {
        if (!row.interval().isKnown()) {
            return "";
        }
        return row.interval().hadEnough() ? "yes" : "no";
    }

    public void add(List<ProductUncertainty> products) throws IOException {
        OF_INTERVALS.appendTo(
                folder.resolve(INTERVALS),
                products.stream()
                        .flatMap(product -> Indicator.scores().mapToObj(score -> new IntervalRow(product, score)))
                        .toList());
    }

    public void add(ProductInfluences product) throws IOException {
        OF_INFLUENCES.appendTo(
                folder.resolve(INFLUENCES),
                Indicator.scores()
                        .boxed()
                        .flatMap(score -> product.byScore().get(score).stream()
                                .map(influence -> new InfluenceRow(product.product(), score, influence)))
                        .toList());
    }
}
