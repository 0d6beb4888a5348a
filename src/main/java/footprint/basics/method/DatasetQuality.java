package footprint.basics.method;

import org.jspecify.annotations.Nullable;

/**
 * A secondary dataset's quality ratings and metadata. An activity has only ratings, which serve for its rows that have
 * none.
 *
 * @param validUntil a year, or 0
 * @param adapted whether its transport and electricity were replaced by the supplier's own (PEF method, 4.6.5.6)
 * @param own whether it stands for a process that the company runs
 * @param node the data stock that it comes from, or ""
 */
public record DatasetQuality(
        Ratings ratings, int validUntil, @Nullable Compliance compliance, boolean adapted, boolean own, String node) {
    public static final DatasetQuality UNKNOWN = new DatasetQuality(Ratings.UNKNOWN, 0, null);

    public enum Compliance {
        EF,
        ILCD_ENTRY_LEVEL,
        OTHER
    }

    public DatasetQuality(Ratings ratings, int validUntil, @Nullable Compliance compliance) {
        this(ratings, validUntil, compliance, false, false, "");
    }

    public DatasetQuality orElse(DatasetQuality other) {
        return new DatasetQuality(
                ratings.orElse(other.ratings),
                validUntil == 0 ? other.validUntil : validUntil,
                compliance == null ? other.compliance : compliance,
                adapted || other.adapted,
                own || other.own,
                node.isEmpty() ? other.node : node);
    }
}
