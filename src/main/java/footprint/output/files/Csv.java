package footprint.output.files;

import footprint.basics.problem.Figures;
import footprint.basics.problem.FormulaGuard;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads and writes the cells of our CSV files: UTF-8, commas, decimal points and full precision. */
public final class Csv {
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT;

    private static final char FULL_WIDTH = 0xFF00;

    private Csv() {}

    /** Quotes a text where needed, and keeps a spreadsheet from running it as a formula. */
    static void appendText(StringBuilder line, String text, boolean first) {
        if (isPlain(text) || text.isEmpty() && !first) {
            line.append(first ? "" : ",").append(text);
            return;
        }
        try {
            FORMAT.print(FormulaGuard.put(text, first), line, first);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A short cut past the CSV library for texts that need no quotes, such as the millions of ids in a large run. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < '-' || c == '=' || c == '@' || c == ';' || c == '-' && i == 0 || c >= FULL_WIDTH) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Unknown is an empty cell. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        return value == 0 ? "0" : Figures.of(value);
    }

    public static void read(Path file, Consumer<CSVRecord> each) throws IOException {
        read(file, Long.MAX_VALUE, each);
    }

    /** Reads only the first rows. */
    public static void read(Path file, long most, Consumer<CSVRecord> each) throws IOException {
        read(Files.newInputStream(file), most, each);
    }

    public static void read(InputStream in, long most, Consumer<CSVRecord> each) throws IOException {
        try (in;
                CSVParser rows = FORMAT.builder()
                        .setHeader()
                        .get()
                        .parse(new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder()))) {
            rows.stream().limit(most).forEachOrdered(each);
        }
    }

    /** A text as the user wrote it, without the apostrophe that kept it from being a formula. */
    public static String text(CSVRecord row, String column) {
        return FormulaGuard.takeOff(row.get(column));
    }

    /** NaN for an empty cell. */
    public static double number(CSVRecord row, String column) {
        return row.get(column).isEmpty() ? Double.NaN : Double.parseDouble(row.get(column));
    }
}
