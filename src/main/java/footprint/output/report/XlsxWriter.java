package footprint.output.report;

import footprint.output.files.ZipEntries;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.poi.ss.util.CellReference;

/**
 * Writes a workbook of plain tables, each with a frozen header and a filter. POI makes an object for every cell and packs on
 * one core, which for 100,000 products took longer than calculating them. Here stretches of rows are rendered and packed on
 * all cores, and put end to end.
 */
final class XlsxWriter implements Closeable {
    private static final int ROWS_A_STRETCH = 500;
    private static final int STRETCHES_AT_ONCE = 16;
    private static final String HEAD = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String LINK = "<Relationship Id=\"rId%s\" Type=\"%s\" Target=\"%s\"/>";
    private static final String LIST = "<Relationships xmlns=\"" + PACKAGE + "relationships\">%s</Relationships>";
    private static final String TYPE = "application/vnd.openxmlformats-";

    private final ZipArchiveOutputStream zip;
    private final Path scratch;
    private final int rowsASheet;
    private final List<Written> sheets = new ArrayList<>();

    /** @param letters the width of each column */
    record Layout(List<String> titles, List<Integer> letters, int headerPoints) {}

    private record Written(String name, String lastColumn, int lastRow) {}

    private record Stretch(byte[] xml, byte[] packed) {
        /** Any but the last can be followed by another. */
        static Stretch of(byte[] xml, boolean isLast) {
            var packed = new ByteArrayOutputStream(xml.length / 3);
            var deflater = new Deflater(Deflater.BEST_SPEED, true);
            try {
                var out = new DeflaterOutputStream(packed, deflater, 1 << 16, true);
                out.write(xml);
                if (isLast) {
                    out.finish();
                } else {
                    out.flush();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                deflater.end();
            }
            return new Stretch(xml, packed.toByteArray());
        }
    }

    /** A table with more rows than {@code rowsASheet}, counting its header, continues on a further sheet. */
    XlsxWriter(Path file, int rowsASheet) throws IOException {
        zip = new ZipArchiveOutputStream(file);
        scratch = file.resolveSibling(".sheet");
        this.rowsASheet = rowsASheet;
        // Programs that guess a file's kind look at its first part.
        part(
                "_rels/.rels",
                LIST.formatted(LINK.formatted(1, LINKS + "/officeDocument", "xl/workbook.xml")
                        + LINK.formatted(2, PACKAGE + "relationships/metadata/core-properties", "docProps/core.xml")));
    }

    /** The cells of a row are written on any thread. */
    <T> void table(String name, Layout layout, Iterator<T> rows, BiConsumer<T, SheetXml> cells) throws IOException {
        for (int number = 1; number == 1 || rows.hasNext(); number++) {
            sheet(number == 1 ? name : name + " " + number, layout, rows, cells);
        }
    }

    private <T> void sheet(String name, Layout layout, Iterator<T> rows, BiConsumer<T, SheetXml> cells)
            throws IOException {
        ZipArchiveEntry entry = ZipEntries.of("xl/worksheets/sheet" + (sheets.size() + 1) + ".xml");
        var checksum = new CRC32();
        long[] size = {0};
        try (OutputStream out = Files.newOutputStream(scratch)) {
            Consumer<Stretch> write = stretch -> {
                checksum.update(stretch.xml);
                size[0] += stretch.xml.length;
                Uncheck.accept(out::write, stretch.packed);
            };
            var header = new SheetXml();
            header.header(layout.titles, layout.headerPoints);
            write.accept(Stretch.of(
                    ArrayUtils.addAll(startOf(layout).getBytes(StandardCharsets.UTF_8), header.toBytes()), false));
            int written = 1;
            while (rows.hasNext() && written < rowsASheet) {
                var batch = new ArrayList<T>();
                while (rows.hasNext()
                        && batch.size() < Math.min(ROWS_A_STRETCH * STRETCHES_AT_ONCE, rowsASheet - written)) {
                    batch.add(rows.next());
                }
                stretchesOf(batch, written, cells).forEach(write);
                written += batch.size();
            }
            var sheet = new Written(name, CellReference.convertNumToColString(layout.titles.size() - 1), written);
            sheets.add(sheet);
            write.accept(Stretch.of(
                    "</sheetData><autoFilter ref=\"A1:%s%s\"/></worksheet>"
                            .formatted(sheet.lastColumn, written)
                            .getBytes(StandardCharsets.UTF_8),
                    true));
        }
        entry.setCrc(checksum.getValue());
        entry.setSize(size[0]);
        entry.setCompressedSize(Files.size(scratch));
        try (InputStream in = Files.newInputStream(scratch)) {
            zip.addRawArchiveEntry(entry, in);
        }
    }

