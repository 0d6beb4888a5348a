package footprint.output.report;

import footprint.output.files.Packed;
import footprint.output.files.ZipEntries;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.poi.ss.util.CellReference;

/**
 * Writes a workbook of plain tables, each with a frozen header and a filter. POI makes an object for every cell and packs on
 * one core, which for 100,000 products took longer than calculating them. Here stretches of rows are rendered and packed apart, even on other machines, and put end to end.
 */
final class XlsxWriter implements Closeable {
    private static final int ROWS_A_STRETCH = 500;

    private static final String HEAD = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String LINK = "<Relationship Id=\"rId%s\" Type=\"%s\" Target=\"%s\"/>";
    private static final String LIST = "<Relationships xmlns=\"" + PACKAGE + "relationships\">%s</Relationships>";
    private static final String TYPE = "application/vnd.openxmlformats-";

    private final ZipArchiveOutputStream zip;

    private final int rowsASheet;
    private final List<Written> sheets = new ArrayList<>();

    /** @param letters the width of each column */
    record Layout(List<String> titles, List<Integer> letters, int headerPoints) {}

    private record Written(String name, String lastColumn, int lastRow) {}

    /** Rows of a sheet, compressed so that others can follow. The bytes are fetched when they are written. */
    record Stretch(int rows, long crc, long size, int packedSize, IOSupplier<byte[]> bytes) {
        static Stretch of(int rows, byte[] xml, boolean isLast) {
            Packed packed = Packed.of(xml, isLast);
            return new Stretch(rows, packed.crc(), packed.size(), packed.bytes().length, packed::bytes);
        }

        static <T> Stretch of(List<T> rows, BiConsumer<T, SheetXml> cells) {
            var xml = new SheetXml();
            rows.forEach(row -> xml.row(() -> cells.accept(row, xml)));
            return of(xml.rows(), xml.toBytes(), false);
        }
    }

    /** A table with more rows than {@code rowsASheet}, counting its header, continues on a further sheet. */
    XlsxWriter(Path file, int rowsASheet) throws IOException {
        zip = new ZipArchiveOutputStream(file);

        this.rowsASheet = rowsASheet;
        // Programs that guess a file's kind look at its first part.
        part(
                "_rels/.rels",
                LIST.formatted(LINK.formatted(1, LINKS + "/officeDocument", "xl/workbook.xml")
                        + LINK.formatted(2, PACKAGE + "relationships/metadata/core-properties", "docProps/core.xml")));
    }

    /** The cells of a row are written on any thread. */
    <T> void table(String name, Layout layout, List<T> rows, BiConsumer<T, SheetXml> cells) throws IOException {
        int most = Math.min(ROWS_A_STRETCH, rowsASheet - 1);
        table(
                name,
                layout,
                IntStream.range(0, (rows.size() + most - 1) / most)
                        .parallel()
                        .mapToObj(i -> Stretch.of(rows.subList(i * most, Math.min(rows.size(), (i + 1) * most)), cells))
                        .toList());
    }

    void table(String name, Layout layout, List<Stretch> stretches) throws IOException {
        int from = 0;
        for (int number = 1; number == 1 || from < stretches.size(); number++) {
            int to = from;
            for (int rows = 1;
                    to < stretches.size() && (to == from || rows + stretches.get(to).rows <= rowsASheet);
                    to++) {
                rows += stretches.get(to).rows;
            }
            sheet(number == 1 ? name : name + " " + number, layout, stretches.subList(from, to));
            from = to;
        }
    }

    private void sheet(String name, Layout layout, List<Stretch> rows) throws IOException {
        var sheet = new Written(
                name,
                CellReference.convertNumToColString(layout.titles.size() - 1),
                1 + rows.stream().mapToInt(Stretch::rows).sum());
        sheets.add(sheet);
        var header = new SheetXml();
        header.header(layout.titles, layout.headerPoints);
        var all = new ArrayList<>(rows);
        all.add(
                0,
                Stretch.of(
                        1,
                        ArrayUtils.addAll(startOf(layout, sheet).getBytes(StandardCharsets.UTF_8), header.toBytes()),
                        false));
        all.add(Stretch.of(
                0,
                "</sheetData><autoFilter ref=\"A1:%s%s\"/></worksheet>"
                        .formatted(sheet.lastColumn, sheet.lastRow)
                        .getBytes(StandardCharsets.UTF_8),
                true));
        ZipArchiveEntry entry = ZipEntries.of("xl/worksheets/sheet" + sheets.size() + ".xml");
        long crc = 0;
        for (Stretch stretch : all) {
            crc = Packed.crcOfBoth(crc, stretch.crc, stretch.size);
        }
        entry.setCrc(crc);
        entry.setSize(all.stream().mapToLong(Stretch::size).sum());
        entry.setCompressedSize(all.stream().mapToLong(Stretch::packedSize).sum());
        Iterator<InputStream> streams = all.stream()
                .<InputStream>map(stretch -> new ByteArrayInputStream(Uncheck.get(stretch.bytes)))
                .iterator();
        zip.addRawArchiveEntry(entry, new SequenceInputStream(new Enumeration<>() {
            @Override
            public boolean hasMoreElements() {
                return streams.hasNext();
            }

            @Override
            public InputStream nextElement() {
                return streams.next();
            }
        }));
    }

    private static String startOf(Layout layout, Written sheet) {
        return HEAD + "<worksheet xmlns=\"" + MAIN + "\"><dimension ref=\"A1:" + sheet.lastColumn + sheet.lastRow
                + "\"/><sheetViews><sheetView workbookViewId=\"0\"><pane xSplit=\"1\" ySplit=\"1\" topLeftCell=\"B2\" activePane=\"bottomRight\" state=\"frozen\"/></sheetView></sheetViews><cols>"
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
        part("xl/styles.xml", "<styleSheet xmlns=\"" + MAIN + "\">" + Style.sheet() + "</styleSheet>");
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
        zip.close();
    }
}
