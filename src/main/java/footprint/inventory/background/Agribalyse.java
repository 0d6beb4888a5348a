package footprint.inventory.background;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.table.Tables;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What holds for ADEME's datasets across rows and files. The built-in layouts give them their ids and their database. */
public final class Agribalyse {
    private static final String DATABASE = "Agribalyse";
    private static final String GATE = "-gate";

    /** Of ADEME's scores for EF 3.1, about 99% are within 1% of what their indicators give. With the factors of EF 3.0, some 40% are. */
    private static final double SCORE_TOLERANCE = 0.01;

    private static final double MOST_MISFITS = 0.25;
    private static final int FEWEST_MISFITS = 5;

    private Agribalyse() {}

    /** For a food on the consumer's plate, the id of the same food at the factory gate. */
    public static Optional<String> idAtGate(BackgroundDataset dataset) {
        return dataset.database().equals(DATABASE) && dataset.boundary() == InputRow.Boundary.CONSUMER
                ? Optional.of(dataset.id() + GATE)
                : Optional.empty();
    }

    /** ADEME rates a food once, and publishes the four criteria only in the file by stage. */
    static DatasetQuality qualityOf(InputRow.Dataset row, InputData input) {
        InputRow.Dataset atGate =
                row.database().equals(DATABASE) ? input.datasets().get(Words.key(row.id()) + GATE) : null;
        return atGate != null && atGate.database().equals(DATABASE)
                ? row.quality().orElse(atGate.quality())
                : row.quality();
    }

    /** Agribalyse 3.1 has the titles of 3.2 but results for EF 3.0, which shows only in its single scores. */
    static Set<String> olderFiles(InputData input, Method method) {
        if (!method.edition().name().startsWith("EF 3.1")) {
            return Set.of();
        }
        Map<String, List<Double>> deviations = input.datasets().values().stream()
                .filter(row -> row.database().startsWith(DATABASE) && isPrecise(row.singleScore()))
                .collect(Collectors.groupingBy(
                        row -> row.header().file(),
                        Collectors.mapping(
                                row -> Math.abs(method.singleScore(row.scores()) / row.singleScore() - 1),
                                Collectors.toList())));
        return deviations.entrySet().stream()
                .filter(file -> file.getValue().stream()
                                .filter(deviation -> deviation > SCORE_TOLERANCE)
                                .count()
                        >= Math.max(
                                FEWEST_MISFITS, MOST_MISFITS * file.getValue().size()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A score of two digits may be 1% out by rounding alone. */
    private static boolean isPrecise(double score) {
        return Double.isFinite(score)
                && new BigDecimal(Words.figure(score)).stripTrailingZeros().precision() > 2;
    }

    static Problem older(Cell cell, String value) {
        return Problem.error("older-agribalyse", cell, value, Tables.OLDER_AGRIBALYSE);
    }
}
