package footprint.input.format.simapro;

import footprint.basics.problem.Words;
import footprint.input.format.Part;
import footprint.input.sheet.Unreadable;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ProxyReader;

/**
 * A cursor over the rows of an export. It uses Commons CSV, since openLCA's library for this format
 * knows no tabs as separators, and gives no row numbers to report a fault at.
 */
final class ExportRows {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int LONGEST_ROW = 2_000_000;
    private static final char LINE_BREAK = 0x7F;

    /** An open quotation mark runs on to the next, and takes the rows between into its cell. */
    private static final Pattern SWALLOWED_ROW = Pattern.compile(
            "(?s)[\\r\\n](End[;,\\t]*[\\r\\n]|[^\\r\\n]*[;,\\t]\"?(Undefined|Lognormal|Normal|Triangle|Uniform)\"?[;,\\t]\"?[-\\d])");

    private final Iterator<CSVRecord> records;
    private final boolean wide;
    private String[] cells = {};
    private int width;
    private int number;
    private long charactersInRow;

    ExportRows(Part part, char separator) throws IOException {
        InputStream content = part.content();
        BOMInputStream in = BOMInputStream.builder()
                .setInputStream(content)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        wide = in.hasBOM() && !in.hasBOM(ByteOrderMark.UTF_8);
        var text =
                new InputStreamReader(in, wide ? Charset.forName(in.getBOMCharsetName()) : StandardCharsets.ISO_8859_1);
        records = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .get()
                .parse(new ProxyReader(text) {
                    @Override
                    protected void afterRead(int count) throws IOException {
                        charactersInRow += count;
                        if (charactersInRow > LONGEST_ROW) {
                            throw new CSVException("The row has no end");
                        }
                    }
                })
                .iterator();
    }

    /** Moves to the next row, if there is one. */
    boolean next() throws IOException, Unreadable {
        number++;
        charactersInRow = 0;
        try {
            if (!records.hasNext()) {
                return false;
            }
            cells = records.next().values();
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw openQuote();
            }
            throw new IOException(e);
        }
        width = cells.length;
        while (width > 0 && cells[width - 1].isBlank()) {
            width--;
        }
        for (String cell : cells) {
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && SWALLOWED_ROW.matcher(cell).find()) {
                throw openQuote();
            }
        }
        return true;
    }

    private Unreadable openQuote() {
        return new Unreadable(
                "A quotation mark in row %d is not closed, or the row has no end. Correct it, or export the file again."
                        .formatted(number));
    }

    int number() {
        return number;
    }

    /** The number of its cells, without the empty ones at its end. */
    int width() {
        return width;
    }

    /** Trimmed, and "" beyond the row's end. */
    String cell(int column) {
        if (column >= width) {
            return "";
        }
        Limit.CELL_LENGTH.check(cells[column].length());
        return Words.trim(decode(cells[column]).replace(LINE_BREAK, ' '));
    }

    /** The same for a cell that may be free text of any length: "" where it is too long for a heading or a number. */
    String word(int column) {
        return column < width && cells[column].length() <= 100 ? cell(column) : "";
    }

    /** SimaPro writes Windows-1252, and editors and scripts UTF-8. Each cell is judged alone, since a patched file has both. */
    String decode(String raw) {
        int plain = 0;
        while (plain < raw.length() && raw.charAt(plain) < 0x80) {
            plain++;
        }
        if (wide || plain == raw.length()) {
            return raw;
        }
        byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
        String text = new String(bytes, StandardCharsets.UTF_8);
        return Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes) ? text : new String(bytes, WINDOWS);
    }
}
