package footprint.output.history;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads stretches of a large file, and holds the last few pages. It keeps no file open, so it needs no closing. Any thread may use it. */
final class PagedFile {
    private static final int PAGE = 1 << 20;
    private static final int PAGES_HELD = 32;

    private final Path file;
    private final long size;
    private final Map<Long, ByteBuffer> pages = new LinkedHashMap<>(PAGES_HELD, 0.75f, true);

    PagedFile(Path file) throws IOException {
        this.file = file;
        size = Files.size(file);
    }

    ByteBuffer read(long start, int length) throws IOException {
        int offset = (int) (start % PAGE);
        return offset + (long) length > PAGE
                ? Disk.read(file, start, length)
                : pageAt(start - offset).slice(offset, length);
    }

    private synchronized ByteBuffer pageAt(long start) throws IOException {
        ByteBuffer page = pages.get(start);
        if (page == null) {
            if (pages.size() == PAGES_HELD) {
                pages.remove(pages.keySet().iterator().next());
            }
            page = Disk.read(file, start, Math.min(PAGE, size - start));
            pages.put(start, page);
        }
        return page;
    }
}
