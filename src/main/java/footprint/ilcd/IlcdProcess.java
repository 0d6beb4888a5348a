package footprint.ilcd;

import footprint.problem.Cell;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A process dataset as its file states it. A missing amount is NaN, and a missing text is "".
 *
 * @param exchanges all but the reference exchange
 */
public record IlcdProcess(
        Cell source,
        String uuid,
        String name,
        String type,
        @Nullable Exchange reference,
        List<Exchange> exchanges,
        List<Result> results) {

    public boolean saysTheSameAs(IlcdProcess other) {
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
    public record Exchange(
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
