package footprint.app.cluster;

import static java.util.Objects.requireNonNull;

import footprint.app.pipeline.InputFolder;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.LayoutFile;
import footprint.app.settings.Setting;
import footprint.app.settings.Settings;
import footprint.app.settings.SettingsParser;
import footprint.app.settings.StatedSettings;
import footprint.basics.problem.Words;
import footprint.output.history.Checksums;
import footprint.output.history.Disk;
import footprint.output.history.EarlierRun;
import footprint.output.history.History;
import footprint.output.history.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sends and receives what a worker needs to build the same model as the run: the input, the settings and the last run's
 * snapshot.
 */
final class WorkerInput {
    static final String NAME = "input";
    private static final String SETTINGS = "settings.properties";

    private WorkerInput() {}

    static void send(InputFolder input, StatedSettings stated, History history, FileTransfer transfer)
            throws IOException {
        Path scratch = Files.createTempDirectory("footprint");
        try {
            var files = new TreeMap<String, Path>();
            Path unreadable = Files.createFile(scratch.resolve("empty"));
            input.allFiles().forEach(file -> {
                Path path = input.root().resolve(file);
                files.put("input/" + file, Files.isReadable(path) && Files.isRegularFile(path) ? path : unreadable);
            });
            History.Kept earlier =
                    EarlierRun.of(history, BuiltInStandards.ALL.ids()).kept();
            if (earlier != null) {
                Stream.of(Snapshot.SHARED, Snapshot.PRODUCTS, Checksums.NAME)
                        .filter(file -> Files.exists(earlier.folder().resolve(file)))
                        .forEach(file ->
                                files.put("last/" + file, earlier.folder().resolve(file)));
            }
            var settings = new Properties();
            stated.values().forEach((key, value) -> settings.setProperty(Words.label(key), value));
            List<Path> rules = stated.categoryFiles();
            IntStream.range(0, rules.size())
                    .forEach(i -> files.put(
                            "jobs/.rules/%d/%s".formatted(i, rules.get(i).getFileName()), rules.get(i)));
            settings.setProperty(
                    Words.label(Setting.CATEGORY_RULES),
                    files.keySet().stream()
                            .filter(file -> file.startsWith("jobs/"))
                            .map(file -> file.substring("jobs/".length()))
                            .collect(Collectors.joining(";")));
            stated.layoutFiles().forEach(file -> files.put(LayoutFile.FOLDER + "/" + file.getFileName(), file));
            try (OutputStream out = Files.newOutputStream(scratch.resolve(SETTINGS))) {
                settings.store(out, null);
            }
            files.put(SETTINGS, scratch.resolve(SETTINGS));
            transfer.send(NAME, files);
        } finally {
            Disk.delete(scratch);
        }
    }

    /** Makes the folder a workspace whose latest run is the sender's. */
    static Settings receive(String job, FileTransfer transfer, Path folder) throws IOException {
        transfer.unpack(List.of(NAME), folder, Set.of());
        if (Files.exists(folder.resolve("last"))) {
            var history = new History(folder.resolve("output"), job);
            Files.createDirectories(requireNonNull(history.draft().getParent()));
            Files.move(folder.resolve("last"), history.draft());
            history.keepDraft();
        }
        Files.writeString(Files.createDirectories(folder.resolve("jobs")).resolve(job + ".yaml"), "");
        var settings = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve(SETTINGS))) {
            settings.load(in);
        }
        return SettingsParser.load(
                folder,
                job,
                settings.stringPropertyNames().stream()
                        .collect(Collectors.toMap(Function.identity(), settings::getProperty)));
    }
}
