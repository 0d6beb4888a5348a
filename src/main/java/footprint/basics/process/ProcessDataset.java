package footprint.basics.process;

import footprint.basics.method.DatasetQuality;
import footprint.basics.problem.Cell;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A process dataset as its file states it. A missing amount is NaN, and a missing text is "".
 *
 * @param exchanges all but the reference exchange
 */
public record ProcessDataset(
        Cell source,
        String uuid,
        String name,
        String type,
        @Nullable DatasetExchange reference,
        List<DatasetExchange> exchanges,
        List<Result> results,
        DatasetQuality quality,
        Marks marks) {
    public static final String EF_COMPLIANCE = "0eb2b770-2cb1-43cf-9fbc-215df36fe9f0";
    public static final String ENTRY_LEVEL = "d92a1a12-2545-49e2-a585-55c259997756";

    /** In the order of the ratings. */
    public static final List<String> CRITERIA = List.of(
            "Technological representativeness",
            "Geographical representativeness",
            "Time representativeness",
            "Precision");

    /** The words for the ratings 1 to 5. */
    public static final List<String> QUALITY = List.of("Very good", "Good", "Fair", "Poor", "Very poor");

    /** The element in which our own exports say what ILCD has no field for. */
    public static final String MARKS = "footprint";

    public record Marks(boolean toGrave, boolean gaps, boolean illustrative) {}

    public boolean saysTheSameAs(ProcessDataset other) {
        return Objects.equals(reference, other.reference)
                && exchanges.equals(other.exchanges)
                && results.equals(other.results);
    }

    /**
     * An exchange of a process.
     *
     * @param type the type of its flow, if the zip has the flow
     * @param allocated the fraction that the process allocates to its reference flow
     */
    public record DatasetExchange(
            String flow,
            String name,
            String type,
            String unit,
            boolean input,
            double amount,
            String location,
            double allocated) {
        /** Both ways of writing a treatment, an input of 1 and an output of -1, give -1. */
        public double netOutput() {
            return input ? -amount : amount;
        }
    }

    public record Result(String method, String name, double amount) {}
}
