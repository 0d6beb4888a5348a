package footprint.app.settings;

import footprint.basics.problem.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The settings as text, to record with a run and to send to workers.
 *
 * @param hashOfFiles that of the category rules and the layouts
 * @param hashOfRules that of the category rules alone
 */
public record StatedSettings(
        Map<Setting, String> values,
        List<Path> categoryFiles,
        List<Path> layoutFiles,
        String hashOfFiles,
        String hashOfRules) {

    /** The settings that can move a result, one a line. */
    public String bearingOnResults() {
        return Stream.of(
                        Setting.YEAR,
                        Setting.DECIMAL,
                        Setting.CAPACITY_CLASSES,
                        Setting.NITROGEN_MODEL,
                        Setting.PIG_MEAT_RATIO)
                .map(setting -> Words.label(setting) + "=" + values.get(setting))
                .collect(Collectors.joining("\n"));
    }

    /** Of all that bears on what a job reads and writes. */
    public String fingerprint() {
        return bearingOnFiles() + hashOfFiles;
    }

    /** It leaves out the settings that say when and where a job runs, the layouts, which show in the rows, and those of the simulation, whose files are written anew in every run. */
    public String bearingOnFiles() {
        var rest = new TreeMap<>(values);
        List.of(
                        Setting.CHANGE_THRESHOLD,
                        Setting.KEEP,
                        Setting.SCHEDULE,
                        Setting.TIMEZONE,
                        Setting.SETTLE,
                        Setting.METRICS_PORT,
                        Setting.METRICS_ADDRESS,
                        Setting.STORE,
                        Setting.BROKER,
                        Setting.WORKER_WAIT,
                        Setting.PUBLISH_WAIT,
                        Setting.CATEGORY_RULES,
                        Setting.SENDER,
                        Setting.CONTACT,
                        Setting.DEADLINE,
                        Setting.LANGUAGE,
                        Setting.ITERATIONS,
                        Setting.SENSITIVITY)
                .forEach(rest::remove);
        return rest + hashOfRules;
    }
}
