package footprint.app.settings;

import static java.util.Objects.requireNonNull;

import footprint.app.cluster.Broker;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.table.Numbers;
import footprint.input.table.SheetLayout;
import footprint.interpretation.conformance.CategoryRules;
import footprint.inventory.index.LinkSettings;
import footprint.standards.api.RuleSettings;
import footprint.standards.sampling.Design;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.support.CronExpression;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;

/** A job's name and its validated settings. The hash is that of its category rules and layouts. */
public record Settings(
        String job,
        Map<Key, String> values,
        List<CategoryRules> categories,
        List<Path> categoryFiles,
        List<SheetLayout> layouts,
        List<Path> layoutFiles,
        String hashOfFiles) {
    private static final String SHARE = "\\d{1,3}(\\.\\d+)? ?%|0(\\.\\d+)?";

    public enum Key {
        YEAR("latest", "latest|(19|20|21)\\d\\d", "a year such as 2025, or latest"),
        DECIMAL("auto", "auto|point|comma", "auto, point or comma"),
        SEED("1", "-?\\d{1,18}", "a whole number"),
        DATASETS("true", "true|false", "true or false"),
        REPORT("true", "true|false", "true or false"),
        DISCLOSE_INPUTS("false", "true|false", "true or false"),
        KIND("portfolio", "portfolio|sampling|organisation", "portfolio, organisation or sampling"),
        BALANCE_TOLERANCE("0.1%", SHARE, "a percentage such as 0.1%, or a fraction"),
        APPROACH("square-root", "square-root|half-production", "square-root or half-production"),
        CAPACITY_CLASSES(
                "",
                "|\\[?\\s*(\\d+(\\.\\d+)?([,;]\\s*|\\s+))*(\\d+(\\.\\d+)?)?\\s*]?",
                "class limits such as [500, 2000]"),
        RESERVES("2", "\\d{1,4}", "a number of sites for each stratum"),
        DETAIL_LIMIT("2000", "\\d{1,9}", "a number of products"),
        DETAIL("", "(?s).*", "ids of products or groups"),
        CATEGORY_RULES("", ".*", "names of YAML files in jobs/"),
        INDICATORS("", ".*", "columns of results.csv"),
        CHANGE_THRESHOLD("5%", SHARE, "a percentage such as 5%, or a fraction"),
        KEEP("7", "[1-9]\\d{0,5}", "a number of runs, 1 or more"),
        SCHEDULE("", ".*", "a cron expression such as '30 2 * * *'"),
        TIMEZONE("", ".*", "a time zone such as Europe/Amsterdam"),
        SETTLE("3", "\\d{1,5}(\\.\\d+)?", "a number of seconds"),
        METRICS_PORT("", "|[0-5]?\\d{1,4}|6[0-4]\\d{3}", "a port number"),
        METRICS_ADDRESS("127.0.0.1", "[\\w.:-]+", "an address of this machine"),
        STORE(
                "",
                "|jdbc:postgresql://[\\w.:,\\[\\]-]+/\\w+(\\?ssl(mode|rootcert)=[\\w./-]+(&ssl(mode|rootcert)=[\\w./-]+)?)?",
                "jdbc:postgresql://HOST:PORT/DATABASE, with no user or password"),
        BROKER("", "|tcp://[\\w.:\\[\\]-]+(\\?sslEnabled=true)?", "tcp://HOST:PORT, with no user or password"),
        WORKER_WAIT("60", "[1-9]\\d{0,4}", "a number of seconds"),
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

        // Every job must see the strata and the draw that the sites were asked by.
        Path sampling = workspace.resolve("jobs/sampling.yaml");
        if (Files.isRegularFile(sampling)) {
            read(sampling).forEach((key, value) -> {
                if (value != null && String.valueOf(key).matches("seed|approach|capacity-classes")) {
                    set(values, key.toString(), value.toString(), sampling.toString());
                }
            });
        }
        if (name.matches("sampling|organisation")) {
            values.put(Key.KIND, name);
        }
        if (name.isEmpty() || name.startsWith(".")) {
            throw new WrongUsage("A job's name may not start with a point.");
        }
        if (Files.isRegularFile(file)) {
            read(file)
                    .forEach((key, value) ->
                            set(values, String.valueOf(key), value == null ? "" : value.toString(), file.toString()));
        } else if (!job.matches("portfolio|sampling|organisation")) {
            throw new WrongUsage("There is no job '%s': %s does not exist.%s"
                    .formatted(job, file, Spelling.hint(job, List.of("portfolio", "sampling", "organisation"))));
        }
        overrides.forEach((key, value) -> set(values, key, value, "--set"));
        if (!requireNonNull(values.get(Key.SCHEDULE)).isEmpty()
                && requireNonNull(values.get(Key.TIMEZONE)).isEmpty()) {
            throw new WrongUsage("A schedule needs the setting timezone, such as Europe/Amsterdam or UTC.");
        }
        var categories = new ArrayList<CategoryRules>();
        List<Path> files = split(requireNonNull(values.get(Key.CATEGORY_RULES)))
                .map(file::resolveSibling)
                .toList();
        for (Path rules : files) {
            categories.add(CategoryFile.read(rules));
        }
        var layouts = new ArrayList<SheetLayout>();
        List<Path> layoutFiles = LayoutFile.in(workspace);
        for (Path layout : layoutFiles) {
            layouts.addAll(LayoutFile.read(layout));
        }
        var settings = new Settings(
                name,
                values,
                categories,
                files,
                layouts,
                layoutFiles,
                hashOf(Stream.concat(files.stream(), layoutFiles.stream()).toList()));
        if (settings.isDistributed() && settings.store().isEmpty()) {
            throw new WrongUsage(
                    "The setting broker needs the setting store, a PostgreSQL database that the workers can reach.");
        }
        settings.indicators();
        return settings;
    }

    static Map<?, ?> read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (Objects.requireNonNullElse(yaml(file.toString(), in), Map.of()) instanceof Map<?, ?> map) {
                return map;
            }
            throw new WrongUsage(file + ": write one setting a line, such as 'year: 2025'.");
        }
    }

    static @Nullable Object yaml(String name, InputStream in) {
        var options = new LoaderOptions();
        options.setAllowDuplicateKeys(false);
        // Plain YAML would read Norway's code, NO, as false.
        var words = new org.yaml.snakeyaml.resolver.Resolver() {
            @Override
            public void addImplicitResolver(
                    org.yaml.snakeyaml.nodes.Tag tag, Pattern pattern, String first, int limit) {
                super.addImplicitResolver(
                        tag,
                        tag.equals(org.yaml.snakeyaml.nodes.Tag.BOOL) ? Pattern.compile("true|false") : pattern,
                        first,
                        limit);
            }
        };
        var format = new org.yaml.snakeyaml.DumperOptions();
        try {
            return new Yaml(
                            new SafeConstructor(options),
                            new org.yaml.snakeyaml.representer.Representer(format),
                            format,
                            options,
                            words)
                    .load(in);
        } catch (YAMLException e) {
            throw new WrongUsage(name + " is not valid YAML: " + e.getMessage());
        }
    }

    private static void set(Map<Key, String> values, String name, String value, String source) {
        List<String> names = Stream.of(Key.values()).map(Words::label).toList();
        if (!names.contains(name)) {
            throw new WrongUsage("%s: unknown setting '%s'.%s Accepted: %s."
                    .formatted(source, name, Spelling.hint(name, names), String.join(", ", names)));
        }
        Key key = Key.values()[names.indexOf(name)];
        boolean isAddress = key == Key.STORE || key == Key.BROKER;
        String chosen = value.isBlank()
                ? key.fallback
                : key.pattern.equals("true|false") && value.matches("(?i)yes|on|no|off")
                        ? String.valueOf(value.matches("(?i)yes|on"))
                        : key == Key.TIMEZONE || key == Key.CATEGORY_RULES || isAddress
                                ? Words.trim(value)
                                : Words.key(value);
        if (!chosen.matches(key.pattern)
                || key == Key.TIMEZONE
                        && !chosen.isEmpty()
                        && !java.time.ZoneId.getAvailableZoneIds().contains(chosen)
                || key == Key.SCHEDULE && !chosen.isEmpty() && !CronExpression.isValidExpression(withSeconds(chosen))) {
            // A refused address may hold a password.
            throw new WrongUsage("%s: %s cannot be %s. Accepted: %s."
                    .formatted(source, name, isAddress ? "this" : "'" + value + "'", key.accepted));
        }
        values.put(key, chosen);
    }

    public String value(Key key) {
        return requireNonNull(values.get(key));
    }

    /** The address of PostgreSQL, or "" for the embedded store. */
    public String store() {
        return value(Key.STORE);
    }

    public boolean isDistributed() {
        return !value(Key.BROKER).isEmpty();
    }

    public Broker broker() {
        return new Broker(
                value(Key.BROKER),
                java.net
                        .URI
                        .create(store().replaceFirst(".*://[^/]*", ""))
                        .getPath()
                        .substring(1));
    }

    public boolean isOrganisation() {
        return value(Key.KIND).equals("organisation");
    }

    public double share(Key key) {
        return Double.parseDouble(value(key).replace("%", "")) / (value(key).endsWith("%") ? 100 : 1);
    }

    public boolean isOn(Key key) {
        return value(key).equals("true");
    }

    public boolean isSampling() {
        return value(Key.KIND).equals("sampling");
    }

    public LinkSettings settings() {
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
        return new LinkSettings(
                new RuleSettings(
                        value(Key.YEAR).equals("latest") ? Integer.MAX_VALUE : Integer.parseInt(value(Key.YEAR)),
                        value(Key.NITROGEN_MODEL).equals("balance")),
                Double.parseDouble(value(Key.PIG_MEAT_RATIO)),
                design,
                isSampling(),
                isOrganisation());
    }

    /** The job's year, or else the population's, or else the last whole one. */
    public int yearToAsk(int ofPopulation) {
        return !value(Key.YEAR).equals("latest")
                ? Integer.parseInt(value(Key.YEAR))
                : ofPopulation != 0 ? ofPopulation : java.time.Year.now().getValue() - 1;
    }

    public Numbers.Mark decimalMark() {
        return Numbers.Mark.valueOf(value(Key.DECIMAL).toUpperCase(Locale.ROOT));
    }

    public int whole(Key key) {
        return Integer.parseInt(value(key));
    }

    public Set<String> list(Key key) {
        return value(key).isEmpty()
                ? Set.of()
                : split(value(key)).map(Words::key).collect(Collectors.toSet());
    }

    /** Given as a list, or with commas or semicolons between them. */
    private static Stream<String> split(String value) {
        return Stream.of(value.replaceAll("^\\[|]$", "").split("[,;]"))
                .map(Words::trim)
                .filter(name -> !name.isEmpty());
    }

    /** Those of the sector standards' tables; all by default. */
    public List<Indicator> indicators() {
        List<String> columns = Indicator.ALL.stream().map(Indicator::column).toList();
        list(Key.INDICATORS).stream().filter(name -> !columns.contains(name)).forEach(name -> {
            throw new WrongUsage("indicators cannot hold '%s'.%s Accepted: %s."
                    .formatted(name, Spelling.hint(name, columns), String.join(", ", columns)));
        });
        return Indicator.ALL.stream()
                .filter(indicator ->
                        list(Key.INDICATORS).isEmpty() || list(Key.INDICATORS).contains(indicator.column()))
                .toList();
    }

    /** One a line. */
    public String bearingOnResults() {
        return Stream.of(Key.YEAR, Key.DECIMAL, Key.CAPACITY_CLASSES, Key.NITROGEN_MODEL, Key.PIG_MEAT_RATIO)
                .map(key -> Words.label(key) + "=" + value(key))
                .collect(Collectors.joining("\n"));
    }

    public String fingerprint() {
        return values + hashOfFiles;
    }

    private static String hashOf(List<Path> files) throws IOException {
        var hashes = new StringBuilder();
        for (Path file : files) {
            hashes.append(file.getFileName()).append('/').append(DigestUtils.sha256Hex(Files.readAllBytes(file)));
        }
        return DigestUtils.sha256Hex(hashes.toString());
    }

    public Duration settle() {
        return Duration.ofMillis((long) (1000 * Double.parseDouble(value(Key.SETTLE))));
    }

    public java.time.ZoneId zone() {
        return value(Key.TIMEZONE).isEmpty()
                ? java.time.ZoneId.systemDefault()
                : java.time.ZoneId.of(value(Key.TIMEZONE));
    }

    public Optional<Instant> nextRun(Instant after) {
        return value(Key.SCHEDULE).isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(CronExpression.parse(withSeconds(value(Key.SCHEDULE)))
                                .next(after.atZone(zone())))
                        .map(java.time.ZonedDateTime::toInstant);
    }

    /** Spring's expressions start with the second, which cron's leave out. */
    private static String withSeconds(String cron) {
        return cron.split("\\s+").length == 5 ? "0 " + cron : cron;
    }
}
