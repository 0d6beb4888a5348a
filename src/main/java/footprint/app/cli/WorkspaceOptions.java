package footprint.app.cli;

import static java.util.Objects.requireNonNull;

import footprint.app.settings.Setting;
import footprint.app.settings.Settings;
import footprint.app.settings.SettingsParser;
import footprint.app.settings.WrongUsage;
import footprint.app.store.OutputLock;
import footprint.app.store.Store;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import footprint.output.history.History;
import footprint.output.query.RunFacts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where to work and how. */
final class WorkspaceOptions {
    @Option(names = "--input", paramLabel = "DIR", description = "The input folder (default: input).")
    private @Nullable Path input;

    @Option(
            names = "--output",
            paramLabel = "DIR",
            description = "The output folder, which also holds the store (default: output).")
    private @Nullable Path output;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides a setting of the job.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    @Option(names = "--strict", description = "Exits 1 on a failed finding. ")
    boolean strict;

    /** Main reads this one itself, before any library has started to log. */
    @Option(names = "--verbose", description = "Shows the libraries' logging.")
    boolean verbose;

    /** The current folder if it is a workspace or --input is given, and else the launcher's folder. */
    private Path workspace() {
        String home = System.getProperty("footprint.home");
        return home == null
                        || input != null
                        || Files.isDirectory(Path.of("input"))
                        || Files.isDirectory(Path.of("jobs"))
                ? Path.of("")
                : Path.of(home);
    }

    Path inputPath() {
        return input == null ? workspace().resolve("input") : input;
    }

    Path input() {
        Path folder = inputPath();
        if (!Files.isDirectory(folder)) {
            throw new WrongUsage("There is no input folder at %s. 'footprint init DIR' makes a workspace."
                    .formatted(folder.toAbsolutePath()));
        }
        if (output().toAbsolutePath()
                .normalize()
                .startsWith(folder.toAbsolutePath().normalize())) {
            throw new WrongUsage("The output folder may not lie inside the input folder.");
        }
        return folder;
    }

    /** Writes a file that the user has asked for, and its folder. */
    void write(Path file, byte[] content) throws IOException {
        refuseInsideInput(file);
        Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        Files.write(file, content);
    }

    /** Refuses a file to write that lies in the input folder, also by way of a link. */
    void refuseInsideInput(Path file) throws IOException {
        if (real(file).startsWith(real(inputPath()))) {
            throw new WrongUsage("Nothing is written to the input folder. Choose another --to.");
        }
    }

    /** Follows the links in as much of the path as exists. */
    private static Path real(Path path) throws IOException {
        Path whole = path.toAbsolutePath();
        Path existing = whole;
        while (!Files.exists(existing)) {
            existing = requireNonNull(existing.getParent());
        }
        Path real = existing.toRealPath();
        return existing.equals(whole)
                ? real
                : real.resolve(whole.subpath(existing.getNameCount(), whole.getNameCount()))
                        .normalize();
    }

    Path output() {
        return output == null ? workspace().resolve("output") : output;
    }

    Settings settings(String job) throws IOException {
        return SettingsParser.load(workspace(), job, overrides);
    }

    /** Those that a kept run was made with, unless --set says otherwise. */
    Settings settingsOf(History.Kept run) throws IOException {
        var stated = new HashMap<>(RunFacts.of(run).fields());
        stated.keySet().retainAll(Stream.of(Setting.values()).map(Words::label).toList());
        stated.putAll(overrides);
        return SettingsParser.load(workspace(), stated.getOrDefault("kind", "portfolio"), stated);
    }

    Path jobs() {
        return workspace().resolve("jobs");
    }

    OutputLock lock() throws IOException {
        return OutputLock.take(output()).orElseThrow(this::inUse);
    }

    Failure inUse() {
        return new Failure(
                "Another Footprint process is using %s. Wait for it, or choose another --output.".formatted(output()));
    }

    Store ownStore(Settings settings, Terminal terminal) throws IOException {
        return Store.own(lock(), settings.cluster().store(), terminal::warn);
    }
}
