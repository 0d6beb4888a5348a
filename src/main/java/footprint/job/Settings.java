package footprint.job;

import static java.util.Objects.requireNonNull;

import footprint.link.Choices;
import footprint.problem.Spelling;
import footprint.problem.Words;
import footprint.rule.Options;
import footprint.sampling.Design;
import footprint.table.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;

/** A job's name and its validated settings. */
public record Settings(String job, Map<Key, String> values) {

    public enum Key {
        YEAR("latest", "latest|(19|20|21)\\d\\d", "a year such as 2025, or latest"),
        DECIMAL("auto", "auto|point|comma", "auto, point or comma"),
        SEED("1", "-?\\d{1,18}", "a whole number"),
        DATASETS("true", "true|false", "true or false"),
        REPORT("true", "true|false", "true or false"),
        DISCLOSE_INPUTS("false", "true|false", "true or false"),
        KIND("portfolio", "portfolio|sampling", "portfolio or sampling"),
        APPROACH("square-root", "square-root|half-production", "square-root or half-production"),
        CAPACITY_CLASSES(
                "",
                "|\\[?\\s*(\\d+(\\.\\d+)?([,;]\\s*|\\s+))*(\\d+(\\.\\d+)?)?\\s*]?",
                "class limits such as [500, 2000]"),
        RESERVES("2", "\\d{1,4}", "a number of sites for each stratum"),
        NITROGEN_MODEL("standard", "standard|balance", "standard or balance"),
        PIG_MEAT_RATIO("1.47", "1\\.47|1\\.54", "1.47, or 1.54 as the method prints it");

        private final String fallback;
        private final String pattern;
        private final String accepted;

        Key(String fallback, String pattern, String accepted) {
            this.fallback = fallback;
            this.pattern = pattern;
            this.accepted = accepted;
        }
    }

    /** A job, setting or folder that the user asked for and that cannot be. */
    public static final class WrongUsage extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public WrongUsage(String message) {
            super(message);
        }
    }

    /** The job is a name in the workspace's jobs folder, a built-in name or the path of a YAML file. */
    public static Settings load(Path workspace, String job, Map<String, String> overrides) throws IOException {
        Path file = job.matches("(?is).*\\.ya?ml")
                ? Path.of(job)
                : workspace.resolve("jobs").resolve(job + ".yaml");
        var values = new EnumMap<Key, String>(Key.class);
        Stream.of(Key.values()).forEach(key -> values.put(key, key.fallback));
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
        if (name.equals("organisation")) {
            throw new WrongUsage(
                    "This version does not have the organisation job. Accepted: portfolio, sampling, or a job of your own in jobs/.");
        }
        // Every job must see the strata and the draw that the sites were asked by.
        Path sampling = workspace.resolve("jobs/sampling.yaml");
        if (Files.isRegularFile(sampling)) {
            read(sampling).forEach((key, value) -> {
                if (value != null && String.valueOf(key).matches("seed|approach|capacity-classes")) {
                    set(values, key.toString(), value.toString(), sampling.toString());
                }
            });
        }
        if (name.equals("sampling")) {
            values.put(Key.KIND, name);
        }
        if (name.isEmpty() || name.startsWith(".")) {
            throw new WrongUsage("A job's name may not start with a point.");
        }
        if (Files.isRegularFile(file)) {
            read(file)
                    .forEach((key, value) ->
                            set(values, String.valueOf(key), value == null ? "" : value.toString(), file.toString()));
        } else if (!job.matches("portfolio|sampling")) {
            throw new WrongUsage("There is no job '%s': %s does not exist.%s"
                    .formatted(job, file, Spelling.hint(job, List.of("portfolio", "sampling"))));
        }
        overrides.forEach((key, value) -> set(values, key, value, "--set"));
        return new Settings(name, values);
    }

    private static Map<?, ?> read(Path file) throws IOException {
        var options = new LoaderOptions();
        options.setAllowDuplicateKeys(false);
        try (InputStream in = Files.newInputStream(file)) {
            Object content = new Yaml(new SafeConstructor(options)).load(in);
            if (content == null) {
                return Map.of();
            }
            if (content instanceof Map<?, ?> map) {
                return map;
            }
            throw new WrongUsage(file + ": write one setting a line, such as 'year: 2025'.");
        } catch (YAMLException e) {
            throw new WrongUsage(file + " is not valid YAML: " + e.getMessage());
        }
    }

    private static void set(Map<Key, String> values, String name, String value, String source) {
        List<String> names = Stream.of(Key.values()).map(Words::label).toList();
        if (!names.contains(name)) {
            throw new WrongUsage("%s: unknown setting '%s'.%s Accepted: %s."
                    .formatted(source, name, Spelling.hint(name, names), String.join(", ", names)));
        }
        Key key = Key.values()[names.indexOf(name)];
        String chosen = value.isBlank() ? key.fallback : Words.key(value);
        if (!chosen.matches(key.pattern)) {
            throw new WrongUsage("%s: %s cannot be '%s'. Accepted: %s.".formatted(source, name, value, key.accepted));
        }
        values.put(key, chosen);
    }

    private String value(Key key) {
        return requireNonNull(values.get(key));
    }

    boolean isOn(Key key) {
        return value(key).equals("true");
    }

    public boolean isSampling() {
        return value(Key.KIND).equals("sampling");
    }

    Choices choices() {
        List<Double> limits = Pattern.compile("[\\d.]+")
                .matcher(value(Key.CAPACITY_CLASSES))
                .results()
                .map(limit -> Double.valueOf(limit.group()))
                .distinct()
                .sorted()
                .toList();
        var design = new Design(
                value(Key.APPROACH).equals("square-root")
                        ? Design.Approach.SQUARE_ROOT
                        : Design.Approach.HALF_PRODUCTION,
                limits,
                Long.parseLong(value(Key.SEED)),
                Integer.parseInt(value(Key.RESERVES)));
        return new Choices(
                new Options(
                        value(Key.YEAR).equals("latest") ? Integer.MAX_VALUE : Integer.parseInt(value(Key.YEAR)),
                        value(Key.NITROGEN_MODEL).equals("balance")),
                Double.parseDouble(value(Key.PIG_MEAT_RATIO)),
                design,
                isSampling());
    }

    /** The job's year, or else the population's, or else the last whole one. */
    int yearToAsk(int ofPopulation) {
        return !value(Key.YEAR).equals("latest")
                ? Integer.parseInt(value(Key.YEAR))
                : ofPopulation != 0 ? ofPopulation : java.time.Year.now().getValue() - 1;
    }

    Numbers.Mark decimalMark() {
        return Numbers.Mark.valueOf(value(Key.DECIMAL).toUpperCase(Locale.ROOT));
    }
}
