package footprint.app.pipeline;

import footprint.input.rows.FileRows;
import footprint.input.table.LayoutDraft;
import java.util.List;

/** What came of reading one input file. */
public sealed interface LoadedFile {
    String file();

    /** The hash is that of the bytes that the rows came from. */
    record Read(String file, String hash, FileRows rows) implements LoadedFile {}

    /** A kind of file that holds no input of ours, such as a picture. */
    record Skipped(String file) implements LoadedFile {}

    /** The reason is a sentence for the user. */
    record Failed(String file, String reason, List<LayoutDraft> drafts) implements LoadedFile {
        Failed(String file, String reason) {
            this(file, reason, List.of());
        }
    }
}
