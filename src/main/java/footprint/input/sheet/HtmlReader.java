package footprint.input.sheet;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * Reads the tables of a web page, which business systems often export under the name .xls. As in Excel, they stand below each other in one
 * sheet, with the lines of text between them. Only a table with titles of its own, after another such table, starts a new sheet.
 */
final class HtmlReader {
    private static final Pattern SHEET_NAME = Pattern.compile("(?is)<x:ExcelWorksheet>\\s*<x:Name>([^<]*)</x:Name>");
    private static final Pattern FIGURE = Pattern.compile("[-+−(]?[\\d.,]*\\d.*");
    private static final int MOST_COLUMNS = 16_384;

    /** A page is parsed whole, into a tree of objects. */
    private static final long BYTES_A_TAG = 110;

    private final HtmlStyles styles;
    private final HtmlCells cells;
    private final List<Sheet> sheets;
    private final List<Value> lines = new ArrayList<>();
    private final List<Node> inLine = new ArrayList<>();
    private Grid grid;
    private String name;
    private String heading = "";

    /** The titles of the table in the sheet being filled, once it has one. */
    private List<String> titles = List.of();

    private HtmlReader(HtmlStyles styles, HtmlCells cells, String name, List<Sheet> sheets) {
        this.styles = styles;
        this.cells = cells;
        grid = new Grid(cells.cells().held);
        this.name = name;
        this.sheets = sheets;
    }

    static List<Sheet> read(WebPages saved, Cells cells) throws IOException, Unreadable {
        String all = String.join("", saved.pages());
        List<String> names = SHEET_NAME
                .matcher(all)
                .results()
                .map(found -> Jsoup.parse(found.group(1)).text())
                .toList();
        boolean byExcel = Pattern.compile("(?i)<meta name=\"?Generator\"? content=\"?Microsoft Excel")
                .matcher(all)
                .find();
        cells.calculation(Cells.Calculation.of(byExcel, false));
        if (all.contains("<x:Date1904")) {
            cells.countDaysFrom(Cells.SYSTEM_1904);
        }
        var sheets = new ArrayList<Sheet>();
        int read = 0;
        for (String text : saved.pages()) {
            cells.held.bytes(BYTES_A_TAG * StringUtils.countMatches(text, '<'));
            Document page = Jsoup.parse(text);
            if (page.selectFirst("table") != null) {
                checkEnd(text);
                var styles = new HtmlStyles(page, saved.styles());
                var reader = new HtmlReader(
                        styles,
                        new HtmlCells(styles, cells, byExcel),
                        read < names.size() ? names.get(read) : "",
                        sheets);
                reader.walk(page.body(), 0);
                reader.endSheet(!sheets.isEmpty());
                read++;
            }
        }
        if (sheets.isEmpty()) {
            throw new Unreadable(
                    "The file is a web page with no table in it. Open it in Excel and save it as .xlsx, or export it again.");
        }
        return sheets;
    }

    /** A browser shows a page that is cut short as if it were whole. */
    private static void checkEnd(String page) throws IOException {
        String text = page.toLowerCase(Locale.ROOT);
        if (Stream.of("</table", "</body", "</html")
                        .mapToInt(text::lastIndexOf)
                        .max()
                        .orElse(-1)
                < Math.max(text.lastIndexOf("<table"), text.lastIndexOf("<tr"))) {
            throw new IOException("The last table has no end");
        }
    }

    private void walk(Element parent, int depth) {
        Limit.XML_DEPTH.check(depth);
        for (Node node : parent.childNodes()) {
            if (node instanceof Element element
                    && (HtmlCells.breaksLine(element) || element.selectFirst("table, td") != null)) {
                endLine();
                if (element.nameIs("table") && !isFrame(element)) {
                    readTable(element);
                } else {
                    walk(element, depth + 1);
                }
                endLine();
            } else {
                inLine.add(node);
            }
        }
    }

    private void endLine() {
        Value line = cells.line(inLine);
        inLine.clear();
        if (!line.isBlank()) {
            lines.add(line);
        }
    }

    /** Whether the table only lays out the page round other tables. */
    private static boolean isFrame(Element table) {
        return table.getElementsByTag("table").stream()
                .skip(1)
                .map(HtmlReader::rowsOf)
                .anyMatch(rows -> rows.size() > 1 && rows.stream().anyMatch(row -> row.childrenSize() > 1));
    }

