package footprint.output.files;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.output.history.Movement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** movements.csv: each product that moved since the last run, with its relative change and the largest cause. */
public final class MovementsFile {
    static final String NAME = "movements.csv";
    private static final Columns<Movement> COLUMNS = Columns.<Movement>none()
            .text("product", Movement::product)
            .label("movement", Movement::kind)
            .number("single_score_change", row -> row.change(Indicator.COUNT))
            .number("climate_change_change", row -> row.change(Indicator.CLIMATE_CHANGE.ordinal()))
            .text("largest_cause", row -> row.effects().get(0).cause().toString());

    /**
     * A row as it is read back.
     *
     * @param ofScore the relative change of the single score
     */
    public record Moved(String product, Movement.Kind kind, double ofScore, double ofClimate, String cause) {
        /** The larger of the two changes without its sign; infinite if neither is known, as for a new product. */
        public double size() {
            return DoubleStream.of(ofScore, ofClimate)
                    .filter(change -> !Double.isNaN(change))
                    .map(Math::abs)
                    .max()
                    .orElse(Double.POSITIVE_INFINITY);
        }

        /** Each change that is known, with its category. */
        public String inWords() {
            return Stream.of(
                            Double.isNaN(ofScore) ? "" : Words.signedPercent(ofScore) + " single score",
                            Double.isNaN(ofClimate) ? "" : Words.signedPercent(ofClimate) + " climate change")
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(", "));
        }
    }

    private MovementsFile() {}

    static String header() {
        return COLUMNS.header();
    }

    static CharSequence line(Movement movement) {
        return COLUMNS.line(movement);
    }

    /** Largest first. */
    public static List<Moved> read(Path run) throws IOException {
        var moved = new ArrayList<Moved>();
        Csv.read(
                run.resolve(NAME),
                row -> moved.add(new Moved(
                        Csv.text(row, "product"),
                        Movement.Kind.valueOf(row.get("movement").toUpperCase(Locale.ROOT)),
                        Csv.number(row, "single_score_change"),
                        Csv.number(row, "climate_change_change"),
                        Csv.text(row, "largest_cause"))));
        moved.sort(Comparator.comparingDouble(Moved::size).reversed());
        return moved;
    }
}
