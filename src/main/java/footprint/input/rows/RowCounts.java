package footprint.input.rows;

/** Accounts for every row: those read are used, refused or skipped. */
public final class RowCounts {
    private final long[] counts = new long[Count.values().length];

    public enum Count {
        READ,
        USED,
        REFUSED,
        SKIPPED
    }

    public void add(Count count, long rows) {
        counts[count.ordinal()] += rows;
    }

    public long get(Count count) {
        return counts[count.ordinal()];
    }

    /** Moves a row that was counted as used. */
    public void skip() {
        add(Count.USED, -1);
        add(Count.SKIPPED, 1);
    }
}
