package footprint.input.sheet;

import footprint.basics.problem.Words;
import footprint.input.xml.Limit;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Reads the cells of a web page.
 *
 * @param byExcel whether Excel saved the page. It hides the end of a text that is too long for its column.
 */
record HtmlCells(HtmlStyles styles, Cells cells, boolean byExcel) {
    private static final Set<String> BLOCKS =
            Set.of("br hr p div h1 h2 h3 h4 h5 h6 li ul ol dl pre center blockquote section table caption tr td th"
                    .split(" "));
    private static final Pattern SPACES = Pattern.compile("[ \\t\\r\\n\\f]+");
    private static final Pattern STORED = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    /** A figure that no country reads in another way, which 1.500 is not. */
    private static final Pattern PLAIN_FIGURE = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.(\\d{1,2}|\\d{4,}))?");

    Value read(Element cell, Lettering around) {
        CellStyle style = styles.ofCell(cell, around);
        var text = new RichText();
        readText(cell, style.lettering(), text, true, 0);
        String shown = Words.trim(text.plain());
        Value asText = cells.text(text, style.with(NumberFormat.GENERAL));
        String stored = storedIn(cell, shown, style);
        Value value = asText;
        if (cell.hasAttr("x:err")) {
            value = cells.error(shown.isEmpty() ? "#N/A" : shown, style);
        } else if (!stored.isEmpty() && !asText.isInDoubt()) {
            double number = Double.parseDouble(stored);
            value = cells.number(
                    number,
                    style.format() == NumberFormat.GENERAL && !shown.equals(stored)
                            ? style.with(NumberFormat.showing(number, shown))
                            : style);
        }
        // Not every page tells its date system.
        if (value.kind() == Value.Kind.DATE
                && shown.matches(".*\\d{4}.*")
                && !shown.equals(stored)
                && !shown.contains(value.text().substring(0, 4))) {
            value = asText;
        }
        return cell.hasAttr("x:fmla")
                ? cells.formula(
                        cell.attr("x:fmla"), value, (stored.isEmpty() ? shown : stored).matches("|0+([.,]0*)?"), style)
                : value;
    }

    /** The number behind the text shown, or "" for a cell that is only text. */
    private static String storedIn(Element cell, String shown, CellStyle style) {
        String stated = (cell.hasAttr("sdval") ? cell.attr("sdval").replace(',', '.') : cell.attr("x:num")).strip();
        if (cell.hasAttr("x:str") || !stated.isEmpty()) {
            return STORED.matcher(stated).matches() ? stated : "";
        }
        boolean isNumber = cell.hasAttr("x:num") && STORED.matcher(shown).matches() && !shown.matches("0\\d+")
                || style.format().isForNumbers() && PLAIN_FIGURE.matcher(shown).matches();
        return isNumber ? shown : "";
    }

    /** The text of something outside a table, such as a title. */
    Value line(List<Node> nodes) {
        var text = new RichText();
        boolean afterSpace = true;
        for (Node node : nodes) {
            afterSpace = readNode(node, Lettering.PLAIN, text, afterSpace, 0);
        }
        return cells.text(text, CellStyle.PLAIN);
    }

    /** As in a browser, spaces in a row count as one, and none at the start. Returns whether the text now ends in one. */
    private boolean readText(Element parent, Lettering lettering, RichText text, boolean startsAfterSpace, int depth) {
        Limit.XML_DEPTH.check(depth);
        boolean afterSpace = startsAfterSpace;
        for (Node node : parent.childNodes()) {
            afterSpace = readNode(node, lettering, text, afterSpace, depth);
        }
        return afterSpace;
    }

    private boolean readNode(Node node, Lettering lettering, RichText text, boolean afterSpace, int depth) {
        if (node instanceof TextNode piece) {
            String words = SPACES.matcher(piece.getWholeText()).replaceAll(" ");
            text.add(afterSpace && words.startsWith(" ") ? words.substring(1) : words, lettering);
            return words.isEmpty() ? afterSpace : words.endsWith(" ");
        }
        if (!(node instanceof Element element) || !byExcel && styles.hides(element)) {
            return afterSpace;
        }
        // Two lines must not run together, or 12 above 5 would be 125.
        if (breaksLine(element)) {
            text.add(afterSpace && text.plain().isEmpty() ? "" : "\n", lettering);
            readText(element, styles.within(element, lettering), text, true, depth + 1);
            text.add(element.nameIs("br") || text.plain().isEmpty() ? "" : "\n", lettering);
            return true;
        }
        return readText(element, styles.within(element, lettering), text, afterSpace, depth + 1);
    }

    static boolean breaksLine(Element element) {
        return BLOCKS.contains(element.normalName());
    }
}
