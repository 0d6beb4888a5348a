package footprint.input.sheet;

import footprint.input.xml.Element;
import footprint.input.xml.Limit;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams an OpenDocument spreadsheet. Its blank rows and cells may be repeated a million times, so only filled ones are made. */
final class OdsReader {
    private final XMLStreamReader xml;
    private final Set<String> hiddenStyles = new HashSet<>();
    private long cells;

    private OdsReader(XMLStreamReader xml) {
        this.xml = xml;
    }

    static List<Sheet> read(InputStream content) throws XMLStreamException {
        XMLStreamReader xml = Element.reader(content);
        try {
            return new OdsReader(xml).sheets();
        } finally {
            xml.close();
        }
    }

    private List<Sheet> sheets() throws XMLStreamException {
        var sheets = new ArrayList<Sheet>();
        String style = "";
        while (xml.hasNext()) {
            xml.next();
            if (starts("style")) {
                style = attribute("name");
            } else if (starts("table-properties") && attribute("display").equals("false")) {
                hiddenStyles.add(style);
            } else if (starts("table")) {
                sheets.add(sheet());
            }
        }
        return sheets;
    }

    private Sheet sheet() throws XMLStreamException {
        String name = attribute("name");
        var marks =
                new Sheet.Marks(hiddenStyles.contains(attribute("style-name")), new ArrayList<>(), new ArrayList<>());
        var rows = new ArrayList<Row>();
        cells = 0;
        for (long number = 1; goesOn("table"); ) {
            if (starts("table-row")) {
                int times = count("number-rows-repeated");
                boolean hidden = attribute("visibility").matches("collapse|filter");
                List<Value> values = row((int) number, marks);
                if (!values.isEmpty()) {
                    Limit.ROWS.check(number + times - 1);
                    cells += (long) times * values.size();
                    Limit.CELLS.check(cells);
                    for (int i = 0; i < times; i++) {
                        rows.add(new Row((int) number + i, values));
                        if (hidden) {
                            marks.hiddenRows().add((int) number + i);
                        }
                    }
                }
                number += times;
            }
        }
        return new Sheet(name, rows, false, marks);
    }

    private List<Value> row(int number, Sheet.Marks marks) throws XMLStreamException {
        var values = new ArrayList<Value>();
        for (long column = 0; goesOn("table-row"); ) {
            if (starts("table-cell") || starts("covered-table-cell")) {
                int times = count("number-columns-repeated");
                int spanned = count("number-rows-spanned");
                boolean covered = starts("covered-table-cell");
                Value value = cell();
                if (!value.isBlank() && !covered) {
                    Limit.CELLS.check(cells + column + times);
                    values.addAll(Collections.nCopies((int) column - values.size(), Value.BLANK));
                    values.addAll(Collections.nCopies(times, value));
                    for (int i = 0; spanned > 1 && i < times; i++) {
                        marks.merged().add(new Sheet.Merged((int) column + i, number, number + spanned - 1));
                    }
                }
                column += times;
            }
        }
        return values;
    }

    private Value cell() throws XMLStreamException {
        boolean failed = IntStream.range(0, xml.getAttributeCount())
                .anyMatch(i -> xml.getAttributeLocalName(i).equals("value-type")
                        && xml.getAttributeValue(i).equals("error"));
        String type = attribute("value-type");
        String number = attribute("value");
        String date = attribute("date-value");
        String truth = attribute("boolean-value");
        String formula = attribute("formula");
        String shown = text(xml.getLocalName(), 0);
        if (failed || !formula.isEmpty() && shown.matches("#[A-Z/0]+[!?]?|Err:\\d+")) {
            return new Value(Value.Kind.ERROR, shown);
        }
        return switch (type) {
            case "float", "currency" -> Value.ofNumber(Double.parseDouble(number), Value.Kind.NUMBER);
            case "percentage" -> Value.ofNumber(Double.parseDouble(number), Value.Kind.PERCENTAGE);
            case "date" -> new Value(Value.Kind.DATE, date.replaceFirst("T.*", ""));
            case "time" -> new Value(Value.Kind.DATE, shown);
            case "boolean" -> Value.ofText(truth);
            default ->
                type.isEmpty() && shown.isEmpty() && !formula.isEmpty() && !formula.contains("\"\"")
                        ? new Value(Value.Kind.UNCALCULATED, formula)
                        : Value.ofText(shown);
        };
    }

    /** A comment is no part of its cell. */
    private String text(String element, int depth) throws XMLStreamException {
        Limit.XML_DEPTH.check(depth);
        var text = new StringBuilder();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                String child = xml.getLocalName();
                int spaces = child.equals("s") ? count("c") : 0;
                Limit.CELL_LENGTH.check(spaces);
                String inner = text(child, depth + 1);
                text.append(
                        switch (child) {
                            case "p" -> (text.isEmpty() ? "" : "\n") + inner;
                            case "span", "a" -> inner;
                            case "s" -> " ".repeat(spaces);
                            case "tab" -> "\t";
                            case "line-break" -> "\n";
                            default -> "";
                        });
            } else if (xml.isCharacters() && !element.endsWith("cell")) {
                text.append(xml.getText());
            }
            Limit.CELL_LENGTH.check(text.length());
        }
        return text.toString();
    }

    private boolean goesOn(String element) throws XMLStreamException {
        return xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(element);
    }

    private boolean starts(String element) {
        return xml.isStartElement() && xml.getLocalName().equals(element);
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private int count(String name) {
        return attribute(name).isEmpty() ? 1 : Math.max(1, Integer.parseInt(attribute(name)));
    }
}
