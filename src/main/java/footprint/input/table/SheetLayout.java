package footprint.input.table;

import footprint.basics.problem.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to read a foreign sheet as one of our tables. Maps are by our column.
 *
 * @param columns the titles that each may have; figures are among them
 * @param values fixed texts, in which {Title} stands for a cell of the row
 * @param parts each figure is the sum of the columns whose titles end in these
 * @param skip rows with one of these keys under this title
 * @param above where the parent or the base quantity stands if no column holds it: a cell, "sheet" or "file"
 * @param wide the column that each title not otherwise used gives, with its cells as the amounts; or ""
 */
public record SheetLayout(
        String name,
        Table table,
        Scope scope,
        Map<String, List<String>> columns,
        Set<String> figures,
        Set<String> optional,
        Map<String, String> values,
        Map<String, Map<String, String>> translate,
        Map<String, Double> scale,
        List<String> parts,
        Map<String, List<String>> skip,
        String wide,
        Map<String, String> above,
        Bill.@Nullable Quantities quantities) {
    /** The table of a layout that leaves a sheet out. */
    public static final Table NONE = new Table("none", List.of(), List.of(), false);

    static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

    /**
     * Which sheets it is for, besides those that have its titles.
     *
     * @param files a pattern with * for the file's name or path, or ""
     * @param needs further titles that it must have
     * @param ignore titles that are left unread on purpose
     */
    public record Scope(String files, String sheet, int headerRows, List<String> needs, List<String> ignore) {
        boolean covers(String file, String sheetName) {
            String pattern = Stream.of(Words.key(files).split("\\*", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(".*", "(?s)(.*/)?", ""));
            return (files.isEmpty() || Words.key(file).matches(pattern))
                    && (sheet.isEmpty() || Words.key(sheet).equals(Words.key(sheetName)));
        }
    }

    /** The titles that it reads other than as columns. */
    Stream<String> otherTitles() {
        return Stream.of(
                        values.values().stream()
                                .flatMap(text ->
                                        PLACEHOLDER.matcher(text).results().map(found -> found.group(1))),
                        skip.keySet().stream(),
                        scope.needs.stream())
                .flatMap(Function.identity());
    }

    boolean leavesOut(String file, String sheetName) {
        return table.equals(NONE) && scope.covers(file, sheetName);
    }

    /** All that it says about a sheet that it reads. Two layouts with the same text here give the same rows. */
    String reading() {
        return Arrays.asList(
                        table.label(),
                        scope.headerRows,
                        scope.needs,
                        scope.ignore,
                        columns,
                        figures,
                        optional,
                        values,
                        translate,
                        scale,
                        parts,
                        skip,
                        wide,
                        above,
                        quantities)
                .toString();
    }

    /** What those layouts say that may apply to a file of this name. */
    public static String readingOf(List<SheetLayout> layouts, String file) {
        return layouts.stream()
                .filter(layout -> layout.scope.covers(file, layout.scope.sheet))
                .map(layout -> layout.scope.sheet + layout.reading())
                .sorted()
                .collect(Collectors.joining());
    }
}
