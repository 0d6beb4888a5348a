package footprint.app.settings;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.rows.Language;
import footprint.input.table.Numbers;
import footprint.input.table.SheetLayout;
import footprint.interpretation.conformance.CategoryRules;
import footprint.inventory.index.LinkSettings;
import footprint.output.questionnaire.Letterhead;
import footprint.standards.api.RuleSettings;
import footprint.standards.sampling.Design;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** Reads a job's settings: the defaults, then its file, then the command line. */
public final class SettingsParser {
    private static final List<String> BUILT_IN_JOBS = List.of("portfolio", "sampling", "organisation");

    private final Map<Setting, String> values = new EnumMap<>(Setting.class);

    private SettingsParser() {
        Stream.of(Setting.values()).forEach(setting -> values.put(setting, setting.fallback()));
    }

    /** The job is a name in the workspace's jobs folder, a built-in name or the path of a YAML file. */
    public static Settings load(Path workspace, String job, Map<String, String> overrides) throws IOException {
        Path file = job.matches("(?is).*\\.ya?ml")
                ? Path.of(job)
                : workspace.resolve("jobs").resolve(job + ".yaml");
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
        var parser = new SettingsParser();
        parser.takeSamplingDesign(workspace.resolve("jobs/sampling.yaml"));
        if (name.matches("sampling|organisation")) {
            parser.values.put(Setting.KIND, name);
        }
        if (name.isEmpty() || name.startsWith(".")) {
            throw new WrongUsage("A job's name may not start with a point.");
        }
        if (Files.isRegularFile(file)) {
            YamlFiles.readMap(file)
                    .forEach((key, value) ->
                            parser.set(String.valueOf(key), Objects.toString(value, ""), file.toString()));
        } else if (!BUILT_IN_JOBS.contains(job)) {
            throw new WrongUsage("There is no job '%s': %s does not exist.%s"
                    .formatted(job, file, Spelling.hint(job, BUILT_IN_JOBS)));
        }
        overrides.forEach((key, value) -> parser.set(key, value, "--set"));
        return parser.settings(
                name,
                split(parser.value(Setting.CATEGORY_RULES))
                        .map(file::resolveSibling)
                        .toList(),
                LayoutFile.in(workspace));
    }

    /** The defaults with these changes, for a caller that has no workspace. */
    public static Settings of(Map<String, String> overrides) throws IOException {
        var parser = new SettingsParser();
        overrides.forEach((key, value) -> parser.set(key, value, "--set"));
        return parser.settings(parser.value(Setting.KIND), List.of(), List.of());
    }

