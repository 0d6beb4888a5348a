package footprint.input.sheet;

import footprint.input.xml.Element;
import footprint.input.xml.Limit;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams an XML Spreadsheet 2003, which business systems often export under the name .xls. */
final class Xml2003Reader {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private final XMLStreamReader xml;
    private final Tags tags;
    private final Cells cells;
    private final Map<String, CellStyle> styles = new HashMap<>();

    /** The style of the cells that have none, by the first column that it holds for. */
    private final NavigableMap<Integer, String> columnStyles = new TreeMap<>();

    private Xml2003Reader(XMLStreamReader xml, Cells cells) {
        this.xml = xml;
        this.tags = new Tags(xml);
        this.cells = cells;
    }

    static List<Sheet> read(InputStream content, Cells cells) throws XMLStreamException {
        XMLStreamReader xml = Element.reader(content);
        try {
            return new Xml2003Reader(xml, cells).sheets();
        } finally {
            xml.close();
        }
    }

    private List<Sheet> sheets() throws XMLStreamException {
        var sheets = new ArrayList<Sheet>();
        while (xml.hasNext()) {
            xml.next();
            if (tags.starts("Style")) {
                readStyle(Element.at(xml));
            } else if (tags.starts("ExcelWorkbook")) {
                readSettings(Element.at(xml));
            } else if (tags.starts("Worksheet")) {
                sheets.add(sheet());
            }
        }
        return sheets;
    }

    /** The format has no record of a calculation. The size of a window shows that a spreadsheet program saved it. */
    private void readSettings(Element settings) {
        if (!settings.all("Date1904").isEmpty()) {
            cells.countDaysFrom(Cells.SYSTEM_1904);
        }
        boolean asked = !settings.all("Uncalced").isEmpty();
        cells.calculation(Cells.Calculation.of(
                !settings.all("WindowHeight").isEmpty() && !asked,
                settings.text("Calculation").equals("ManualCalculation")
                        && (asked || !settings.all("DoNotCalculateBeforeSave").isEmpty())));
    }

    private void readStyle(Element style) {
        CellStyle parent = styleNamed(style.attribute("Parent"));
        String indent = style.attribute("Horizontal", "Alignment").equals("Right")
                ? ""
                : style.attribute("Indent", "Alignment");
        int steps = indent.isEmpty() ? 0 : Integer.parseInt(indent);
        styles.put(
                style.attribute("ID"),
                new CellStyle(
                        style.all("NumberFormat").isEmpty()
                                ? parent.format()
                                : NumberFormat.of(style.all("NumberFormat")
                                        .get(0)
                                        .attributes()
                                        .getOrDefault("Format", "")),
                        style.all("Font").isEmpty()
                                ? parent.lettering()
                                : new Lettering(
                                        style.attribute("StrikeThrough", "Font").equals("1"),
                                        Lettering.Height.named(style.attribute("VerticalAlign", "Font"))),
                        style.all("Alignment").isEmpty() ? parent.indent() : steps));
    }

    private CellStyle styleNamed(String name) {
        return styles.getOrDefault(name, styles.getOrDefault("Default", CellStyle.PLAIN));
    }

    private Sheet sheet() throws XMLStreamException {
        String name = tags.attribute("Name");
        var grid = new Grid(cells.held);
        boolean hidden = false;
        String tableStyle = "";
        columnStyles.clear();
        int column = 0;
        int row = 0;
        while (tags.goesOn("Worksheet")) {
            if (tags.starts("Table")) {
                tableStyle = tags.attribute("StyleID");
                columnStyles.put(0, tableStyle);
            } else if (tags.starts("Column")) {
                column = whole("Index", column + 1);
                columnStyles.put(column, styleOr(tableStyle));
                column += whole("Span", 0);
                columnStyles.put(column + 1, tableStyle);
            } else if (tags.starts("Row")) {
                row = whole("Index", row + 1);
                grid.startRow(row, tags.attribute("Hidden").equals("1"));
                row += whole("Span", 0);
                readRow(grid);
            } else if (tags.starts("WorksheetOptions")) {
                hidden = Element.at(xml).text("Visible").endsWith("Hidden");
            }
        }
        return grid.toSheet(name, hidden);
    }

    private void readRow(Grid grid) throws XMLStreamException {
        String rowStyle = tags.attribute("StyleID");
        for (int column = 0; tags.goesOn("Row"); ) {
            if (tags.starts("Cell")) {
                column = whole("Index", column + 1);
                int across = whole("MergeAcross", 0);
                if (whole("MergeDown", 0) > 0) {
                    grid.merge(column - 1, grid.row(), grid.row() + whole("MergeDown", 0));
                }
                Map.Entry<Integer, String> ofColumn = columnStyles.floorEntry(column);
                grid.put(
                        column - 1,
                        cell(styleNamed(
                                styleOr(rowStyle.isEmpty() && ofColumn != null ? ofColumn.getValue() : rowStyle))));
                column += across;
            }
        }
    }

    private Value cell(CellStyle style) throws XMLStreamException {
        String formula = tags.attribute("Formula");
        String type = "";
        var text = new RichText();
        while (tags.goesOn("Cell")) {
            if (tags.starts("Data")) {
                type = tags.attribute("Type");
                readText(text, style.lettering(), 0);
            } else if (xml.isStartElement()) {
                // A comment has a Data element too.
                Element.at(xml);
            }
        }
        String stored = text.plain().strip();
        boolean isNumber = type.equals("Number") && NUMBER.matcher(stored).matches();
        Value value =
                switch (stored.isEmpty() ? "" : type) {
                    case "DateTime" -> cells.date(stored, style);
                    case "Boolean" -> cells.truth(stored.matches("(?i)1|true"), style);
                    case "Error" -> cells.error(stored, style);
                    default -> isNumber ? cells.number(Double.parseDouble(stored), style) : cells.text(text, style);
                };
        if (formula.isEmpty()) {
            return value;
        }
        return stored.isEmpty() && !type.equals("String")
                ? cells.uncalculated(formula, style)
                : cells.formula(formula, value, stored.matches("|-?0+(\\.0*)?"), style);
    }

    private void readText(RichText text, Lettering lettering, int depth) throws XMLStreamException {
        Limit.XML_DEPTH.check(depth);
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                readText(text, lettering.within(xml.getLocalName()), depth + 1);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.add(xml.getText(), lettering);
            }
        }
    }

    private String styleOr(String other) {
        return tags.attribute("StyleID").isEmpty() ? other : tags.attribute("StyleID");
    }

    private int whole(String name, int fallback) {
        return tags.attribute(name).isEmpty()
                ? fallback
                : Integer.parseInt(tags.attribute(name).strip());
    }
}
