package footprint.output.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** run.csv: the program, method and settings of a run, and its counts. */
public final class RunFile {
    private static final String NAME = "run.csv";

    private static final Columns<Map.Entry<String, String>> COLUMNS = Columns.<Map.Entry<String, String>>none()
            .text("field", Map.Entry::getKey)
            .text("value", Map.Entry::getValue);

    private RunFile() {}

    public static void write(Path folder, Map<String, String> facts) throws IOException {
        COLUMNS.write(folder.resolve(NAME), facts.entrySet().stream());
    }

    public static Map<String, String> read(Path run) throws IOException {
        var facts = new HashMap<String, String>();
        Csv.read(run.resolve(NAME), row -> facts.put(row.get("field"), row.get("value")));
        return facts;
    }
}
