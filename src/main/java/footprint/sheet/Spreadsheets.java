package footprint.sheet;

import footprint.problem.Problems;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.poifs.filesystem.FileMagic;

/** Opens a spreadsheet by what it holds, since a file's extension may be wrong. */
public final class Spreadsheets {
    private static final Pattern TEXT = Pattern.compile("(?is).*\\.(csv|tsv)");
    private static final Pattern WORKBOOK = Pattern.compile("(?is).*\\.(xlsx|xlsm|xls)");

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
                case OOXML -> XlsxReader.read(content);
                case OLE2 -> XlsReader.read(content);
                default -> {
                    if (!TEXT.matcher(name).matches()) {
                        throw new Unreadable(
                                "The file is named like a workbook but is not one. Open it and save it as .xlsx or .csv.");
                    }
                    yield List.of(CsvReader.read(name, content, problems));
                }
            };
        } catch (EncryptedDocumentException e) {
            throw new Unreadable("The workbook has a password. Save a copy without one.", e);
        } catch (IOException
                | OpenXML4JException
                | XMLStreamException
                | org.xml.sax.SAXException
                | RuntimeException e) {
            // POI reports damage through many unchecked exceptions.
            throw new Unreadable(
                    "The file is damaged or cut short. Copy it again, or open it and save it as .xlsx.", e);
        }
    }
}
