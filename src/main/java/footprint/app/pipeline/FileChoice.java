package footprint.app.pipeline;

import footprint.basics.problem.Words;
import footprint.input.sheet.Spreadsheets;
import footprint.input.sheet.Unreadable;
import footprint.input.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides whether a file that is no database is read, skipped or refused. One that may hold rows is never just skipped. */
final class FileChoice {
    /** The endings that exports have, or none. A table under any other may be an old copy, which must not count. */
    private static final Pattern EXPORT =
            Pattern.compile("(?is).*\\.(txt|tab|dat|prn|html?|mht|mhtml|xml)|(.*/)?[^./]*");

    private FileChoice() {}

    /**
     * Whether to read it as a spreadsheet.
     *
     * @throws Unreadable if it may hold rows, but is not read
     */
    static boolean isRead(InputFolder folder, String file) throws IOException, Unreadable {
        if (Spreadsheets.accepts(file)) {
            return true;
        }
        if (folder.belongsToDatabase(file)) {
            return false;
        }
        Path path = folder.root().resolve(file);
        FileContent content = FileContent.of(path, file);
        String name = Words.key(String.valueOf(path.getFileName()));
        boolean namedAsTable = content == FileContent.NO_ROWS
                && name.matches(".*\\.(txt|tab|dat|prn)")
                && Stream.of(Table.INPUTS, Table.EMISSIONS, Table.OUTPUTS)
                        .anyMatch(table -> name.startsWith(table.label()));
        if (content == FileContent.TABLE && EXPORT.matcher(file).matches() || namedAsTable) {
            return true;
        }
        // What is left of a database in background/ harms nobody: a row that names one of its datasets gets its own
        // error.
        boolean isBackground = InputFolder.isBackground(file);
        String advice =
                switch (content) {
                    case NO_ROWS -> "";
                    case TABLE ->
                        isExactCopy(path)
                                ? ""
                                : "This file holds a table, but its ending is not that of a spreadsheet, so it may be an old copy. If it should count, save it as .xlsx or .csv.";
                    case ALIGNED_TEXT ->
                        "This file seems to hold a table whose columns are kept apart by spaces, which is not read. Export it with tabs, or open it in Excel and save it as .xlsx.";
                    case OTHER_PROGRAM ->
                        "This kind of file may hold tables, and is not read. Export them as .xlsx or .csv in its place.";
                    case XML_OR_JSON ->
                        isBackground
                                ? ""
                                : "This file holds XML or JSON data, which are not read as a table. Export them as .xlsx or .csv in its place, or move an LCA dataset to input/background/.";
                    case ARCHIVE ->
                        isBackground
                                ? ""
                                : "This archive may hold tables, and is not opened. Unpack it, and keep only its files here.";
                };
        if (advice.isEmpty()) {
            return false;
        }
        throw new WrongKind(advice + " If it is no input, take it out of the input folder.");
    }

    /** Whether it is, say, bill.csv.bak beside a bill.csv with the same content. */
    private static boolean isExactCopy(Path path) throws IOException {
        String name = String.valueOf(path.getFileName()).replaceFirst("(\\.[^.]*|~)$", "");
        Path original = path.resolveSibling(name);
        return Spreadsheets.accepts(name) && Files.isRegularFile(original) && Files.mismatch(path, original) < 0;
    }

    /** By its name alone. */
    static boolean mayHoldRows(String file) {
        return Spreadsheets.accepts(file) || EXPORT.matcher(file).matches() || InputFolder.isBackground(file);
    }
}
