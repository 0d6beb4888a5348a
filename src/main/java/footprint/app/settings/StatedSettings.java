package footprint.app.settings;

import footprint.basics.problem.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The settings as text, to record with a run and to send to workers.
 *
 * @param hashOfFiles that of the category rules and the layouts
 */
public record StatedSettings(
        Map<Setting, String> values, List<Path> categoryFiles, List<Path> layoutFiles, String hashOfFiles) {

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

    /** The same for two runs only if all their settings are. */
    public String fingerprint() {
        return values + hashOfFiles;
    }
}
