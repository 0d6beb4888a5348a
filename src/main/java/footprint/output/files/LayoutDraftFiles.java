package footprint.output.files;

import footprint.input.table.LayoutDraft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The layouts that we propose for sheets that could not be read, for the user to confirm. */
public final class LayoutDraftFiles {
    private LayoutDraftFiles() {}

    public static void write(Path folder, List<LayoutDraft> drafts) throws IOException {
        for (LayoutDraft draft : drafts) {
            Files.writeString(
                    Files.createDirectories(folder.resolve(LayoutDraft.FOLDER)).resolve(draft.name()), draft.text());
        }
    }
}
