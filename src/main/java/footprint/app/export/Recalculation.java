package footprint.app.export;

import static java.util.Objects.requireNonNull;

import footprint.app.batch.Jobs;
import footprint.app.pipeline.InputFolder;
import footprint.app.pipeline.Progress;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.Setting;
import footprint.app.settings.Settings;
import footprint.app.settings.SettingsParser;
import footprint.app.store.OutputLock;
import footprint.app.store.Store;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import footprint.input.rows.OrganisationDetails;
import footprint.output.history.Disk;
import footprint.output.history.History;
import footprint.output.query.KeptRun;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A workspace of its own in the temporary folder, in which a bundle's input is run with nothing else at hand. Closing deletes it. */
final class Recalculation implements Closeable {
    /** The settings that bear on a study. No other is taken from a bundle, since some name servers. */
    static final List<String> SETTINGS = Stream.of(
                    Setting.KIND,
                    Setting.YEAR,
                    Setting.DECIMAL,
                    Setting.SEED,
                    Setting.APPROACH,
                    Setting.CAPACITY_CLASSES,
                    Setting.NITROGEN_MODEL,
                    Setting.PIG_MEAT_RATIO,
                    Setting.BALANCE_TOLERANCE,
                    Setting.CATEGORY_RULES,
                    Setting.ITERATIONS,
                    Setting.SENSITIVITY,
                    Setting.DISCLOSE_PROCESSES,
                    Setting.JUDGE_DATASETS)
            .map(Words::label)
            .toList();

    static final String INPUT = "input/";
    static final String JOBS = "jobs/";

    private final Path root;

    /** Its one run. */
    record Done(KeptRun run, Path folder) {}

    Recalculation() throws IOException {
        root = Files.createTempDirectory("footprint-bundle");
        Files.createDirectories(root.resolve(INPUT));
    }

    /** The place for a file, with its folder made. The name may come from anyone, and must stay inside the workspace. */
    Path place(String name) throws IOException {
        boolean isPlain = (name.startsWith(INPUT) || name.startsWith(JOBS))
                && Stream.of(name.split("[/\\\\]")).noneMatch(part -> part.equals(".."));
        try {
            if (isPlain && root.resolve(name).normalize().startsWith(root)) {
                Files.createDirectories(requireNonNull(root.resolve(name).getParent()));
                return root.resolve(name);
            }
        } catch (InvalidPathException e) {
            throw new Failure(
                    "The bundle names the file '%s', which this system does not allow.".formatted(Words.harmless(name)),
                    e);
        }
        throw new Failure(
                "The bundle names the file '%s', which lies outside its own folders.".formatted(Words.harmless(name)));
    }

    /** Makes a file or an unpacked database of another folder part of the input, under a name that may differ. A database is large, so it is linked where the system allows. */
    void borrow(Map<String, Path> members, String name) throws IOException {
        for (var member : members.entrySet()) {
            Path place = place(name + member.getKey());
            try {
                Files.createSymbolicLink(place, member.getValue().toAbsolutePath());
            } catch (IOException | UnsupportedOperationException e) {
                Files.copy(member.getValue(), place);
            }
        }
    }

    /** The ids get a study report, however large the portfolio is. */
    Done run(Map<String, String> stated, List<String> ids, Progress progress) throws Exception {
        var overrides = new HashMap<String, String>();
        Stream.of(Setting.values())
                .map(Words::label)
                .forEach(name -> overrides.put(name, SETTINGS.contains(name) ? stated.getOrDefault(name, "") : ""));
        if (overrides.getOrDefault("category-rules", "").matches("(?s).*[/\\\\:].*")) {
            throw new Failure("The bundle names category rules that lie outside its own folders.");
        }
        overrides.putAll(Map.of(
                "datasets",
                "false",
                "kind",
                "organisation".equals(stated.get("kind")) ? "organisation" : "portfolio",
                "detail",
                ids.stream().filter(id -> !id.equals(OrganisationDetails.ID)).collect(Collectors.joining(","))));
        Settings settings = SettingsParser.load(root, "portfolio", overrides);
        var history = new History(root.resolve("output"), settings.job());
        try (Store store = Store.own(OutputLock.take(history.output()).orElseThrow(), "", warning -> {})) {
            new Jobs(BuiltInStandards.ALL, settings, InputFolder.scan(root.resolve(INPUT)), store, progress)
                    .run(history, null);
        }
        History.Kept kept = history.latest().orElseThrow();
        return new Done(KeptRun.open(kept, BuiltInStandards.ALL).orElseThrow(), kept.folder());
    }

    @Override
    public void close() {
        Disk.deleteIfFree(root);
    }
}
