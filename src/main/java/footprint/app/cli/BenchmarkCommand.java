package footprint.app.cli;

import static java.util.Objects.requireNonNull;

import footprint.app.benchmark.Compression;
import footprint.app.benchmark.Synthetic;
import footprint.app.benchmark.SyntheticWhatIf;
import footprint.app.benchmark.Workbooks;
import footprint.app.settings.WrongUsage;
import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Method;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import footprint.input.format.ilcd.MethodPackage;
import footprint.output.files.DatasetFiles;
import footprint.output.history.Disk;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "benchmark",
        description = "Times a run from nothing and the next night's on made-up input, each in a process of its own.")
final class BenchmarkCommand implements Callable<Integer> {
    private static final String IN_USE = ",kg,use";
    private static final Pattern STEP = Pattern.compile("step_seconds_sum\\{.*\"(\\w+)\"} (\\S+)");

    @CommandLine.Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder = Path.of("");

    @CommandLine.Option(names = "--products", paramLabel = "N", description = "Default: 100,000.")
    private int products = 100_000;

    @CommandLine.Option(
            names = "--components",
            paramLabel = "N",
            description = "Half of them form one loop (default: 1,000).")
    private int components = 1000;

    @CommandLine.Option(names = "--datasets", paramLabel = "N", description = "Default: 2,000.")
    private int datasets = 2000;

    @CommandLine.Option(
            names = "--background",
            paramLabel = "KIND",
            description =
                    "table (default); inventories or unit-processes, as an ILCD zip; ecospold2 or simapro, as linked unit processes.")
    private String background = "table";

    @CommandLine.Option(
            names = "--method",
            paramLabel = "DIR",
            description = "A folder with the EF reference package, which gives a database 2,000 kinds of flow.")
    private @Nullable Path method;

    @CommandLine.Option(
            names = "--input",
            paramLabel = "DIR",
            description = "Times a copy of this input; the options for a made-up one then do nothing.")
    private @Nullable Path given;

    @CommandLine.Option(
            names = "--peer",
            paramLabel = "COMMAND",
            description = "A shell command to time in the same run; may be repeated.")
    private List<String> peers = new ArrayList<>();

    @CommandLine.Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @CommandLine.Option(names = "--heap", paramLabel = "SIZE", description = "Default: 2g.")
    private String heap = "2g";

    @CommandLine.Option(names = "--everything", description = "Writes the datasets and the report too.")
    private boolean everything;

    @CommandLine.Option(
            names = "--bare",
            description = "Bills alone, with no overheads, packaging, transport, storage or losses.")
    private boolean bare;

    @CommandLine.Option(
            names = "--workbooks",
            description = "Saves the CSV files as .xlsx first, but for the background's.")
    private boolean workbooks;

    @CommandLine.Option(
            names = "--what-if",
            description =
                    "In place of the next night, times ten scenarios, a small one and 1,000 iterations, each from nothing.")
    private boolean whatIf;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (Files.exists(folder) && !(Files.isDirectory(folder) && PathUtils.isEmptyDirectory(folder))) {
            throw new WrongUsage("The benchmark needs a new or empty folder.");
        }
        if (!heap.matches("(?i)\\d+[mg]")) {
            throw new WrongUsage("Accepted for --heap: a size such as 2g or 512m.");
        }
        if (whatIf && (given != null || bare || workbooks || !background.equals("table"))) {
            throw new WrongUsage(
                    "--what-if needs the usual made-up input: leave out --input, --bare, --workbooks and --background.");
        }
        Path input = folder.resolve("input");
        if (given == null) {
            generate(input);
        } else if (Files.isDirectory(given)
                && !folder.toAbsolutePath()
                        .normalize()
                        .startsWith(given.toAbsolutePath().normalize())) {
            FileUtils.copyDirectory(given.toFile(), input.toFile());
        } else {
            throw new WrongUsage("--input must be a folder, and the benchmark's own must lie outside it.");
        }

