package footprint.basics.process;

import footprint.basics.method.DatasetQuality;
import footprint.basics.problem.Cell;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A process dataset as its file states it, whatever the format. A missing amount is NaN, and a missing text is "".
 *
 * @param exchanges all but the reference exchange
 * @param results the impact assessment results that come with it, for the amount of its reference exchange
 */
public record ProcessDataset(
        Cell source,
        String id,
        String name,
        Type type,
        @Nullable DatasetExchange reference,
        List<DatasetExchange> exchanges,
        List<Result> results,
        DatasetQuality quality,
        Declarations declarations) {

    public enum Type {
        /** It takes products from other processes, or does not say. */
        UNIT_PROCESS,
        /** Its supply chain is summed up, but for a few products that are left to link. */
        PARTLY_TERMINATED,
        /** Its whole supply chain is summed up, waste treatment included. */
        LCI_RESULT
    }

    /** What its provider says of it: that it runs to the grave, has known gaps, or is made up. */
    public record Declarations(boolean toGrave, boolean gaps, boolean illustrative) {}

    /** The method is the UUID of an impact category. */
    public record Result(String method, String name, double amount) {}

    public boolean saysTheSameAs(ProcessDataset other) {
        return Objects.equals(reference, other.reference)
                && exchanges.equals(other.exchanges)
                && results.equals(other.results);
    }
}
