package footprint.app.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML as plain maps, lists and texts. */
final class YamlFiles {
    private YamlFiles() {}

    static Map<?, ?> readMap(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (Objects.requireNonNullElse(read(file.toString(), in), Map.of()) instanceof Map<?, ?> map) {
                return map;
            }
            throw new WrongUsage(file + ": write one setting a line, such as 'year: 2025'.");
        }
    }

    static @Nullable Object read(String name, InputStream in) {
        var options = new LoaderOptions();
        options.setAllowDuplicateKeys(false);
        // Plain YAML would read Norway's code, NO, as false, and a date as an instant.
        var words = new Resolver() {
            @Override
            public void addImplicitResolver(Tag tag, Pattern pattern, String first, int limit) {
                if (!tag.equals(Tag.TIMESTAMP)) {
                    super.addImplicitResolver(
                            tag, tag.equals(Tag.BOOL) ? Pattern.compile("true|false") : pattern, first, limit);
                }
            }
        };
        var format = new DumperOptions();
        try {
            return new Yaml(new SafeConstructor(options), new Representer(format), format, options, words).load(in);
        } catch (YAMLException e) {
            throw new WrongUsage(name + " is not valid YAML: " + e.getMessage());
        }
    }
}
