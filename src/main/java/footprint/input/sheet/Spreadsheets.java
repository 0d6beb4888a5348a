package footprint.input.sheet;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.input.xml.HeapShare;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.poifs.filesystem.FileMagic;

/** Opens a spreadsheet by what it holds, since a file's extension may be wrong. */
public final class Spreadsheets {
    private static final Pattern TEXT = Pattern.compile("(?is).*\\.(csv|tsv)");
    private static final Pattern WORKBOOK = Pattern.compile("(?is).*\\.(xls[xmb]?|xlt[xm]?|f?ods|ots|mht(ml)?)");
    private static final String ANOTHER_KIND =
            "The file is named like a workbook but is another kind of file. Open it and save it as .xlsx or .csv.";
    private static final String TOO_OLD =
            "The workbook is in the format of Excel 95 or older. Open it and save it as .xlsx.";

    /** An .xls workbook is loaded whole, and then takes about this many times its size. */
    private static final long XLS_GROWTH = 8;

    private Spreadsheets() {}

    public static boolean accepts(String name) {
        return TEXT.matcher(name).matches() || WORKBOOK.matcher(name).matches();
    }

    public static List<Sheet> read(String name, byte[] content, Problems problems) throws Unreadable {
        try (var share = new HeapShare()) {
            return read(name, content, problems, share);
        }
    }

    /** For a caller that holds the sheets for a while, and keeps the share as long. */
    public static List<Sheet> read(String name, byte[] content, Problems problems, HeapShare share) throws Unreadable {
        if (content.length == 0) {
            throw new Unreadable("The file is empty. Copy or save it again.");
        }
        var cells = new Cells(new HeldCells(share));
        try {
            List<Sheet> sheets =
                    switch (FileMagic.valueOf(content)) {
                        case OOXML -> unpack(content, cells);
                        case OLE2 -> {
                            share.claim(XLS_GROWTH * content.length);
                            yield XlsReader.read(content, cells);
                        }
                        case BIFF2, BIFF3, BIFF4 -> throw new Unreadable(TOO_OLD);
                        default -> readText(name, content, cells, problems);
                    };
            if (cells.mayBeStale()) {
                problems.warn(
                        "manual-calculation",
                        Cell.wholeFile(name),
                        "",
                        "The workbook is set to calculate only on request, so the values of its formulas may be out of date. Set its calculation to automatic and save it.");
            }
            return sheets;
        } catch (Limit.Exceeded e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw new Unreadable("The workbook has a password. Save a copy without one.", e);
        } catch (OldExcelFormatException e) {
            throw new Unreadable(TOO_OLD, e);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // POI reports damage through many unchecked exceptions.
            throw new Unreadable(
                    "The file is damaged or cut short. Copy it again, or open it and save it as .xlsx.", e);
        }
    }

    private static List<Sheet> readText(String name, byte[] content, Cells cells, Problems problems)
            throws IOException, XMLStreamException, Unreadable {
        cells.held.bytes(2L * content.length);
        Optional<List<Sheet>> marked = new Markup(name, cells, problems).read(content);
        if (marked.isPresent()) {
            return marked.get();
        }
        if (WORKBOOK.matcher(name).matches() && isNoText(Markup.headOf(content))) {
            throw new Unreadable(ANOTHER_KIND);
        }
        return List.of(CsvReader.read(name, content, problems, cells.held));
    }

    /** An export may hold a stray control character, but not one in fifty. */
    private static boolean isNoText(String head) {
        return head.startsWith("%PDF")
                || head.startsWith("{\\rtf")
                || 50
                                * head.chars()
                                        .filter(c -> c < ' ' && !Character.isWhitespace(c))
                                        .count()
                        > head.length();
    }

    private static List<Sheet> unpack(byte[] content, Cells cells) throws IOException, XMLStreamException, Unreadable {
        try (var zip = ZipFile.builder().setByteArray(content).get()) {
            var parts = new OfficePackage(zip);
            if (parts.has("META-INF/manifest.xml")) {
                return OdsReader.read(parts, cells);
            }
            if (!parts.has("[Content_Types].xml")
                    || parts.has("word/document.xml")
                    || parts.has("ppt/presentation.xml")) {
                throw new Unreadable(ANOTHER_KIND);
            }
            String main = parts.linksOf("").stream()
                    .filter(link -> link.kind().equals("officeDocument"))
                    .findFirst()
                    .orElseThrow()
                    .part();
            return main.endsWith(".bin") ? XlsbReader.read(parts, main, cells) : XlsxReader.read(parts, main, cells);
        }
    }
}
