package footprint.input.sheet;

import footprint.input.xml.Element;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.EncryptedDocumentException;
import org.jspecify.annotations.Nullable;

/** Streams an OpenDocument spreadsheet. Its blank rows and cells may be repeated a million times, so only filled ones are made. */
final class OdsReader {
    /** The format has no record of a calculation, but names the program that saved it. These calculate. */
    private static final Pattern CALCULATES = Pattern.compile(
            "(?is).*(libre|open|star|neo|microsoft|only|collabora_?|planmaker|soft ?maker) ?office.*|.*(gnumeric|calligra|kspread|planmaker|excel).*");

    private final XMLStreamReader xml;
    private final Tags tags;
    private final Cells cells;
    private final OdsStyles styles;

    /** The style of the cells that have none, by the first column that it holds for. */
    private final NavigableMap<Long, String> columnStyles = new TreeMap<>();

    private OdsReader(XMLStreamReader xml, Cells cells, OdsStyles styles) {
        this.xml = xml;
        this.tags = new Tags(xml);
        this.cells = cells;
        this.styles = styles;
    }

    static List<Sheet> read(OfficePackage parts, Cells cells) throws IOException, XMLStreamException {
        if (!parts.parse("META-INF/manifest.xml")
                .all("file-entry", "encryption-data")
                .isEmpty()) {
            throw new EncryptedDocumentException("An encrypted .ods");
        }
        var styles = new OdsStyles();
        if (parts.has("styles.xml")) {
            parts.parse("styles.xml").all("styles").forEach(styles::add);
        }
        if (parts.has("meta.xml")) {
            noteProgram(parts.parse("meta.xml").text("meta", "generator"), cells);
        }
        try (InputStream in = parts.open("content.xml")) {
            return read(in, cells, styles);
        }
    }

    /** The flat form, .fods, has all its parts in one document. */
    static List<Sheet> read(InputStream content, Cells cells, OdsStyles styles) throws XMLStreamException {
        XMLStreamReader xml = Element.reader(content);
        try {
            return new OdsReader(xml, cells, styles).sheets();
        } finally {
            xml.close();
        }
    }

    private static void noteProgram(String program, Cells cells) {
        cells.calculation(Cells.Calculation.of(CALCULATES.matcher(program).matches(), false));
    }

    private List<Sheet> sheets() throws XMLStreamException {
        var sheets = new ArrayList<Sheet>();
        while (xml.hasNext()) {
            xml.next();
            if (tags.starts("styles") || tags.starts("automatic-styles")) {
                styles.add(Element.at(xml));
            } else if (tags.starts("generator")) {
                noteProgram(xml.getElementText(), cells);
            } else if (tags.starts("null-date") && !tags.attribute("date-value").isEmpty()) {
                cells.countDaysFrom(LocalDate.parse(tags.attribute("date-value").replaceFirst("T.*", "")));
            } else if (tags.starts("table")) {
                sheets.add(sheet());
            }
        }
        return sheets;
    }

    private Sheet sheet() throws XMLStreamException {
        String name = tags.attribute("name");
        boolean hiddenSheet = styles.hidesSheet(tags.attribute("style-name"));
        var grid = new Grid(cells.held);
        columnStyles.clear();
        long columns = 0;
        for (long number = 1; tags.goesOn("table"); ) {
            if (tags.starts("table-column")) {
                columnStyles.put(columns, tags.attribute("default-cell-style-name"));
                columns += count("number-columns-repeated");
                columnStyles.put(columns, "");
            } else if (tags.starts("table-row")) {
                int times = count("number-rows-repeated");
                boolean hidden = tags.attribute("visibility").matches("collapse|filter");
                List<Value> values = row((int) number, grid);
                if (!values.isEmpty()) {
                    Limit.ROWS.check(number + times - 1);
                    Limit.CELLS.check((long) times * values.size());
                    for (int i = 0; i < times; i++) {
                        grid.startRow((int) number + i, hidden);
                        for (int column = 0; column < values.size(); column++) {
                            grid.put(column, values.get(column));
                        }
                    }
                }
                number += times;
            }
        }
        return grid.toSheet(name, hiddenSheet);
    }

    private List<Value> row(int number, Grid grid) throws XMLStreamException {
        var values = new ArrayList<Value>();
        String rowStyle = tags.attribute("default-cell-style-name");
        for (long column = 0; tags.goesOn("table-row"); ) {
            if (tags.starts("table-cell") || tags.starts("covered-table-cell")) {
                int times = count("number-columns-repeated");
                int spanned = count("number-rows-spanned");
                boolean covered = tags.starts("covered-table-cell");
                String style = tags.attribute("style-name").isEmpty() ? rowStyle : tags.attribute("style-name");
                Stored stored = cell(style.isEmpty() ? styleOf(column) : style);
                Value value = covered ? Value.BLANK : valueOf(stored, stored.style);
                if (!value.isBlank()) {
                    Limit.CELLS.check(column + times);
                    values.addAll(Collections.nCopies((int) column - values.size(), Value.BLANK));
                    for (int i = 0; i < times; i++) {
                        // Equal cells are written once, even where their columns show them differently.
                        String own = style.isEmpty() ? styleOf(column + i) : style;
                        values.add(own.equals(stored.style) ? value : valueOf(stored, own));
                        if (spanned > 1) {
                            grid.merge((int) column + i, number, number + spanned - 1);
                        }
                    }
                }
                column += times;
            }
        }
        return values;
    }

