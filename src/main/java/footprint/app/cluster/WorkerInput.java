package footprint.app.cluster;

import footprint.app.pipeline.InputFolder;
import footprint.app.settings.LayoutFile;
import footprint.app.settings.Setting;
import footprint.app.settings.Settings;
import footprint.app.settings.SettingsParser;
import footprint.app.settings.StatedSettings;
import footprint.basics.problem.Words;
import footprint.output.history.Disk;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sends and receives the files that a worker reads itself: the method and the settings.
 */
final class WorkerInput {
    /** The name under which the rows of the shared system are sent. */
    static final String SHARED = "shared";

    private static final String NAME = "input";
    private static final String SETTINGS = "settings.properties";

    private WorkerInput() {}

    static void send(InputFolder input, StatedSettings stated, FileTransfer transfer) throws IOException {
        Path scratch = Files.createTempDirectory("footprint");
        try {
            var files = new TreeMap<String, Path>();
            Path unreadable = Files.createFile(scratch.resolve("empty"));
            input.methodFiles().forEach(file -> {
                Path path = input.root().resolve(file);
                files.put("input/" + file, Files.isReadable(path) && Files.isRegularFile(path) ? path : unreadable);
            });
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

    /** Makes the folder a workspace with the sender's method and settings. */
    static Settings receive(String job, FileTransfer transfer, Path folder) throws IOException {
        transfer.unpack(NAME, folder);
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