    private static <T> List<Stretch> stretchesOf(List<T> batch, int above, BiConsumer<T, SheetXml> cells) {
        return IntStream.range(0, (batch.size() + ROWS_A_STRETCH - 1) / ROWS_A_STRETCH)
                .parallel()
                .mapToObj(stretch -> {
                    var xml = new SheetXml();
                    IntStream.range(stretch * ROWS_A_STRETCH, Math.min(batch.size(), (stretch + 1) * ROWS_A_STRETCH))
                            .forEach(i -> xml.row(above + i + 1, () -> cells.accept(batch.get(i), xml)));
                    return Stretch.of(xml.toBytes(), false);
                })
                .toList();
    }

    private static String startOf(Layout layout) {
        return HEAD + "<worksheet xmlns=\"" + MAIN
                + "\"><sheetViews><sheetView workbookViewId=\"0\"><pane xSplit=\"1\" ySplit=\"1\" topLeftCell=\"B2\" activePane=\"bottomRight\" state=\"frozen\"/></sheetView></sheetViews><cols>"
                + each(
                        layout.letters.size(),
                        number -> "<col min=\"%s\" max=\"%1$s\" width=\"%s\" customWidth=\"1\"/>"
                                .formatted(number, layout.letters.get(number - 1)))
                + "</cols><sheetData>";
    }

    /** Joins the texts for the numbers from 1 up to the count. */
    private static String each(int count, IntFunction<String> text) {
        return IntStream.rangeClosed(1, count).mapToObj(text).collect(Collectors.joining());
    }

    /** Writes the parts that list the sheets. */
    void finish() throws IOException {
        int count = sheets.size();

        String type = "<Override PartName=\"/%s.xml\" ContentType=\"" + TYPE + "%s+xml\"/>";
        part(
                "[Content_Types].xml",
                "<Types xmlns=\"" + PACKAGE + "content-types\"><Default Extension=\"rels\" ContentType=\"" + TYPE
                        + "package.relationships+xml\"/><Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                        + type.formatted("docProps/core", "package.core-properties")
                        + type.formatted("xl/workbook", "officedocument.spreadsheetml.sheet.main")
                        + type.formatted("xl/styles", "officedocument.spreadsheetml.styles")
                        + each(
                                count,
                                number -> type.formatted(
                                        "xl/worksheets/sheet" + number, "officedocument.spreadsheetml.worksheet"))
                        + "</Types>");

        part(
                "docProps/core.xml",
                "<cp:coreProperties xmlns:cp=\"" + PACKAGE
                        + "metadata/core-properties\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:creator>Footprint</dc:creator></cp:coreProperties>");
        part(
                "xl/_rels/workbook.xml.rels",
                LIST.formatted(each(
                                count,
                                number -> LINK.formatted(
                                        number, LINKS + "/worksheet", "worksheets/sheet" + number + ".xml"))
                        + LINK.formatted(count + 1, LINKS + "/styles", "styles.xml")));
        part(
                "xl/workbook.xml",
                "<workbook xmlns=\"" + MAIN + "\" xmlns:r=\"" + LINKS
                        + "\"><bookViews><workbookView/></bookViews><sheets>"
                        + each(
                                count,
                                number -> "<sheet name=\"%s\" sheetId=\"%s\" r:id=\"rId%2$s\"/>"
                                        .formatted(sheets.get(number - 1).name, number))
                        + "</sheets><definedNames>" + each(count, this::filterOf) + "</definedNames></workbook>");
        part("xl/styles.xml", "<styleSheet xmlns=\"" + MAIN + "\">" + """
            <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
            <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
            <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
            <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
            <cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
            <xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf></cellXfs>
            <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>""");
    }

    private String filterOf(int number) {
        Written sheet = sheets.get(number - 1);
        return "<definedName name=\"_xlnm._FilterDatabase\" localSheetId=\"%s\" hidden=\"1\">'%s'!$A$1:$%s$%s</definedName>"
                .formatted(number - 1, sheet.name, sheet.lastColumn, sheet.lastRow);
    }

    private void part(String name, String xml) throws IOException {
        zip.putArchiveEntry(ZipEntries.of(name));
        zip.write((HEAD + xml).getBytes(StandardCharsets.UTF_8));
        zip.closeArchiveEntry();
    }

    @Override
    public void close() throws IOException {
        try (zip) {
            Files.deleteIfExists(scratch);
        }
    }
}
