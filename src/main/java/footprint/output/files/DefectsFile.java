package footprint.output.files;

import footprint.inventory.InventoryModel;
import footprint.inventory.background.Defect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;

/** dataset-defects.csv: the background datasets that are incomplete or unusable, and whether a result uses them. */
public final class DefectsFile {
    private DefectsFile() {}

    public static void write(Path folder, InventoryModel model) throws IOException {
        var effects = new LinkedHashMap<Defect, String>();
        model.defects().forEach(defect -> effects.put(defect, defect.problem().isError() ? "unusable" : "incomplete"));
        model.flowNotes().accepted().forEach(defect -> effects.put(defect, "accepted"));
        model.flowNotes().doubts().forEach(defect -> effects.put(defect, "none"));
        Columns.<Defect>none()
                .text("dataset", row -> row.dataset().id())
                .text("name", Defect::name)
                .yesNo("used", row -> model.system().use().isUsed(row.dataset()))
                .text("effect", row -> effects.getOrDefault(row, ""))
                .text("code", row -> row.problem().code())
                .text("file", row -> row.problem().cell().file())
                .text("message", row -> row.problem().message())
                .write(folder.resolve("dataset-defects.csv"), effects.keySet().stream());
    }
}
