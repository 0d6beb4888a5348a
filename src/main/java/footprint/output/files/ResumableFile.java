package footprint.output.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Function;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;

/** A file that grows chunk by chunk, so that no run holds all its rows. The checksum is that of all its bytes so far. */
public record ResumableFile(Path path, Checksum checksum) {
    OutputStream open() throws IOException {
        return new CheckedOutputStream(Files.newOutputStream(path, StandardOpenOption.APPEND), checksum);
    }

    /** Each element gives any number of whole lines, which are rendered on all cores. */
    public <T> void append(List<? extends T> chunk, Function<T, CharSequence> lines) throws IOException {
        append(chunk.parallelStream()
                .map(element -> lines.apply(element).toString().getBytes(StandardCharsets.UTF_8))
                .toList());
    }

    void append(List<byte[]> rendered) throws IOException {
        try (var out = new BufferedOutputStream(open(), 1 << 16)) {
            for (byte[] bytes : rendered) {
                out.write(bytes);
            }
        }
    }
}
