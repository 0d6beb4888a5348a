package footprint.app.pipeline;

import footprint.basics.problem.Words;
import footprint.input.rows.FileRows;
import footprint.input.table.LayoutDraft;
import footprint.input.xml.Limit;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What came of reading one input file. */
public sealed interface LoadedFile {
    String file();

    /** The hash is that of the bytes that the rows came from. */
    record Read(String file, String hash, FileRows rows) implements LoadedFile {
        /** What Windows, macOS and browsers add to the name of a copy. */
        private static final Pattern COPY_MARK = Pattern.compile(
                "(?i)(?<=^|/)(copy of|kopie von|kopie van|copie de|copia de) |( ?\\(\\d+\\)|[ _-]+(copy|kopie|copie|copia|kopia)( \\d+)?)+(?=\\.[^.]*$)");

        /**
         * For a file with the same bytes. A file's name may choose its table, its layout or its product, so chair.csv and
         * table.csv can say different things. "chair (1).csv" is a copy even so, unless it has a layout of its own.
         */
        boolean isCopyOf(Read other) {
            boolean namedAsCopy = COPY_MARK.matcher(file).replaceAll("").equals(other.file);
            boolean readAlike = rows.layouts().equals(other.rows.layouts());
            return namedAsCopy
                    ? readAlike || rows.layouts().isEmpty()
                    : readAlike && subjects().equals(other.subjects());
        }

        private Set<String> subjects() {
            return rows.rows().stream()
                    .map(checked -> checked.row().header().table().label() + " "
                            + Words.key(checked.row().id()))
                    .collect(Collectors.toSet());
        }
    }

    /** A kind of file that holds no input of ours, such as a picture. */
    record Skipped(String file) implements LoadedFile {}

    /** The reason is a sentence for the user, and forSender one for the maker of the file. */
    record Failed(String file, String reason, String forSender, List<LayoutDraft> drafts) implements LoadedFile {
        Failed(String file, String reason) {
            this(file, reason, reason, List.of());
        }

        static Failed tooLarge(String file, Limit.Exceeded limit) {
            return new Failed(
                    file,
                    String.valueOf(limit.getMessage()),
                    "The file is too large. Delete the rows that hold no data, or split it.",
                    List.of());
        }
    }
}
