package footprint.input.sheet;

import footprint.input.xml.Element;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.xml.sax.SAXException;

/** Streams the sheets of an .xlsx workbook. POI's own sheet handler would hide errors and round numbers for display. */
final class XlsxReader {

    private final ReadOnlySharedStringsTable strings;
    private final List<Value.Kind> styles = new ArrayList<>();
    private final Map<String, Value> sharedValues = new HashMap<>();
    private long cells;

    private XlsxReader(OPCPackage workbook) throws IOException, SAXException, XMLStreamException {
        strings = new ReadOnlySharedStringsTable(workbook, false);
        for (PackagePart part : workbook.getPartsByContentType(XSSFRelation.STYLES.getContentType())) {
            try (InputStream in = part.getInputStream()) {
                readStyles(Element.parse(in));
            }
        }
    }

    static List<Sheet> read(ZipFile zip) throws IOException, OpenXML4JException, SAXException, XMLStreamException {
        OPCPackage workbook = OPCPackage.open(new ZipFileZipEntrySource(zip));
        try {
            var reader = new XlsxReader(workbook);
            var sheets = new ArrayList<Sheet>();
            var book = new XSSFReader(workbook, true);
            Set<String> hidden;
            try (InputStream in = book.getWorkbookData()) {
                hidden = Element.parse(in).all("sheets", "sheet").stream()
                        .filter(sheet -> sheet.attribute("state").matches("hidden|veryHidden"))
                        .map(sheet -> sheet.attribute("name"))
                        .collect(Collectors.toSet());
            }
            for (var parts = book.getSheetIterator(); parts.hasNext(); ) {
                try (InputStream in = parts.next()) {
                    sheets.add(reader.sheetOf(parts.getSheetName(), in, hidden.contains(parts.getSheetName())));
                }
            }
            return sheets;
        } finally {
            workbook.revert();
        }
    }

    private void readStyles(Element part) {
        var formats = new HashMap<String, String>();
        part.all("numFmts", "numFmt")
                .forEach(format -> formats.put(format.attribute("numFmtId"), format.attribute("formatCode")));
        for (Element style : part.all("cellXfs", "xf")) {
            String id = style.attribute("numFmtId");
            styles.add(
                    id.isEmpty()
                            ? Value.Kind.NUMBER
                            : Value.shownBy(Integer.parseInt(id), formats.getOrDefault(id, "")));
        }
    }

    private Sheet sheetOf(String name, InputStream in, boolean hidden) throws XMLStreamException {
        var rows = new ArrayList<Row>();
        var hiddenRows = new ArrayList<Integer>();
        cells = 0;
        Element rest = Element.stream(in, "row", element -> {
            Row row = rowOf(
                    element, rows.isEmpty() ? 1 : rows.get(rows.size() - 1).number() + 1);
            rows.add(row);
            cells += row.values().size();
            Limit.ROWS.check(rows.size());
            Limit.CELLS.check(cells);
            if (element.attribute("hidden").matches("1|true")) {
                hiddenRows.add(row.number());
            }
        });
        return new Sheet(
                name,
                rows,
                false,
                new Sheet.Marks(
                        hidden,
                        hiddenRows,
                        rest.all("mergeCells", "mergeCell").stream()
                                .map(range -> Sheet.Merged.of(CellRangeAddress.valueOf(range.attribute("ref"))))
                                .toList()));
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
            default -> Value.ofNumber(Double.parseDouble(stored), shownBy(cell.attribute("s")));
        };
    }

    private Value.Kind shownBy(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index < styles.size() ? styles.get(index) : Value.Kind.NUMBER;
    }
}
