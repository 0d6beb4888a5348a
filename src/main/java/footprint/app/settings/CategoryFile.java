package footprint.app.settings;

import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.interpretation.conformance.CategoryRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a file of category rules. */
final class CategoryFile {
    private static final List<String> KEYS = List.of(
            "name", "products", "mandatory-company-data", "allowed-cut-offs", "sampling", "best", "benchmark", "worst");

    private final Path file;
    private final Map<?, ?> values;

    private CategoryFile(Path file, Map<?, ?> values) {
        this.file = file;
        this.values = values;
    }

    static CategoryRules read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new WrongUsage("The category rules %s do not exist.".formatted(file));
        }
        return new CategoryFile(file, YamlFiles.readMap(file)).rules();
    }

    private CategoryRules rules() {
        values.keySet().stream()
                .map(String::valueOf)
                .filter(key -> !KEYS.contains(key))
                .forEach(key -> {
                    throw wrong("unknown key '%s'.%s Accepted: %s"
                            .formatted(key, Spelling.hint(key, KEYS), String.join(", ", KEYS)));
                });
        if (values.get("name") == null || list("products").isEmpty()) {
            throw wrong("name and products are required");
        }
        if (values.containsKey("sampling") && !(values.get("sampling") instanceof Boolean)) {
            throw wrong("sampling is true or false");
        }
        var rules = new CategoryRules(
                String.valueOf(values.get("name")),
                Set.copyOf(list("products")),
                list("mandatory-company-data"),
                Set.copyOf(list("allowed-cut-offs")),
                !Boolean.FALSE.equals(values.get("sampling")),
                figure("best"),
                figure("benchmark"),
                figure("worst"));
        if ((values.containsKey("best") || values.containsKey("worst"))
                && !(rules.best() < rules.benchmark() && rules.benchmark() < rules.worst())) {
            throw wrong("performance classes need best < benchmark < worst");
        }
        return rules;
    }

    private List<String> list(String key) {
        Object value = values.get(key);
        return (value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
                .map(String::valueOf)
                .map(Words::key)
                .toList();
    }

    private double figure(String key) {
        try {
            return values.containsKey(key) ? Double.parseDouble(String.valueOf(values.get(key))) : Double.NaN;
        } catch (NumberFormatException e) {
            throw wrong(key + " is a single score in Pt, such as 1.2e-4");
        }
    }

    private WrongUsage wrong(String why) {
        return new WrongUsage("%s: %s.".formatted(file, why));
    }
}
