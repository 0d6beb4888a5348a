package footprint.output.files;

import footprint.output.history.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.ZipEntry;

/**
 * The headers of a zip whose entries were put end to end as finished bytes (APPNOTE 4.3). A zip library would have to take
 * in and write every entry again.
 */
final class ZipDirectory {
    private static final int LOCAL = 0x04034b50;
    private static final int CENTRAL = 0x02014b50;
    private static final int END = 0x06054b50;
    private static final int END_64 = 0x06064b50;
    private static final int LOCATOR_64 = 0x07064b50;
    private static final short VERSION = 20;
    private static final short VERSION_64 = 45;
    private static final short UTF_8 = 0x800;
    /** 1 February 1980, as in {@link ZipEntries}. */
    private static final int TIME = (2 << 5 | 1) << 16;

    private static final int LOCAL_LENGTH = 30;
    private static final int MOST_FIXED = 100;
    private static final long MOST_IN_4_BYTES = 0xFFFFFFFFL;
    private static final int MOST_IN_2_BYTES = 0xFFFF;

    private final OutputStream out;
    private final long start;
    private long entries;
    private long size;

    /** An entry without its content. Its path is plain ASCII. */
    record Entry(String path, long crc, int size, int packedSize) {
        static Entry of(String path, Packed content) {
            return new Entry(path, content.crc(), Math.toIntExact(content.size()), content.bytes().length);
        }

        static Entry read(Bytes.Reading in) {
            return new Entry(in.text(), in.large(), in.whole(), in.whole());
        }

        Bytes write(Bytes out) {
            return out.text(path).large(crc).whole(size).whole(packedSize);
        }

        /** With its header. */
        int length() {
            return LOCAL_LENGTH + path.length() + packedSize;
        }

        /** What stands before its content. */
        byte[] header() {
            return bytesOf(facts(buffer(path).putInt(LOCAL).putShort(VERSION))
                    .putShort((short) 0)
                    .put(path.getBytes(StandardCharsets.US_ASCII)));
        }

        private ByteBuffer facts(ByteBuffer to) {
            return to.putShort(UTF_8)
                    .putShort((short) ZipEntry.DEFLATED)
                    .putInt(TIME)
                    .putInt((int) crc)
                    .putInt(packedSize)
                    .putInt(size)
                    .putShort((short) path.length());
        }
    }

    /** The directory is written to the stream, which is at this place in the zip. */
    ZipDirectory(OutputStream out, long start) {
        this.out = out;
        this.start = start;
    }

    void add(Entry entry, long offset) throws IOException {
        boolean isFar = offset >= MOST_IN_4_BYTES;
        short version = isFar ? VERSION_64 : VERSION;
        ByteBuffer header = entry.facts(
                        buffer(entry.path).putInt(CENTRAL).putShort(version).putShort(version))
                .putShort((short) (isFar ? Integer.BYTES + Long.BYTES : 0))
                .put(new byte[3 * Short.BYTES + Integer.BYTES])
                .putInt((int) Math.min(offset, MOST_IN_4_BYTES))
                .put(entry.path.getBytes(StandardCharsets.US_ASCII));
        if (isFar) {
            header.putShort((short) 1).putShort((short) Long.BYTES).putLong(offset);
        }
        out.write(header.array(), 0, header.position());
        size += header.position();
        entries++;
    }

    void finish() throws IOException {
        ByteBuffer end = buffer("");
        if (entries >= MOST_IN_2_BYTES || Math.max(start, size) >= MOST_IN_4_BYTES) {
            end.putInt(END_64)
                    .putLong(2 * Short.BYTES + 5L * Long.BYTES)
                    .putShort(VERSION_64)
                    .putShort(VERSION_64)
                    .putLong(0)
                    .putLong(entries)
                    .putLong(entries)
                    .putLong(size)
                    .putLong(start);
            end.putInt(LOCATOR_64).putInt(0).putLong(start + size).putInt(1);
        }
        short count = (short) Math.min(entries, MOST_IN_2_BYTES);
        out.write(bytesOf(end.putInt(END)
                .putInt(0)
                .putShort(count)
                .putShort(count)
                .putInt((int) Math.min(size, MOST_IN_4_BYTES))
                .putInt((int) Math.min(start, MOST_IN_4_BYTES))
                .putShort((short) 0)));
    }

    private static ByteBuffer buffer(String path) {
        return ByteBuffer.allocate(MOST_FIXED + path.length()).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] bytesOf(ByteBuffer written) {
        return Arrays.copyOf(written.array(), written.position());
    }
}