        Optional<Path> bill = billToChange(input);
        String text = bill.isEmpty() ? "" : Files.readString(bill.get(), StandardCharsets.ISO_8859_1);
        if (workbooks) {
            Workbooks.convertAll(input);
        }
        run("From nothing");
        if (everything) {
            say(
                    "Compressing its datasets alone",
                    Compression.secondsFor(folder.resolve("output/portfolio").resolve(DatasetFiles.ZIP)),
                    "");
        }
        if (whatIf) {
            timeWhatIf(new SyntheticWhatIf(input));
        } else if (bill.isPresent()) {
            Files.writeString(bill.get(), text.replace(IN_USE, ",g,use"), StandardCharsets.ISO_8859_1);
            if (workbooks) {
                Workbooks.convertAll(input);
            }
            run("One file changed");
        } else {
            Terminal.of(requireNonNull(spec))
                    .say("No CSV file has rows in kg for the use stage, so no next night was timed.");
        }
        for (int i = 0; i < peers.size(); i++) {
            say(peers.get(i), time(List.of("sh", "-c", peers.get(i)), "peer-" + (i + 1), 0), "");
        }
        return 0;
    }

    private void timeWhatIf(SyntheticWhatIf input) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        input.writeTenScenarios();
        Disk.delete(output);
        run("Ten scenarios that reach every product");
        input.writeSmallScenario();
        Disk.delete(output);
        run("One scenario that reaches 1%");
        input.writeSpreads();
        Disk.delete(output);
        run("1,000 iterations", "--set", "iterations=1000");
    }

    private void generate(Path input) throws IOException {
        Synthetic.Background kind = Stream.of(Synthetic.Background.values())
                .filter(each -> Words.label(each).equals(background))
                .findFirst()
                .orElseThrow(() -> new WrongUsage(
                        "Accepted for --background: table, inventories, unit-processes, ecospold2, simapro."));
        if (products < 1 || components < 2 || datasets < 2) {
            throw new WrongUsage("The benchmark needs at least one product, two components and two datasets.");
        }
        var portfolio = new Synthetic(seed, input, datasets);
        portfolio.write(kind, method == null ? BuiltInMethod.EF_3_1 : copyMethod(method, input));
        portfolio.write(products, components);
        if (!bare) {
            portfolio.addLifeCycle(products);
        }
    }

    /** A file whose products get other results if its kg for the use stage become g. */
    private static Optional<Path> billToChange(Path input) throws IOException {
        try (Stream<Path> files = Files.walk(input)) {
            return files.filter(path -> path.toString().endsWith(".csv"))
                    .sorted()
                    .filter(file -> Uncheck.apply(Files::readString, file, StandardCharsets.ISO_8859_1)
                            .contains(IN_USE))
                    .findFirst();
        }
    }

    /** Times a run in a new process, with the Java options that the launcher gave this one. */
    private void run(String what, String... options) throws IOException, InterruptedException {
        var command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        String classes = System.getProperty("java.class.path");
        command.add("-Xmx" + heap);
        command.addAll(
                classes.contains(File.pathSeparator)
                        ? List.of("-cp", classes, Main.class.getName())
                        : List.of("-jar", classes));
        command.addAll(List.of(
                "run",
                "--input",
                folder.resolve("input").toString(),
                "--output",
                folder.resolve("output").toString(),
                "--set",
                "datasets=" + everything,
                "--set",
                "report=" + everything));
        command.addAll(List.of(options));
        // A run with errors in its input is published all the same.
        Path metrics = folder.resolve("output/portfolio/metrics.prom");
        double seconds = time(command, "run", 1);
        if (!Files.exists(metrics)) {
            throw new Failure("Java did not start; see " + folder.resolve("run.log"));
        }
        say(
                what,
                seconds,
                STEP.matcher(Files.readString(metrics))
                        .results()
                        .map(step ->
                                String.format(Locale.ROOT, "%s %.1f", step.group(1), Double.parseDouble(step.group(2))))
                        .collect(Collectors.joining(", ", " (", ")")));
    }

    private double time(List<String> command, String name, int worstStatus) throws IOException, InterruptedException {
        Path log = folder.resolve(name + ".log");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.getOutputStream().close();
        if (process.waitFor() > worstStatus) {
            throw new Failure("A timed command failed; see " + log);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private void say(String what, double seconds, String steps) {
        Terminal.of(requireNonNull(spec)).say(String.format(Locale.ROOT, "%s: %.1f s%s", what, seconds, steps));
    }

    private static Method copyMethod(Path from, Path input) throws IOException {
        if (!Files.isDirectory(from)) {
            throw new WrongUsage("--method must be a folder with the EF reference package.");
        }
        FileUtils.copyDirectory(from.toFile(), input.resolve("method").toFile());
        try (Stream<Path> files = Files.list(input.resolve("method"))) {
            return MethodPackage.read(files.filter(file -> MethodPackage.accepts(file.toString()))
                    .sorted()
                    .toList());
        }
    }
}
