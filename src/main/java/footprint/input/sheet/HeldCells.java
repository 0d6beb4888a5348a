package footprint.input.sheet;

import footprint.input.xml.HeapShare;
import java.util.HashMap;
import java.util.Map;

/** Counts the memory that a file's cells take until they are typed rows. Equal cells share one value, which keeps a large file small. */
final class HeldCells {
    /** In bytes, as measured on Java 17. A row's figure covers what the later steps of reading add to it. */
    private static final int ROW = 150;

    private static final int CELL = 6;
    private static final int VALUE = 70;
    private static final int SHARING = 40;

    private final HeapShare share;
    private final Map<String, Value> seen = new HashMap<>();

    HeldCells(HeapShare share) {
        this.share = share;
    }

    void row() {
        share.claim(ROW);
    }

    void places(long cells) {
        share.claim(CELL * cells);
    }

    /** For a text or a tree of objects that is held beside the cells. */
    void bytes(long bytes) {
        share.claim(bytes);
    }

    /** This value, or an equal one that is held already. */
    Value value(Value value) {
        boolean isShared = !Value.isSeldomRepeated(value.text());
        Value known = isShared ? seen.putIfAbsent(value.text(), value) : null;
        if (known != null && known.equals(value)) {
            return known;
        }
        share.claim(VALUE + value.text().length() + (isShared ? SHARING : 0));
        return value;
    }
}
