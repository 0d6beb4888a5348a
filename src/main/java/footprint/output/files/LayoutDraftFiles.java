package footprint.output.files;

import footprint.input.table.LayoutDraft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** The layouts that we propose for sheets that could not be read, for the user to confirm. */
public final class LayoutDraftFiles {
    private LayoutDraftFiles() {}

    public static void write(Path folder, List<LayoutDraft> drafts) throws IOException {
        // The drafts for a.b.csv and a-b.csv have one name.
        var byName = new TreeMap<String, List<LayoutDraft>>();
        drafts.forEach(draft ->
                byName.computeIfAbsent(draft.name(), name -> new ArrayList<>()).add(draft));
        for (var alike : byName.entrySet()) {
            Files.writeString(
                    Files.createDirectories(folder.resolve(LayoutDraft.FOLDER)).resolve(alike.getKey()),
                    LayoutDraft.asOneFile(alike.getValue()));
        }
    }
}
