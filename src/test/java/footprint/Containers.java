package footprint;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.Uncheck;

/** The kinds of file that a sheet can come in. Each writes it as its specification says, without the program's own code. */
public enum Containers {
    XLSX("xlsx", book -> OpenXmlBooks.xlsx(book, false)),
    STRICT_XLSX("xlsx", book -> OpenXmlBooks.xlsx(book, true)),
    XLS("xls", BinaryBooks::xls),
    ODS("ods", MarkupBooks::ods),
    XLSB("xlsb", BinaryBooks::xlsb),
    HTML("xls", MarkupBooks::html),
    XML_2003("xls", MarkupBooks::xml2003);

    private final String ending;
    private final IOFunction<Book, byte[]> writer;

    Containers(String ending, IOFunction<Book, byte[]> writer) {
        this.ending = ending;
        this.writer = writer;
    }

    /** Without the point. Business systems export web pages and XML under the name .xls. */
    public String ending() {
        return ending;
    }

    /** A String is a text cell, a Double is a number, and "" is a blank. {@link Book} has cells with styles. */
    public byte[] write(String sheetName, List<List<Object>> rows) {
        return write(Book.of(sheetName, rows));
    }

    public byte[] write(Book book) {
        return Uncheck.apply(writer, book);
    }

    /** Entries are stored as they are, so that a test can find and spoil one of their bytes. Each is a String or bytes. */
    public static byte[] zip(Map<String, ?> entries) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, ?> part : entries.entrySet()) {
                byte[] content = part.getValue() instanceof byte[] raw
                        ? raw
                        : part.getValue().toString().getBytes(StandardCharsets.UTF_8);
                var checksum = new CRC32();
                checksum.update(content);
                var entry = new ZipEntry(part.getKey());
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(content.length);
                entry.setCrc(checksum.getValue());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(content);
            }
        }
        return bytes.toByteArray();
    }
}
