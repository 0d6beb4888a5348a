package footprint.output.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** run.csv: the program, method and settings of a run, and its counts. */
public final class RunFile {
    private static final String NAME = "run.csv";

    private static final Columns<Map.Entry<String, String>> COLUMNS = Columns.<Map.Entry<String, String>>none()
            .text("field", Map.Entry::getKey)
            .text("value", Map.Entry::getValue);

    private RunFile() {}

    public static void write(Path folder, Map<String, String> facts) throws IOException {
        COLUMNS.write(folder.resolve(NAME), facts.entrySet().stream());
        KeptCopies.copy(folder.resolve(NAME));
    }

    /** Empty if the run's files are damaged. */
    public static Map<String, String> read(Path run) {
        return KeptCopies.read(run, NAME, row -> Optional.of(Map.entry(row.get("field"), Csv.text(row, "value"))))
                .orElse(List.of())
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (one, other) -> one));
    }
}
