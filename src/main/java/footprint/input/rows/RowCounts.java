package footprint.input.rows;

/** Accounts for every row: each one that is read ends up used, refused or skipped. */
public record RowCounts(long read, long used, long refused, long skipped) {
    public static final RowCounts NONE = new RowCounts(0, 0, 0, 0);

    public enum Count {
        READ,
        USED,
        REFUSED,
        SKIPPED
    }

    public long get(Count count) {
        return switch (count) {
            case READ -> read;
            case USED -> used;
            case REFUSED -> refused;
            case SKIPPED -> skipped;
        };
    }
}