    /** In the order in which they are shown, which has the foot last. */
    private static List<Element> rowsOf(Element table) {
        return table.children().stream()
                .sorted(Comparator.comparing(part -> part.nameIs("tfoot")))
                .flatMap(part -> part.children().stream())
                .filter(row -> row.nameIs("tr"))
                .toList();
    }

    private static List<Element> cellsOf(Element row) {
        return row.children().stream()
                .filter(cell -> cell.nameIs("td") || cell.nameIs("th"))
                .toList();
    }

    private void readTable(Element table) {
        List<Element> rows = rowsOf(table);
        String caption = table.children().stream()
                .filter(part -> part.nameIs("caption"))
                .map(Element::text)
                .findFirst()
                .orElse("");
        List<Element> first = rows.stream()
                .filter(Element::hasText)
                .findFirst()
                .map(HtmlReader::cellsOf)
                .orElse(List.of());
        List<String> own = first.stream().map(cell -> Words.key(cell.text())).toList();
        boolean marked = !caption.isEmpty() || first.stream().allMatch(cell -> cell.nameIs("th"));
        if (areTitles(own)
                && !own.equals(titles)
                && (titles.isEmpty() ? marked || own.size() > 2 : marked || own.size() != titles.size())) {
            if (!titles.isEmpty()) {
                endSheet(true);
            }
            titles = own;
            name = name.isEmpty() ? caption : name;
            heading = headingOf(table);
        }
        lines.add(Value.ofText(caption));
        lines.stream().filter(line -> !line.isBlank()).forEach(line -> {
            grid.startRow(grid.row() + 1, false);
            grid.put(0, line);
        });
        lines.clear();
        readRows(rows);
    }

    /** A row of data has a figure, and a label in a block of titles ends in a colon. */
    private static boolean areTitles(List<String> row) {
        return row.stream().filter(text -> !text.isEmpty()).count() > 1
                && row.stream()
                        .noneMatch(text ->
                                text.endsWith(":") || FIGURE.matcher(text).matches());
    }

    private static String headingOf(Element table) {
        Element before = table.previousElementSibling();
        return before != null && before.normalName().matches("h[1-6]") ? before.text() : "";
    }

    private void readRows(List<Element> rows) {
        // For each column, the last row that a cell from above reaches into.
        var covered = new HashMap<Integer, Integer>();
        var ofParts = new IdentityHashMap<Element, Lettering>();
        int last = grid.row() + rows.size();
        for (Element row : rows) {
            grid.startRow(grid.row() + 1, styles.hides(row));
            Lettering lettering =
                    styles.within(row, ofParts.computeIfAbsent(requireNonNull(row.parent()), this::letteringOf));
            int column = 0;
            for (Element cell : cellsOf(row)) {
                while (covered.getOrDefault(column, 0) >= grid.row()) {
                    column++;
                }
                int across = Math.max(1, span(cell, "colspan", MOST_COLUMNS));
                int down = span(cell, "rowspan", rows.size());
                int to = down == 0 ? last : Math.min(last, grid.row() + down - 1);
                grid.put(column, cells.read(cell, lettering));
                if (to > grid.row()) {
                    grid.merge(column, grid.row(), to);
                    IntStream.range(column, Math.min(MOST_COLUMNS, column + across))
                            .forEach(under -> covered.put(under, to));
                }
                column += across;
            }
        }
    }

    private Lettering letteringOf(Element part) {
        Lettering lettering = styles.within(part, Lettering.PLAIN);
        for (Element around : part.parents()) {
            lettering = styles.within(around, lettering);
        }
        return lettering;
    }

    private static int span(Element cell, String attribute, int most) {
        String stated = cell.attr(attribute).strip();
        return !stated.isEmpty() && stated.matches("\\d{1,9}") ? Math.min(most, Integer.parseInt(stated)) : 1;
    }

    /** The heading of a page's only table is a title, and must not overrule the file's name as a sheet's name would. */
    private void endSheet(boolean oneOfSeveral) {
        name = name.isEmpty() && oneOfSeveral ? heading : name;
        sheets.add(grid.toSheet(name.isEmpty() ? "Table " + (sheets.size() + 1) : name, false));
        grid = new Grid(cells.cells().held);
        name = "";
    }
}
