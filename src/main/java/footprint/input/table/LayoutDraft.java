package footprint.input.table;

import footprint.basics.problem.FileNames;
import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A layout that we propose for a sheet. It counts only once the user has copied it to jobs/layouts.
 *
 * @param name that of its file
 */
public record LayoutDraft(String name, String text) {
    public static final String FOLDER = "layouts-to-confirm";

    /** A line of the draft: one of our columns, or "" for a title to ignore, with the sheet's column and a remark. */
    record Entry(String column, int index, String remark) {}

    static String nameFor(String file, String sheet) {
        return FileNames.of((file + (sheet.isEmpty() ? "" : "-" + sheet)).replaceAll("[./ ]", "-")) + ".yaml";
    }

    /** The sentence that sends the user to the draft. */
    static String advice(String file, String sheet) {
        return " A run writes a draft layout to %s/%s in its output: check it and copy it to jobs/layouts."
                .formatted(FOLDER, nameFor(file, sheet));
    }

    /** The header gives the columns that are known, the entries add to those, and the further lines end the draft. */
    static LayoutDraft of(Header header, TitleRow titles, List<Entry> entries, List<String> further) {
        var lines = new ArrayList<String>(List.of(
                "# A draft. Check each line against the sheet, correct it, and copy this file to jobs/layouts.",
                "# If the sheet holds no input at all, keep only files and sheet, and write table: none",
                "table: " + header.table().label(),
                "files: " + quoted(header.file())));
        if (!header.sheet().isEmpty()) {
            lines.add("sheet: " + quoted(header.sheet()));
        }
        lines.add("columns:");
        Stream.concat(
                        header.columns().entrySet().stream()
                                .filter(known ->
                                        entries.stream().noneMatch(entry -> entry.column.equals(known.getKey())))
                                .map(known -> new Entry(known.getKey(), known.getValue(), "")),
                        entries.stream().filter(entry -> !entry.column.isEmpty()))
                .sorted(Comparator.comparingInt(Entry::index).thenComparing(Entry::column))
                .forEach(entry -> lines.add(
                        "  %s: %s%s".formatted(entry.column, titleOf(titles, entry.index), remark(entry.remark))));
        if (entries.stream().anyMatch(entry -> entry.column.isEmpty())) {
            lines.add("ignore:");
            entries.stream()
                    .filter(entry -> entry.column.isEmpty())
                    .forEach(entry -> lines.add("  - " + titleOf(titles, entry.index) + remark(entry.remark)));
        }
        lines.addAll(further);
        return new LayoutDraft(nameFor(header.file(), header.sheet()), String.join("\n", lines) + "\n");
    }

    /** A column with no title, or with another's, goes by its letter. */
    static String titleOf(TitleRow titles, int index) {
        return quoted(
                new TitleIndex(List.of(new Row(titles.number(), titles.values()))).of(titles.text(index)) == index
                        ? titles.text(index)
                        : TitleIndex.byLetter(index));
    }

    static String remark(String text) {
        return text.isEmpty() ? "" : "  # " + printable(text);
    }

    /** A supplier's text stays a text in YAML, whatever it holds. */
    static String quoted(String text) {
        return "'" + printable(text).replace("'", "''") + "'";
    }

    private static String printable(String text) {
        return Words.harmless(text).replaceAll("[\\p{Zl}\\p{Zp}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }

    /** The text of a file that holds all these drafts: the one draft, or a YAML list of them. */
    public static String asOneFile(List<LayoutDraft> drafts) {
        List<String> texts = drafts.stream().map(LayoutDraft::text).distinct().toList();
        return texts.size() == 1
                ? texts.get(0)
                : texts.stream().map(text -> "-\n" + text.indent(2)).collect(Collectors.joining());
    }
}
