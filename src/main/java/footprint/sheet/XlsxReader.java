package footprint.sheet;

import footprint.xml.Element;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.xml.sax.SAXException;

/** Streams the sheets of an .xlsx workbook. POI's own sheet handler would hide errors and round numbers for display. */
final class XlsxReader {
    static {
        // Honest sheets of repeated, formatted rows compress past POI's default of 1:100.
        ZipSecureFile.setMinInflateRatio(0.001);
    }

    private final ReadOnlySharedStringsTable strings;
    private final List<Boolean> dateStyles = new ArrayList<>();
    private final Map<String, Value> sharedValues = new HashMap<>();

    private XlsxReader(OPCPackage workbook) throws IOException, SAXException, XMLStreamException {
        strings = new ReadOnlySharedStringsTable(workbook, false);
        for (PackagePart part : workbook.getPartsByContentType(XSSFRelation.STYLES.getContentType())) {
            try (InputStream in = part.getInputStream()) {
                readStyles(Element.parse(in));
            }
        }
    }

    static List<Sheet> read(byte[] content) throws IOException, OpenXML4JException, SAXException, XMLStreamException {
        OPCPackage workbook = OPCPackage.open(new ByteArrayInputStream(content));
        try {
            var reader = new XlsxReader(workbook);
            var sheets = new ArrayList<Sheet>();
            for (var parts = new XSSFReader(workbook, true).getSheetIterator(); parts.hasNext(); ) {
                var rows = new ArrayList<Row>();
                try (InputStream in = parts.next()) {
                    Element.stream(
                            in,
                            "row",
                            row -> rows.add(reader.rowOf(
                                    row,
                                    rows.isEmpty()
                                            ? 1
                                            : rows.get(rows.size() - 1).number() + 1)));
                }
                sheets.add(new Sheet(parts.getSheetName(), rows, false));
            }
            return sheets;
        } finally {
            workbook.revert();
        }
    }

    private void readStyles(Element styles) {
        var formats = new HashMap<String, String>();
        styles.all("numFmts", "numFmt")
                .forEach(format -> formats.put(format.attribute("numFmtId"), format.attribute("formatCode")));
        for (Element style : styles.all("cellXfs", "xf")) {
            String id = style.attribute("numFmtId");
            dateStyles.add(!id.isEmpty() && DateUtil.isADateFormat(Integer.parseInt(id), formats.getOrDefault(id, "")));
        }
    }

    private Row rowOf(Element row, int next) {
        var values = new ArrayList<Value>();
        int column = -1;
        for (Element cell : row.all("c")) {
            String address = cell.attribute("r");
            column = address.isEmpty() ? column + 1 : new CellReference(address).getCol();
            Value value = valueOf(cell);
            if (!value.isBlank()) {
                while (values.size() <= column) {
                    values.add(Value.BLANK);
                }
                values.set(column, value);
            }
        }
        return new Row(row.attribute("r").isEmpty() ? next : Integer.parseInt(row.attribute("r")), values);
    }

    private Value valueOf(Element cell) {
        String type = cell.attribute("t");
        String stored = cell.text("v");
        if (type.equals("inlineStr")) {
            return Value.ofText(Stream.concat(cell.all("is", "t").stream(), cell.all("is", "r", "t").stream())
                    .map(Element::content)
                    .collect(Collectors.joining()));
        }
        if (stored.isEmpty()) {
            boolean givesEmptyText = type.equals("str") && !cell.all("v").isEmpty();
            return cell.all("f").isEmpty() || givesEmptyText
                    ? Value.BLANK
                    : new Value(Value.Kind.UNCALCULATED, "=" + cell.text("f"));
        }
        return switch (type) {
            case "s" ->
                sharedValues.computeIfAbsent(
                        stored,
                        index -> Value.ofText(
                                strings.getItemAt(Integer.parseInt(index)).getString()));
            case "str" -> Value.ofText(stored);
            case "b" -> Value.ofText(String.valueOf(stored.equals("1")));
            case "e" -> new Value(Value.Kind.ERROR, stored);
            case "d" -> new Value(Value.Kind.DATE, stored);
            default -> Value.ofNumber(Double.parseDouble(stored), isDate(cell.attribute("s")));
        };
    }

    private boolean isDate(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index < dateStyles.size() && dateStyles.get(index);
    }
}
