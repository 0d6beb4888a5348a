package footprint.input.format.results;

import footprint.input.sheet.Escapes;
import footprint.input.sheet.Row;
import footprint.input.sheet.Value;
import footprint.input.xml.CheckedEntry;
import footprint.input.xml.Element;
import footprint.input.xml.Limit;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** An .xlsx workbook that is read only as far as it is asked, down to its shared texts. It keeps no rows, and knows no cell formats. */
final class StreamedWorkbook implements Closeable {
    private static final int MOST_COLUMNS = 16_384;

    private final ZipFile zip;
    private final Map<String, String> sheets = new LinkedHashMap<>();
    private final List<Value> texts = new ArrayList<>();
    private String textsPart = "";
    private @Nullable XMLStreamReader unreadTexts;

    private StreamedWorkbook(ZipFile zip) {
        this.zip = zip;
    }

    static StreamedWorkbook open(Path file) throws IOException, XMLStreamException {
        var workbook = new StreamedWorkbook(new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1));
        try {
            workbook.findParts();
            return workbook;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    private void findParts() throws IOException, XMLStreamException {
        var targets = new HashMap<String, String>();
        for (Element link : Element.parse(part("xl/_rels/workbook.xml.rels", Limit.FILE_BYTES))
                .all("Relationship")) {
            String target = link.attribute("Target");
            String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            targets.put(link.attribute("Id"), path);
            if (link.attribute("Type").endsWith("/sharedStrings")) {
                textsPart = path;
            }
        }
        Element.parse(part("xl/workbook.xml", Limit.FILE_BYTES))
                .all("sheets", "sheet")
                .forEach(sheet -> sheets.put(sheet.attribute("name"), targets.getOrDefault(sheet.attribute("id"), "")));
    }

    /** Closing the zip closes the stream. */
    private InputStream part(String path, Limit limit) throws IOException {
        ZipEntry entry = zip.getEntry(path);
        if (entry == null) {
            throw new IOException("The workbook lacks " + path);
        }
        return limit.bound(new BufferedInputStream(new CheckedEntry(zip.getInputStream(entry), entry), 1 << 16));
    }

    /** Checks the checksums of the shared texts and of these sheets. A sheet that is read to its end needs no such call. */
    void check(String... names) throws IOException {
        for (String path : Stream.concat(
                        Stream.of(textsPart), Stream.of(names).map(name -> sheets.getOrDefault(name, "")))
                .toList()) {
            if (zip.getEntry(path) != null) {
                part(path, Limit.ARCHIVE_BYTES).transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    Set<String> sheetNames() {
        return sheets.keySet();
    }

    List<Row> firstRows(String sheet, int most) throws IOException, XMLStreamException {
        var rows = new ArrayList<Row>();
        read(sheet, column -> true, row -> rows.add(row) && rows.size() < most);
        return rows;
    }

    /** Hands over each row that is not blank, with only the wanted columns filled in, for as long as the taker returns true. */
    void read(String sheet, IntPredicate wanted, Predicate<Row> taker) throws IOException, XMLStreamException {
        XMLStreamReader xml = Element.reader(part(sheets.getOrDefault(sheet, ""), Limit.ARCHIVE_BYTES));
        int number = 0;
        long cells = 0;
        for (long rows = 1; advanceTo(xml, "row"); rows++) {
            String stated = xml.getAttributeValue(null, "r");
            number = stated == null ? number + 1 : Integer.parseInt(stated);
            List<Value> values = valuesOfRow(xml, wanted);
            cells += values.size();
            Limit.ROWS.check(rows);
            Limit.CELLS.check(cells);
            if (!values.isEmpty() && !taker.test(new Row(number, values))) {
                return;
            }
        }
    }

    private static boolean advanceTo(XMLStreamReader xml, String name) throws XMLStreamException {
        for (int depth = 0; xml.hasNext(); ) {
            xml.next();
            if (xml.isStartElement()) {
                if (xml.getLocalName().equals(name)) {
                    return true;
                }
                Limit.XML_DEPTH.check(++depth);
            } else if (xml.isEndElement()) {
                depth--;
            }
        }
        return false;
    }

    private List<Value> valuesOfRow(XMLStreamReader xml, IntPredicate wanted) throws IOException, XMLStreamException {
        var values = new ArrayList<Value>();
        int column = -1;
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            String address = xml.getAttributeValue(null, "r");
            column = address == null ? column + 1 : columnOf(address);
            if (column < 0 || column >= MOST_COLUMNS) {
                throw new IOException("No such column: " + address);
            }
            if (!wanted.test(column)) {
                content(xml, false);
                continue;
            }
            Value value = valueOf(Objects.toString(xml.getAttributeValue(null, "t"), "n"), content(xml, true));
            if (!value.isBlank()) {
                values.addAll(Collections.nCopies(Math.max(0, column + 1 - values.size()), Value.BLANK));
                values.set(column, value);
            }
        }
        return values;
    }

    private static int columnOf(String address) {
        int column = 0;
        for (int i = 0; i < Math.min(4, address.length()) && address.charAt(i) >= 'A'; i++) {
            column = 26 * column + address.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }

    /** Reads to the end of a cell or a shared text. Formulas and guides to pronunciation are not part of its content. */
    private static String content(XMLStreamReader xml, boolean wanted) throws XMLStreamException {
        var text = wanted ? new StringBuilder() : null;
        boolean inContent = false;
        boolean afterGuide = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Limit.XML_DEPTH.check(++depth);
                String name = xml.getLocalName();
                afterGuide |= name.equals("rPh");
                inContent = !afterGuide && (name.equals("v") || name.equals("t"));
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                inContent = false;
            } else if (text != null
                    && inContent
                    && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                Limit.CELL_LENGTH.check(text.append(xml.getText()).length());
            }
        }
        return text == null ? "" : Escapes.decode(text.toString());
    }

    private Value valueOf(String type, String stored) throws IOException, XMLStreamException {
        if (stored.isBlank()) {
            return Value.BLANK;
        }
        return switch (type) {
            case "s" -> sharedText(Integer.parseInt(stored));
            case "n" ->
                new Value(
                        Double.isFinite(Double.parseDouble(stored)) ? Value.Kind.NUMBER : Value.Kind.ERROR,
                        stored.strip());
            case "str", "inlineStr" -> Value.ofText(stored);
            default -> new Value(Value.Kind.ERROR, stored);
        };
    }

    private Value sharedText(int index) throws IOException, XMLStreamException {
        if (unreadTexts == null) {
            unreadTexts = Element.reader(part(textsPart, Limit.FILE_BYTES));
        }
        XMLStreamReader xml = unreadTexts;
        while (texts.size() <= index && advanceTo(xml, "si")) {
            texts.add(Value.ofText(content(xml, true)));
        }
        if (index < 0 || index >= texts.size()) {
            throw new IOException("No such shared text: " + index);
        }
        return texts.get(index);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
