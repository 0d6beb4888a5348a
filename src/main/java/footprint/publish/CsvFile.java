package footprint.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A CSV file that grows chunk by chunk, so that no run holds all its rows. */
final class CsvFile {
    private final Path path;

    CsvFile(Path path, String header) throws IOException {
        this.path = Files.writeString(path, header + "\n");
    }

    /** Each element gives any number of whole lines, which are rendered on all cores. */
    <T> void append(List<? extends T> chunk, Function<T, CharSequence> lines) throws IOException {
        Files.writeString(
                path, chunk.parallelStream().map(lines).collect(Collectors.joining()), StandardOpenOption.APPEND);
    }
}
