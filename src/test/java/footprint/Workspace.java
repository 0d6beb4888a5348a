package footprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.app.batch.Jobs;
import footprint.app.batch.Workers;
import footprint.app.cli.Main;
import footprint.app.pipeline.InputFolder;
import footprint.app.pipeline.Outcome;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.Settings;
import footprint.app.store.OutputLock;
import footprint.app.store.Store;
import footprint.basics.method.Indicator;
import footprint.output.history.History;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** A folder of input, run through the command line as a user would. */
public final class Workspace {
    public final Path input;
    public final Path output;
    public final Map<String, String> environment = new HashMap<>();
    public final List<String> javaOptions = new ArrayList<>();
    public FileSystem files = FileSystems.getDefault();
    public String job = "portfolio";
    public String out = "";
    public String err = "";

    public Workspace(Path folder) throws IOException {
        input = Files.createDirectories(folder.resolve("input"));
        output = folder.resolve("output");
    }

    public Path place(String name) throws IOException {
        Files.createDirectories(input.resolve(name).getParent());
        return input.resolve(name);
    }

    public Workspace file(String name, String... lines) throws IOException {
        Files.writeString(place(name), String.join("\n", lines) + "\n");
        return this;
    }

    /** Datasets given as "id,unit,kg CO2 eq", with 0 in the other categories. */
    public Workspace climate(String... datasets) throws IOException {
        return file("background/datasets.csv", climateTable(datasets));
    }

    static String[] climateTable(String... datasets) {
        String header = "dataset,unit,"
                + Indicator.CATEGORIES.stream().map(Indicator::column).collect(Collectors.joining(","));
        return Stream.concat(Stream.of(header), Stream.of(datasets).map(row -> row + ",0".repeat(15)))
                .toArray(String[]::new);
    }

    public int run(String... options) {
        return command("run", options);
    }

    public int command(String name, String... options) {
        return execute(Stream.concat(
                        Stream.of(name, "--input", input.toString(), "--output", output.toString()), Stream.of(options))
                .toArray(String[]::new));
    }

    public int execute(String... args) {
        var printed = new StringWriter();
        var complained = new StringWriter();
        int status = Main.execute(new PrintWriter(printed), new PrintWriter(complained), files, args);
        out = printed.toString();
        err = complained.toString();
        assertThat(err).doesNotContain("\tat ", "Exception");
        Matcher rows = Pattern.compile("(\\d+) read = (\\d+) used \\+ (\\d+) refused \\+ (\\d+) skipped")
                .matcher(out);
        if (rows.find()) {
            assertThat(IntStream.of(2, 3, 4)
                            .map(i -> Integer.parseInt(rows.group(i)))
                            .sum())
                    .as(rows.group())
                    .isEqualTo(Integer.parseInt(rows.group(1)));
        }
        return status;
    }

    public static List<CSVRecord> read(Path file) throws IOException {
        try (var parser = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(Files.readString(file).replace("\ufeff", "")))) {
            return parser.getRecords();
        }
    }

    public List<CSVRecord> rows(String name) throws IOException {
        return read(output.resolve(job).resolve(name));
    }

    public CSVRecord result(String product) throws IOException {
        return rows("results.csv").stream()
                .filter(row -> row.get("product").equals(product))
                .findFirst()
                .orElseThrow();
    }

    public void expect(String product, String column, double expected) throws IOException {
        assertThat(result(product).get(column)).as(err).isNotEmpty();
        assertThat(Double.parseDouble(result(product).get(column)))
                .as(product + " " + column)
                .isCloseTo(expected, within(1e-9 * Math.abs(expected)));
    }

    public void expectClimate(String product, double expected) throws IOException {
        expect(product, "climate_change", expected);
    }

    public void expectStages(String product, double... expected) throws IOException {
        assertThat(rows("stages.csv").stream()
                        .filter(row -> row.get("product").equals(product))
                        .mapToDouble(row -> Double.parseDouble(row.get("climate_change")))
                        .toArray())
                .containsExactly(expected, within(1e-9));
    }

    public List<String> withStatus(String status) throws IOException {
        return rows("results.csv").stream()
                .filter(row -> row.get("status").equals(status))
                .map(row -> row.get("product"))
                .toList();
    }

    /** Each as "code file cell". */
    public List<String> problems(String severity) throws IOException {
        return rows("problems.csv").stream()
                .filter(row -> row.get("severity").equals(severity))
                .map(row -> String.join(" ", row.get("code"), row.get("file"), row.get("cell"))
                        .strip())
                .toList();
    }

    /** A real process, whose two streams go to one file. */
    public Process start(Path log, String... args) throws IOException {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(1, javaOptions);
        command.addAll(List.of(args));
        command.addAll(List.of("--input", input.toString(), "--output", output.toString()));
        var process = new ProcessBuilder(command)
                .directory(input.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        process.environment().put("LC_ALL", "C.UTF-8");
        process.environment().putAll(environment);
        return process.start();
    }

    public static void await(Callable<Boolean> condition) throws Exception {
        for (Instant limit = Instant.now().plusSeconds(120); !condition.call(); Thread.sleep(5)) {
            assertThat(Instant.now()).as("still waiting").isBefore(limit);
        }
    }

    /** The hash of each published file, but for those that hold times or the given names. */
    public Map<String, String> published(String leftOut) throws IOException {
        Path run = output.resolve(job).toRealPath();
        var hashes = new TreeMap<String, String>();
        try (Stream<Path> files = Files.walk(run)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                hashes.put(
                        run.relativize(file).toString(),
                        org.apache.commons.codec.digest.DigestUtils.sha256Hex(Files.readAllBytes(file)));
            }
        }
        hashes.keySet().removeIf(name -> name.matches("metrics.prom|.finished|" + leftOut));
        return hashes;
    }

    /** A figure of the latest run's metrics.prom, such as products_unchanged_total. */
    public double metric(String name) throws IOException {
        return Files.readAllLines(output.resolve(job).resolve("metrics.prom")).stream()
                .filter(line -> line.startsWith("footprint_" + name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(' '))))
                .findFirst()
                .orElseThrow();
    }

    /** Runs a job without the command line, so that it can have settings from another workspace, or stand-ins for workers. */
    public Outcome run(Settings settings, Workers workers) throws Exception {
        try (Store store = Store.own(OutputLock.take(output).orElseThrow(), "", warning -> {
            throw new AssertionError(warning);
        })) {
            return new Jobs(BuiltInStandards.ALL, settings, InputFolder.scan(input), store, new Unwatched())
                    .run(new History(output, job), workers);
        }
    }

    /** The names of the files that only one of two runs has, or that differ; see {@link #published}. */
    public static List<String> differing(Map<String, String> one, Map<String, String> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .distinct()
                .filter(file -> !Objects.equals(one.get(file), other.get(file)))
                .toList();
    }
}