    private String styleOf(long column) {
        Map.Entry<Long, String> style = columnStyles.floorEntry(column);
        return style == null ? "" : style.getValue();
    }

    private record Stored(String type, String value, String formula, RichText shown, String style) {}

    private Stored cell(String style) throws XMLStreamException {
        boolean failed = IntStream.range(0, xml.getAttributeCount())
                .anyMatch(i -> xml.getAttributeLocalName(i).equals("value-type")
                        && xml.getAttributeValue(i).equals("error"));
        String type = failed ? "error" : tags.attribute("value-type");
        String value = tags.attribute(type.matches("date|boolean|string") ? type + "-value" : "value");
        var stored = new Stored(type, value, tags.attribute("formula"), new RichText(), style);
        readText(stored.shown, null, styles.ofCell(style).lettering(), 0);
        return stored;
    }

    private Value valueOf(Stored cell, String styleName) {
        CellStyle style = styles.ofCell(styleName);
        String shown = cell.shown.plain();
        boolean isFormula = !cell.formula.isEmpty();
        if (cell.type.equals("error") || isFormula && shown.matches("#[A-Z/0]+[!?]?|Err:\\d+")) {
            return cells.error(shown.isEmpty() ? "#N/A" : shown, style);
        }
        boolean isNumber = cell.type.matches("float|currency|percentage");
        if (isFormula
                && (isNumber
                        ? cell.value.isEmpty()
                        : cell.type.isEmpty() && shown.isEmpty() && !cell.formula.contains("\"\""))) {
            return cells.uncalculated(cell.formula, style);
        }
        Value value =
                switch (cell.type) {
                    case "float", "currency", "percentage" -> numberOf(cell, styleName);
                    case "date" -> cells.date(cell.value, style);
                    case "time" -> cells.date(shown, style);
                    case "boolean" -> cells.truth(cell.value.equals("true"), style);
                    // The text shown has been through the number format already. Where that hides it, the file holds it
                    // apart.
                    default ->
                        shown.isEmpty()
                                ? cells.text(RichText.of(cell.value), style)
                                : cells.text(
                                        cell.shown,
                                        style.with(style.format().hidesText() ? style.format() : NumberFormat.GENERAL));
                };
        return isFormula
                ? cells.formula(
                        cell.formula,
                        value,
                        value.isBlank()
                                || cell.value.equals("false")
                                || isNumber && Double.parseDouble(cell.value) == 0,
                        style)
                : value;
    }

    private Value numberOf(Stored cell, String styleName) {
        double number = Double.parseDouble(cell.value);
        CellStyle style = styles.ofCell(styleName);
        String shown = cell.shown.plain();
        if (!styles.hasFormat(styleName) && cell.type.equals("percentage")) {
            style = style.with(NumberFormat.PERCENT);
        } else if (!styles.hasFormat(styleName) && !shown.equals(cell.value)) {
            style = style.with(NumberFormat.showing(number, shown));
        }
        Value value = cells.number(number, style);
        // A number has no runs, but a file may still strike out the text that shows it.
        return !value.isInDoubt() && cell.shown.read(Lettering.PLAIN).kind() == Value.Kind.STRUCK_OUT
                ? new Value(Value.Kind.STRUCK_OUT, value.text())
                : value;
    }

    /** A comment or a drawing is no part of its cell. */
    private void readText(RichText text, @Nullable Lettering own, Lettering ofCell, int depth)
            throws XMLStreamException {
        Limit.XML_DEPTH.check(depth);
        boolean first = true;
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isCharacters() && depth > 0) {
                text.add(xml.getText(), own);
            } else if (tags.starts("p") || tags.starts("span") || tags.starts("a")) {
                if (tags.starts("p") && !first) {
                    text.add("\n", own);
                }
                first = false;
                String style = tags.starts("span") ? tags.attribute("style-name") : "";
                readText(
                        text,
                        style.isEmpty()
                                ? own
                                : styles.lettering("text", style, Objects.requireNonNullElse(own, ofCell)),
                        ofCell,
                        depth + 1);
            } else if (xml.isStartElement()) {
                int spaces = tags.starts("s") ? count("c") : 0;
                Limit.CELL_LENGTH.check(spaces);
                text.add(
                        switch (Element.at(xml).name()) {
                            case "tab" -> "\t";
                            case "line-break" -> "\n";
                            default -> " ".repeat(spaces);
                        },
                        own);
            }
        }
    }

    private int count(String name) {
        return tags.attribute(name).isEmpty() ? 1 : Math.max(1, Integer.parseInt(tags.attribute(name)));
    }
}
