package footprint.input.format;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** One file of an archive or a folder, or a loose file. It can be read only while its container is being walked, and only once in each walk. */
public final class Part implements Closeable {
    private static final int HEAD_BYTES = 4096;

    private final String path;
    private final Cell place;
    private final BufferedInputStream content;
    private @Nullable Path file;
    private boolean copied;
    private @Nullable String head;

    /** The file is null for one in an archive. */
    Part(String path, Cell place, InputStream content, @Nullable Path file) {
        this.path = path;
        this.place = place;
        this.content = new BufferedInputStream(content);
        this.file = file;
    }

    /** Within its container, with a "/" before each name. */
    public String path() {
        return path;
    }

    /** Where problems and datasets in it are reported. */
    public Cell place() {
        return place;
    }

    /** Its first few thousand characters, without a byte order mark. Only ASCII is sure to come out right. */
    public String head() throws IOException {
        if (head == null) {
            content.mark(HEAD_BYTES);
            byte[] start = content.readNBytes(HEAD_BYTES);
            content.reset();
            boolean wide = start.length > 1 && (start[0] & start[1] & 0xFE) == 0xFE;
            head = new String(start, wide ? StandardCharsets.UTF_16 : StandardCharsets.ISO_8859_1)
                    .replaceFirst("^\u00EF\u00BB\u00BF", "");
        }
        return head;
    }

    /** Its bytes from the start. Closing the stream does nothing. */
    public InputStream content() throws IOException {
        head();
        return CloseShieldInputStream.wrap(content);
    }

    /** For a library that needs a file on disk. One in an archive is copied, which uses up its content. */
    public Path file() throws IOException {
        if (file == null) {
            head();
            file = Files.createTempFile("footprint", null);
            copied = true;
            Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        if (copied) {
            Files.deleteIfExists(requireNonNull(file));
        }
    }
}
