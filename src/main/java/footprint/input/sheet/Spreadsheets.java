package footprint.input.sheet;

import footprint.basics.problem.Problems;
import footprint.input.xml.Element;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.xml.sax.SAXException;

/** Opens a spreadsheet by what it holds, since a file's extension may be wrong. */
public final class Spreadsheets {
    private static final Pattern TEXT = Pattern.compile("(?is).*\\.(csv|tsv)");
    private static final Pattern WORKBOOK = Pattern.compile("(?is).*\\.(xlsx|xlsm|xls|ods)");

    private Spreadsheets() {}

    public static boolean accepts(String name) {
        return TEXT.matcher(name).matches() || WORKBOOK.matcher(name).matches();
    }

    public static List<Sheet> read(String name, byte[] content, Problems problems) throws Unreadable {
        if (content.length == 0) {
            throw new Unreadable("The file is empty. Copy or save it again.");
        }
        try {
            return switch (FileMagic.valueOf(content)) {
                case OOXML -> unpack(content);
                case OLE2 -> XlsReader.read(content);
                default -> {
                    if (WORKBOOK.matcher(name).matches()) {
                        throw new Unreadable(
                                "The file is named like a workbook but is not one. Open it and save it as .xlsx or .csv.");
                    }
                    yield List.of(CsvReader.read(name, content, problems));
                }
            };
        } catch (Limit.Exceeded e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw new Unreadable("The workbook has a password. Save a copy without one.", e);
        } catch (IOException | OpenXML4JException | XMLStreamException | SAXException | RuntimeException e) {
            // POI reports damage through many unchecked exceptions.
            throw new Unreadable(
                    "The file is damaged or cut short. Copy it again, or open it and save it as .xlsx.", e);
        }
    }

    /** Unpacks it once to measure it, since a zip may lie about its sizes. */
    private static List<Sheet> unpack(byte[] content)
            throws IOException, OpenXML4JException, XMLStreamException, SAXException, Unreadable {
        try (var zip = ZipFile.builder().setByteArray(content).get()) {
            var entries = Collections.list(zip.getEntries());
            Limit.PART_BYTES.check(
                    entries.stream().mapToLong(entry -> entry.getSize()).sum());
            long unpacked = 0;
            for (var entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    unpacked += Limit.PART_BYTES.bound(in).transferTo(OutputStream.nullOutputStream());
                    Limit.PART_BYTES.check(unpacked);
                }
            }
            var manifest = zip.getEntry("META-INF/manifest.xml");
            if (manifest == null) {
                if (zip.getEntry("[Content_Types].xml") == null
                        || zip.getEntry("word/document.xml") != null
                        || zip.getEntry("xl/workbook.bin") != null) {
                    throw new Unreadable(
                            "The file is named like a workbook but is another kind of file. Open it and save it as .xlsx or .csv.");
                }
                return XlsxReader.read(zip);
            }
            try (InputStream in = zip.getInputStream(manifest)) {
                if (!Element.parse(in).all("file-entry", "encryption-data").isEmpty()) {
                    throw new EncryptedDocumentException("An encrypted .ods");
                }
            }
            try (InputStream in = zip.getInputStream(zip.getEntry("content.xml"))) {
                return OdsReader.read(in);
            }
        }
    }
}
