package footprint.output.files;

import footprint.basics.method.Indicator;
import footprint.output.history.Movement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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
     * @param change that of the single score, or of climate change where there is no single score
     * @param size the larger of those two without its sign; infinite if neither is known, as for a new product
     */
    public record Moved(String product, Movement.Kind kind, double change, double size, String cause) {}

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
        Csv.read(run.resolve(NAME), row -> {
            double[] changes = Stream.of("single_score_change", "climate_change_change")
                    .mapToDouble(column -> Csv.number(row, column))
                    .filter(change -> !Double.isNaN(change))
                    .toArray();
            moved.add(new Moved(
                    Csv.text(row, "product"),
                    Movement.Kind.valueOf(row.get("movement").toUpperCase(Locale.ROOT)),
                    changes.length == 0 ? Double.NaN : changes[0],
                    Arrays.stream(changes).map(Math::abs).max().orElse(Double.POSITIVE_INFINITY),
                    Csv.text(row, "largest_cause")));
        });
        moved.sort(Comparator.comparingDouble(Moved::size).reversed());
        return moved;
    }
}
