package footprint.output.bundle;

import footprint.basics.problem.Figures;
import footprint.output.files.Csv;
import footprint.output.page.Pdf;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ooxml.POIXMLException;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.Jsoup;

/**
 * How far a document of a bundle agrees with the same document made anew.
 *
 * @param figures how many were compared
 * @param differences one sentence for each
 */
public record Agreement(long figures, List<String> differences) {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    /** The columns of a table that a later version may word differently. */
    private static final Set<String> PROSE = Set.of("note", "message", "title", "label");

    private static final int WORDS_QUOTED = 6;

    /** A document's content, as the place and the value of each cell or word. */
    private record Item(String place, String value) {}

    /** Whether a document's figures have a fixed place, and so can be compared with those of another version of the program. */
    public static boolean isTable(String name) {
        return name.endsWith(".csv");
    }

    public static Agreement of(String name, byte[] stated, byte[] fresh) throws IOException {
        List<Item> theirs;
        try {
            theirs = itemsOf(name, stated);
        } catch (IOException | UncheckedIOException | IllegalArgumentException | POIXMLException e) {
            return new Agreement(0, List.of(name + " cannot be read."));
        }
        List<Item> ours = itemsOf(name, fresh);
        long figures =
                theirs.stream().filter(item -> item.value.matches("[-−]?\\d.*")).count();
        return new Agreement(
                figures,
                isTable(name) || name.endsWith(".xlsx") ? byPlace(name, theirs, ours) : inOrder(name, theirs, ours));
    }

    /** A later version may have added columns, which are passed over. */
    private static List<String> byPlace(String name, List<Item> theirs, List<Item> ours) {
        Map<String, String> fresh =
                ours.stream().collect(Collectors.toMap(Item::place, Item::value, (one, other) -> one));
        Stream<String> cells = theirs.stream()
                .filter(item -> !agree(item.value, fresh.getOrDefault(item.place, "nothing")))
                .map(item -> "%s, %s: the bundle has %s, and recalculating gives %s."
                        .formatted(
                                name, item.place, shown(item.value), shown(fresh.getOrDefault(item.place, "nothing"))));
        Function<List<Item>, Long> rows = items -> isTable(name)
                ? items.stream()
                        .map(item -> item.place.replaceFirst(",.*", ""))
                        .distinct()
                        .count()
                : items.size();
        return Stream.concat(
                        cells,
                        rows.apply(theirs) < rows.apply(ours)
                                ? Stream.of(name + " lacks some of what recalculating gives.")
                                : Stream.empty())
                .toList();
    }

    private static String shown(String value) {
        return value.isEmpty() ? "a blank" : StringUtils.abbreviate(value, 60);
    }

    private static List<String> inOrder(String name, List<Item> theirs, List<Item> ours) {
        int same = 0;
        while (same < Math.min(theirs.size(), ours.size()) && theirs.get(same).equals(ours.get(same))) {
            same++;
        }
        int from = Math.max(0, same - WORDS_QUOTED / 2);
        Function<List<Item>, String> quote = words ->
                words.stream().skip(from).limit(WORDS_QUOTED).map(Item::value).collect(Collectors.joining(" "));
        return theirs.equals(ours)
                ? List.of()
                : List.of("%s says '%s', and recalculating gives '%s'."
                        .formatted(name, quote.apply(theirs), quote.apply(ours)));
    }

    private static boolean agree(String one, String other) {
        return one.equals(other)
                || NUMBER.matcher(one).matches()
                        && NUMBER.matcher(other).matches()
                        && Figures.agree(Double.parseDouble(one), Double.parseDouble(other));
    }

    private static List<Item> itemsOf(String name, byte[] content) throws IOException {
        if (isTable(name)) {
            return cellsOfTable(content);
        }
        if (name.endsWith(".xlsx")) {
            return cellsOfWorkbook(content);
        }
        String text = name.endsWith(".pdf")
                ? Pdf.textOf(content)
                : Jsoup.parse(new String(content, StandardCharsets.UTF_8)).text();
        return Stream.of(StringUtils.split(text))
                .map(word -> new Item("", word))
                .toList();
    }

    private static List<Item> cellsOfTable(byte[] content) throws IOException {
        var items = new ArrayList<Item>();
        Csv.read(
                new ByteArrayInputStream(content),
                Long.MAX_VALUE,
                row -> row.toMap().forEach((column, value) -> {
                    if (!PROSE.contains(column)) {
                        items.add(new Item("row %d, %s".formatted(row.getRecordNumber() + 1, column), value));
                    }
                }));
        return items;
    }

    private static List<Item> cellsOfWorkbook(byte[] content) throws IOException {
        var items = new ArrayList<Item>();
        try (var book = new XSSFWorkbook(new ByteArrayInputStream(content))) {
            book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
                String place = "sheet %s, cell %s".formatted(sheet.getSheetName(), cell.getAddress());
                boolean isFormula = cell.getCellType() == CellType.FORMULA;
                items.add(new Item(
                        place,
                        (isFormula ? cell.getCachedFormulaResultType() : cell.getCellType()) == CellType.NUMERIC
                                ? Figures.of(cell.getNumericCellValue())
                                : cell.toString()));
                if (isFormula) {
                    items.add(new Item(place + "'s formula", "=" + cell.getCellFormula()));
                }
            })));
        }
        return items;
    }
}
