package footprint.output.export;

import footprint.output.ilcd.Dataset;
import footprint.output.ilcd.Versions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;

/** The versions of datasets that only an export writes, such as those that stop at the gate. Each has a small file, so no lock is needed. */
public record ExportVersions(Path output) {
    private static final String KEY = "export";

    /** A dataset that the run has too, unchanged, keeps the run's version. Any other rises when its content differs from the last export's. */
    public Versions of(List<Dataset> datasets, Map<String, Versions.Version> ofRun) throws IOException {
        Path folder = Files.createDirectories(output.resolve(".exports"));
        var given = new HashMap<String, Versions.Version>();
        for (Dataset dataset : datasets) {
            Path file = folder.resolve(dataset.uuid());
            String[] last = Files.exists(file)
                    ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8).split(" ")
                    : new String[0];
            Map<String, Versions.Version> exported = last.length == 2
                    ? Map.of(dataset.uuid(), new Versions.Version(last[0], NumberUtils.toInt(last[1])))
                    : Map.of();
            int number = new Versions(Map.of("run", ofRun, KEY, exported), "run").of(dataset);
            Files.writeString(file, dataset.fingerprint() + " " + number);
            given.put(dataset.uuid(), new Versions.Version(dataset.fingerprint(), number));
        }
        return new Versions(Map.of(KEY, given), KEY);
    }
}
