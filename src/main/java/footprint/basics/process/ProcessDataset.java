package footprint.basics.process;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.unit.Units;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A process dataset with one reference flow, whatever its file's format. A process with several products is one dataset for each.
 *
 * @param reference what it makes or treats; null if the file does not say
 * @param exchanges all but the reference exchange
 * @param results the impact assessment results that come with it, for the amount of its reference exchange
 * @param defects what its reader found wrong. An error makes it unusable and a warning incomplete; either is reported only if a product uses it.
 */
public record ProcessDataset(
        Cell source,
        String id,
        Description description,
        Type type,
        @Nullable DatasetExchange reference,
        List<DatasetExchange> exchanges,
        List<Result> results,
        DatasetQuality quality,
        Declarations declarations,
        List<Problem> defects) {

    public enum Type {
        /** It takes products from other processes. Any other product that it gives out is a co-product that nothing was allocated to. */
        UNIT_PROCESS,
        /** The same, but its other products are meant to carry nothing. */
        UNIT_PROCESS_WITH_FREE_OUTPUTS,
        /** Its supply chain is summed up, but for a few products that are left to link. */
        PARTLY_TERMINATED,
        /** Its whole supply chain is summed up, waste treatment included. */
        LCI_RESULT
    }

    /**
     * How people know it.
     *
     * @param aliases other names that a row may use where only one dataset has them, such as the product's name alone
     * @param database the database or program that it comes from, with its version if the file says
     * @param massKg of one unit of its reference flow, where that is no mass and the file says
     */
    public record Description(
            String name,
            List<String> aliases,
            String location,
            String database,
            @Nullable Double massKg) {}

    /**
     * What its provider says of it: that it runs to the grave, has known gaps, or is made up.
     *
     * @param unknown the columns of the indicators whose main flows its inventory lacks
     */
    public record Declarations(boolean toGrave, boolean gaps, boolean illustrative, List<String> unknown) {
        public static final Declarations NONE = new Declarations(false, false, false, List.of());

        private static final String TO_GRAVE = "to the grave";
        private static final String GAPS = "known gaps";
        private static final String ILLUSTRATIVE = "illustrative";
        private static final String UNKNOWN = "unknown ";

        /** From the tags of a format that has no fields for them. */
        public static Declarations ofTags(List<String> tags) {
            return new Declarations(
                    tags.contains(TO_GRAVE),
                    tags.contains(GAPS),
                    tags.contains(ILLUSTRATIVE),
                    tags.stream()
                            .filter(tag -> tag.startsWith(UNKNOWN))
                            .map(tag -> tag.substring(UNKNOWN.length()))
                            .toList());
        }

        public List<String> asTags() {
            return Stream.concat(
                            Stream.of(toGrave ? TO_GRAVE : "", gaps ? GAPS : "", illustrative ? ILLUSTRATIVE : ""),
                            unknown.stream().map(UNKNOWN::concat))
                    .filter(tag -> !tag.isEmpty())
                    .toList();
        }
    }

    /** The method is the UUID of an impact category, or an EF indicator's column where the reader has recognised one. */
    public record Result(String method, String name, double amount) {
        public static Result of(Indicator indicator, double amount) {
            return new Result(indicator.column(), indicator.title(), amount);
        }
    }

    public String name() {
        return description.name;
    }

    /** What turns its amounts into those of one unit made or treated. Without a reference flow in a known unit, they are taken as they stand. */
    public double perUnit() {
        return reference == null
                        || Units.parse(reference.flow().unit()).isEmpty()
                        || !(Math.abs(reference.amount()) > 0)
                ? 1
                : 1 / Math.abs(reference.amount());
    }

    public ProcessDataset withDefect(Problem defect) {
        return new ProcessDataset(
                source,
                id,
                description,
                type,
                reference,
                exchanges,
                results,
                quality,
                declarations,
                Stream.concat(defects.stream(), Stream.of(defect)).toList());
    }

    public ProcessDataset withId(String other) {
        return new ProcessDataset(
                source, other, description, type, reference, exchanges, results, quality, declarations, defects);
    }

    public ProcessDataset withExchanges(List<DatasetExchange> others) {
        return new ProcessDataset(
                source, id, description, type, reference, others, results, quality, declarations, defects);
    }

    /** ecoinvent leaves these empty on purpose. */
    public boolean isBurdenFree() {
        return exchanges.isEmpty() && Words.key(name()).contains("recycled content cut-off");
    }

    public boolean saysTheSameAs(ProcessDataset other) {
        return Objects.equals(reference, other.reference)
                && exchanges.equals(other.exchanges)
                && results.equals(other.results);
    }
}
