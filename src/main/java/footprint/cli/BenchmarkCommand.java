package footprint.cli;

import static java.util.Objects.requireNonNull;

import footprint.benchmark.Synthetic;
import footprint.job.Settings;
import footprint.problem.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "benchmark",
        description = "Times a run from nothing and the next night's on made-up input, each in a process of its own.")
final class BenchmarkCommand implements Callable<Integer> {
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

    @CommandLine.Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @CommandLine.Option(names = "--heap", paramLabel = "SIZE", description = "Default: 2g.")
    private String heap = "2g";

    @CommandLine.Option(names = "--everything", description = "Writes the datasets and the report too.")
    private boolean everything;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (Files.exists(folder) && !org.apache.commons.io.file.PathUtils.isEmptyDirectory(folder)
                || products < 1
                || components < 1) {
            throw new Settings.WrongUsage(
                    "The benchmark needs a new or empty folder, and at least one product and component.");
        }
        Path input = folder.resolve("input");
        new Synthetic(seed, input).write(products, components, components / 2);
        time("From nothing");
        Path bill = input.resolve(Synthetic.FIRST_BILL);
        Files.writeString(bill, Files.readString(bill).replace(",kg,use", ",g,use"));
        time("One file changed");
        return 0;
    }

    private void time(String what) throws IOException, InterruptedException {
        Path log = folder.resolve("run.log");
        long start = System.nanoTime();
        int status = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseParallelGC",
                        "-XX:MetaspaceSize=128m",
                        "-Xmx" + heap,
                        "-jar",
                        System.getProperty("java.class.path"),
                        "run",
                        "--input",
                        folder.resolve("input").toString(),
                        "--output",
                        folder.resolve("output").toString(),
                        "--set",
                        "datasets=" + everything,
                        "--set",
                        "report=" + everything)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status != 0) {
            throw new Failure("The run failed; see " + log);
        }
        Terminal.of(requireNonNull(spec))
                .say(String.format(
                        Locale.ROOT,
                        "%s: %.1f s (%s)",
                        what,
                        seconds,
                        STEP.matcher(Files.readString(folder.resolve("output/portfolio/metrics.prom")))
                                .results()
                                .map(step -> String.format(
                                        Locale.ROOT, "%s %.1f", step.group(1), Double.parseDouble(step.group(2))))
                                .collect(Collectors.joining(", "))));
    }
}
