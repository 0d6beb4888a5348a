package footprint.input.xml;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.apache.commons.io.input.BoundedInputStream;

/** How much one file may hold. Each is far above real use, and keeps a broken file from stopping the run. */
public enum Limit {
    FILE_BYTES(256L << 20, "bytes"),
    PART_BYTES(1L << 30, "bytes when unpacked"),
    ARCHIVE_BYTES(8L << 30, "bytes when unpacked"),
    ROWS(5_000_000, "rows in a sheet"),
    CELLS(50_000_000, "cells in a sheet"),
    CELL_LENGTH(32_767, "characters in a cell"),
    XML_DEPTH(200, "levels of XML");

    private final long most;
    private final String what;

    Limit(long most, String what) {
        this.most = most;
        this.what = what;
    }

    /** Refuses the file that is being read. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exceeded(String message) {
            super(message);
        }
    }

    public void check(long count) {
        if (count > most) {
            throw new Exceeded("The file has more than %s %s, which is the limit. Split it, or save it again."
                    .formatted(String.format(Locale.ROOT, "%,d", most), what));
        }
    }

    /** For a stream whose stated size may be false. */
    public BoundedInputStream bound(InputStream in) throws IOException {
        return BoundedInputStream.builder()
                .setInputStream(in)
                .setMaxCount(most + 1)
                .setOnMaxCount((limit, count) -> check(count))
                .setPropagateClose(false)
                .get();
    }
}
