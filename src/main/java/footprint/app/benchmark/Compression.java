package footprint.app.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.function.Uncheck;

/** Measures how long compressing a zip's entries takes, which is the least time in which an export could write it. */
public final class Compression {
    private static final int AT_A_TIME = 100;

    private Compression() {}

    /** The seconds that compressing its entries takes on all cores, at the export's level, with their bytes already in memory. */
    public static double secondsFor(Path file) throws IOException {
        long nanos = 0;
        try (var zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> entries = zip.stream().toList();
            for (int from = 0; from < entries.size(); from += AT_A_TIME) {
                List<byte[]> batch = entries.subList(from, Math.min(entries.size(), from + AT_A_TIME)).parallelStream()
                        .map(entry -> Uncheck.get(() -> {
                            try (InputStream in = zip.getInputStream(entry)) {
                                return in.readAllBytes();
                            }
                        }))
                        .toList();
                long start = System.nanoTime();
                batch.parallelStream().forEach(Compression::compress);
                nanos += System.nanoTime() - start;
            }
        }
        return nanos / 1e9;
    }

    private static void compress(byte[] bytes) {
        var deflater = new Deflater(Deflater.BEST_SPEED, true);
        deflater.setInput(bytes);
        deflater.finish();
        for (byte[] out = new byte[1 << 16]; !deflater.finished(); ) {
            deflater.deflate(out);
        }
        deflater.end();
    }
}
