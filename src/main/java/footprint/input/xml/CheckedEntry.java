package footprint.input.xml;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/** The content of a zip entry, which fails at its end if it is not what was packed. The zip libraries do not check this, and one changed digit is still valid XML. */
public final class CheckedEntry extends InputStream {
    /** A parser may stop at the last tag, before a line end or two. */
    private static final int TRAILING_BYTES = 256;

    private final InputStream content;
    private final ZipEntry entry;
    private final CRC32 checksum = new CRC32();
    private long count;
    private boolean ended;

    public CheckedEntry(InputStream content, ZipEntry entry) {
        this.content = content;
        this.entry = entry;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = content.read(bytes, offset, length);
        if (read > 0) {
            checksum.update(bytes, offset, read);
            count += read;
        }
        ended |= read < 0 || count == entry.getSize();
        check();
        return read;
    }

    /** Checks an entry that has been read, also if its reader passed over the failure. One that was only glanced at is left alone. */
    void finish() throws IOException {
        if (!ended && count > 0 && entry.getSize() - count <= TRAILING_BYTES) {
            readNBytes(TRAILING_BYTES);
        }
        check();
    }

    private void check() throws ZipException {
        if (ended && checksum.getValue() != entry.getCrc()) {
            throw new ZipException("The checksum of " + entry.getName() + " is wrong");
        }
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