    /** Every job must see the strata and the draw that the sites were asked by, and who asked them. */
    private void takeSamplingDesign(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            YamlFiles.readMap(file).forEach((key, value) -> {
                if (value != null
                        && String.valueOf(key)
                                .matches("seed|approach|capacity-classes|reserves|sender|contact|deadline|language")) {
                    set(key.toString(), value.toString(), file.toString());
                }
            });
        }
    }

    private void set(String name, String value, String source) {
        Setting setting = Setting.named(name, source);
        values.put(setting, setting.check(value, source));
    }

    private Settings settings(String job, List<Path> categoryFiles, List<Path> layoutFiles) throws IOException {
        WatchSettings watch = watch();
        var categories = new ArrayList<CategoryRules>();
        for (Path file : categoryFiles) {
            categories.add(CategoryFile.read(file));
        }
        var layouts = new ArrayList<SheetLayout>();
        for (Path file : layoutFiles) {
            layouts.addAll(LayoutFile.read(file));
        }
        var stated = new StatedSettings(
                Collections.unmodifiableMap(values),
                categoryFiles,
                layoutFiles,
                hashOf(Stream.concat(categoryFiles.stream(), layoutFiles.stream())
                        .toList()),
                hashOf(categoryFiles));
        ClusterSettings cluster = cluster();
        var reading = new ReadSettings(
                Numbers.Mark.valueOf(value(Setting.DECIMAL).toUpperCase(Locale.ROOT)), List.copyOf(layouts));
        return new Settings(
                job,
                reading,
                linking(),
                results(List.copyOf(categories)),
                watch,
                cluster,
                new Letterhead(
                        value(Setting.SENDER),
                        value(Setting.CONTACT),
                        is(Setting.DEADLINE, "") ? null : LocalDate.parse(value(Setting.DEADLINE)),
                        Language.named(value(Setting.LANGUAGE)).orElseThrow()),
                stated);
    }

    private LinkSettings linking() {
        List<Double> limits = Pattern.compile("[\\d.]+")
                .matcher(value(Setting.CAPACITY_CLASSES))
                .results()
                .map(limit -> Double.valueOf(limit.group()))
                .distinct()
                .sorted()
                .toList();
        var design = new Design(
                is(Setting.APPROACH, "square-root") ? Design.Approach.SQUARE_ROOT : Design.Approach.HALF_PRODUCTION,
                limits,
                Long.parseLong(value(Setting.SEED)),
                whole(Setting.RESERVES));
        var rules = new RuleSettings(
                is(Setting.YEAR, "latest") ? Integer.MAX_VALUE : whole(Setting.YEAR),
                is(Setting.NITROGEN_MODEL, "balance"));
        return new LinkSettings(
                rules,
                Double.parseDouble(value(Setting.PIG_MEAT_RATIO)),
                design,
                is(Setting.KIND, "sampling"),
                is(Setting.KIND, "organisation"));
    }

    private ResultSettings results(List<CategoryRules> categories) {
        return new ResultSettings(
                is(Setting.DATASETS, "true"),
                is(Setting.REPORT, "true"),
                is(Setting.DISCLOSE_INPUTS, "true"),
                is(Setting.DISCLOSE_PROCESSES, "true"),
                is(Setting.JUDGE_DATASETS, "true"),
                whole(Setting.DETAIL_LIMIT),
                keys(Setting.DETAIL),
                indicators(),
                categories,
                share(Setting.BALANCE_TOLERANCE),
                share(Setting.CHANGE_THRESHOLD),
                whole(Setting.KEEP),
                Duration.ofSeconds(whole(Setting.PUBLISH_WAIT)),
                whole(Setting.SHARD_SIZE),
                whole(Setting.ITERATIONS),
                is(Setting.SENSITIVITY, "true"));
    }

    /** All by default. */
    private List<Indicator> indicators() {
        Set<String> named = keys(Setting.INDICATORS);
        List<String> columns = Indicator.ALL.stream().map(Indicator::column).toList();
        for (String name : named) {
            if (!columns.contains(name)) {
                throw new WrongUsage("indicators cannot hold '%s'.%s Accepted: %s."
                        .formatted(name, Spelling.hint(name, columns), String.join(", ", columns)));
            }
        }
        return Indicator.ALL.stream()
                .filter(indicator -> named.isEmpty() || named.contains(indicator.column()))
                .toList();
    }

    private WatchSettings watch() {
        if (!is(Setting.SCHEDULE, "") && is(Setting.TIMEZONE, "")) {
            throw new WrongUsage("A schedule needs the setting timezone, such as Europe/Amsterdam or UTC.");
        }
        return new WatchSettings(
                value(Setting.SCHEDULE),
                is(Setting.TIMEZONE, "") ? ZoneId.systemDefault() : ZoneId.of(value(Setting.TIMEZONE)),
                Duration.ofMillis((long) (1000 * Double.parseDouble(value(Setting.SETTLE)))),
                value(Setting.METRICS_ADDRESS),
                is(Setting.METRICS_PORT, "") ? OptionalInt.empty() : OptionalInt.of(whole(Setting.METRICS_PORT)));
    }

    private ClusterSettings cluster() {
        if (!is(Setting.BROKER, "") && is(Setting.STORE, "")) {
            throw new WrongUsage(
                    "The setting broker needs the setting store, a PostgreSQL database that the workers can reach.");
        }
        return new ClusterSettings(value(Setting.STORE), value(Setting.BROKER), whole(Setting.WORKER_WAIT));
    }

    private String value(Setting setting) {
        return requireNonNull(values.get(setting));
    }

    private boolean is(Setting setting, String value) {
        return value(setting).equals(value);
    }

    private int whole(Setting setting) {
        return Integer.parseInt(value(setting));
    }

    private double share(Setting setting) {
        return Double.parseDouble(value(setting).replace("%", ""))
                / (value(setting).endsWith("%") ? 100 : 1);
    }

    private Set<String> keys(Setting setting) {
        return Collections.unmodifiableSet(split(value(setting)).map(Words::key).collect(Collectors.toSet()));
    }

    /** A list may be given in YAML's brackets, or with commas or semicolons between its names. */
    private static Stream<String> split(String value) {
        return Stream.of(value.replaceAll("^\\[|]$", "").split("[,;]"))
                .map(Words::trim)
                .filter(name -> !name.isEmpty());
    }

    private static String hashOf(List<Path> files) throws IOException {
        var hashes = new StringBuilder();
        for (Path file : files) {
            hashes.append(file.getFileName()).append('/').append(DigestUtils.sha256Hex(Files.readAllBytes(file)));
        }
        return DigestUtils.sha256Hex(hashes.toString());
    }
}
